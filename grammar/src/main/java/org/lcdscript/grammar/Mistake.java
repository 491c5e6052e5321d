package org.lcdscript.grammar;

import org.jspecify.annotations.Nullable;

/** Abandons one statement. It never leaves this package. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient SyntaxError error;

    Mistake(Span span, String message) {
        this(span, message, null);
    }

    Mistake(Span span, String message, @Nullable Fix fix) {
        this(new SyntaxError(span, message, fix, false));
    }

    private Mistake(SyntaxError error) {
        super(error.message(), null, false, false);
        this.error = error;
    }

    static Mistake limit(Span span, String message) {
        return new Mistake(new SyntaxError(span, message, null, true));
    }
}
