/** Runs a program as firmware would, against an emulated controller, and records the timed bus transfers. */
@NullMarked
package org.lcdscript.compile;

import org.jspecify.annotations.NullMarked;
