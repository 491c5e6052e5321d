/** Explains the source under the pointer by what it puts on the bus. */
@NullMarked
package org.lcdscript.editor.hover;

import org.jspecify.annotations.NullMarked;
