/** Text to syntax tree. Start at {@link org.lcdscript.grammar.Script#parse}. */
@NullMarked
package org.lcdscript.grammar;

import org.jspecify.annotations.NullMarked;
