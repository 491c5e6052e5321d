/** The command line: one class for each command. */
@NullMarked
package org.lcdscript.cli;

import org.jspecify.annotations.NullMarked;
