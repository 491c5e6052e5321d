/** The Language Server Protocol. No other package knows LSP4J. */
@NullMarked
package org.lcdscript.lsp;

import org.jspecify.annotations.NullMarked;
