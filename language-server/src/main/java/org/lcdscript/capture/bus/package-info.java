/** Turns level changes into the strobes that a controller saw. It knows pins and protocols, but no instructions. */
@NullMarked
package org.lcdscript.capture.bus;

import org.jspecify.annotations.NullMarked;
