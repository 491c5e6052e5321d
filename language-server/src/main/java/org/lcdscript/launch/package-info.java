/** What the launchers need from Java itself. It knows the rest of LCDScript only as a program to run. */
@NullMarked
package org.lcdscript.launch;

import org.jspecify.annotations.NullMarked;
