package org.lcdscript.preview;

import org.jspecify.annotations.Nullable;

/** Names a moment in one of four ways; with none, it is the end. Clients may send any number, so these are doubles. */
public record At(
        @Nullable Double time,
        @Nullable Double transfer,
        @Nullable Double step,
        @Nullable Double line) {
    public static final At END = new At(null, null, null, null);
}
