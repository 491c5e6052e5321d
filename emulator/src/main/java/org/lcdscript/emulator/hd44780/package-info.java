/** The HD44780 and its clones. */
@NullMarked
package org.lcdscript.emulator.hd44780;

import org.jspecify.annotations.NullMarked;
