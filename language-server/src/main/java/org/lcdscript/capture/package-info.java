/** Logic-analyser captures: importing one as a script, and writing a script's traffic as one. */
@NullMarked
package org.lcdscript.capture;

import org.jspecify.annotations.NullMarked;
