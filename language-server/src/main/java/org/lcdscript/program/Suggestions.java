package org.lcdscript.program;

import java.util.Collection;
import java.util.Optional;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.grammar.Fix;
import org.lcdscript.grammar.Name;
import org.lcdscript.grammar.Spelling;

/** Errors for names that are not known, with the nearest one that is. */
final class Suggestions {
    /** Comparing every unknown name with every known one would take too long in a huge script. */
    private static final int MOST_CANDIDATES = 2_000;

    private Suggestions() {}

    static Diagnostic unknown(Code code, Name name, String message, Collection<String> known) {
        Optional<String> nearest =
                known.size() > MOST_CANDIDATES ? Optional.empty() : Spelling.nearest(name.text(), known);
        if (nearest.isEmpty()) {
            return new Diagnostic(code, name.span(), message);
        }
        return new Diagnostic(code, name.span(), message + "; did you mean " + nearest.get() + "?")
                .with(new Fix("Change to " + nearest.get(), name.span(), nearest.get()));
    }
}
