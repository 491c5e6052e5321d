/** What a preview shows of a run. The records here are the {@code lcd/*} payloads of {@code docs/protocol.md}. */
@NullMarked
package org.lcdscript.preview;

import org.jspecify.annotations.NullMarked;
