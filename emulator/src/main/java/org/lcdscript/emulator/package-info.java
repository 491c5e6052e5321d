/** Display controllers, emulated at the bus. Start at {@link org.lcdscript.emulator.Emulator}. */
@NullMarked
package org.lcdscript.emulator;

import org.jspecify.annotations.NullMarked;
