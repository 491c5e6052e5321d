/** Character ROMs, and drawings of the letters that they lack. */
@NullMarked
package org.lcdscript.emulator.font;

import org.jspecify.annotations.NullMarked;
