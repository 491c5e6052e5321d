/** From a syntax tree to a program: the module is chosen, names are bound, types checked and constants folded. */
@NullMarked
package org.lcdscript.program;

import org.jspecify.annotations.NullMarked;
