package org.lcdscript.grammar;

import java.util.List;

/** A remedy that an editor can apply. */
public record Fix(String title, List<Edit> edits) {
    public Fix(String title, Span span, String text) {
        this(title, List.of(new Edit(span, text)));
    }
}
