/** What an editor asks about a script, answered in offsets and edits. It knows no protocol. */
@NullMarked
package org.lcdscript.editor;

import org.jspecify.annotations.NullMarked;
