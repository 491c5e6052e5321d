/** Toshiba's T6963C: a text layer and a graphic layer in external RAM, for one-colour panels. */
@NullMarked
package org.lcdscript.emulator.t6963c;

import org.jspecify.annotations.NullMarked;
