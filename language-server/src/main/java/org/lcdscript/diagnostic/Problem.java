package org.lcdscript.diagnostic;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdscript.grammar.Span;

/** Abandons one statement, with the reason. Without a diagnostic, the reason has been reported already. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Diagnostic diagnostic;

    public Problem(@Nullable Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    public Problem(Code code, Span span, String message) {
        this(new Diagnostic(code, span, message));
    }

    public static Problem alreadyReported() {
        return new Problem(null);
    }

    public Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(diagnostic);
    }
}
