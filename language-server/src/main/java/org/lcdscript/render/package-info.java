/** Turns the emulator's frames into terminal art, PNG and GIF. */
@NullMarked
package org.lcdscript.render;

import org.jspecify.annotations.NullMarked;
