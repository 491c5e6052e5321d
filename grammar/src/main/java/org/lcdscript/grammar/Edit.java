package org.lcdscript.grammar;

import java.util.Comparator;
import java.util.List;

/** A replacement in the source. */
public record Edit(Span span, String text) {
    /** The source with edits that do not overlap applied. */
    public static String apply(String source, List<Edit> edits) {
        var result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span.start()))
                .toList()) {
            result.append(source, copied, edit.span.start()).append(edit.text);
            copied = edit.span.end();
        }
        return result.append(source, copied, source.length()).toString();
    }
}
