package org.lcdscript.preview;

import org.lcdscript.grammar.LineIndex;
import org.lcdscript.grammar.Span;

/** A span as editors count: lines and UTF-16 units, from 0. */
public record SourceRange(Point start, Point end) {
    /** One end of a range. */
    public record Point(int line, int character) {}

    static SourceRange of(Span span, LineIndex lines) {
        return new SourceRange(point(span.start(), lines), point(span.end(), lines));
    }

    private static Point point(int offset, LineIndex lines) {
        return new Point(lines.line(offset), lines.column(offset));
    }
}
