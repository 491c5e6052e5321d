/** Everything that is known about one text: its tree, its program, its run, and the faults that the run shows. */
@NullMarked
package org.lcdscript.analysis;

import org.jspecify.annotations.NullMarked;
