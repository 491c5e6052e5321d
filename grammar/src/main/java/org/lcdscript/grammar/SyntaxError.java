package org.lcdscript.grammar;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in the text.
 *
 * @param limit whether the text passes a limit on size or depth, rather than breaking the grammar
 */
public record SyntaxError(
        Span span, String message, @Nullable Fix fix, boolean limit) {}
