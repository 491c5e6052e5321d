/** Reads the files that logic analysers save, as a stream of level changes. It knows nothing of displays. */
@NullMarked
package org.lcdscript.capture.format;

import org.jspecify.annotations.NullMarked;
