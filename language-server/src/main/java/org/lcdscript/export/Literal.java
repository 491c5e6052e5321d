package org.lcdscript.export;

import java.util.StringJoiner;

/** Joins quoted text and expressions into one string expression. */
final class Literal {
    private final Language language;
    private final StringJoiner parts;
    private final StringBuilder pending = new StringBuilder();

    Literal(Language language, String joint) {
        this.language = language;
        parts = new StringJoiner(joint).setEmptyValue("\"\"");
    }

    void text(String text) {
        pending.append(text);
    }

    void code(String expression) {
        flush();
        parts.add(expression);
    }

    String finish() {
        flush();
        return parts.toString();
    }

    private void flush() {
        if (!pending.isEmpty()) {
            parts.add(language.quote(pending.toString()));
            pending.setLength(0);
        }
    }
}
