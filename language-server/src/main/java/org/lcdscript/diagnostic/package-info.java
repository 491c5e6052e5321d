/** What can be wrong with a script, and how it is collected. */
@NullMarked
package org.lcdscript.diagnostic;

import org.jspecify.annotations.NullMarked;
