/**
 * Turns a checked script into firmware source. Each statement becomes a call into a small driver, which makes the same
 * transfers as the drivers in {@code compile}. The drivers are this package's resources, once in C and once in
 * MicroPython, and are cut down to what the script needs.
 */
@NullMarked
package org.lcdscript.export;

import org.jspecify.annotations.NullMarked;
