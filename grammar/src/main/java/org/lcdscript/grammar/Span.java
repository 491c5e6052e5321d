package org.lcdscript.grammar;

/** A stretch of source text, in UTF-16 units from its start; {@code end} is exclusive. */
public record Span(int start, int end) {
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public Span to(Span last) {
        return new Span(start, last.end);
    }

    /** Whether a cursor at that offset is in the span or at either end of it. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean covers(Span other) {
        return start <= other.start && other.end <= end;
    }

    public String of(String text) {
        return text.substring(start, end);
    }
}
