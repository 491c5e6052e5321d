/** Hitachi's HD66766: 132 x 176 dots of RGB565 in on-chip RAM, for colour STN panels. */
@NullMarked
package org.lcdscript.emulator.hd66766;

import org.jspecify.annotations.NullMarked;
