package org.lcdscript.grammar;

import java.util.Arrays;

/** Converts between offsets and lines and columns, all from 0 and in UTF-16 units. Lines end in LF, CR LF or CR. */
public final class LineIndex {
    private final String text;
    private int[] starts = new int[64];
    private int count = 1;

    public LineIndex(String text) {
        this.text = text;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = i + 1;
            }
        }
    }

    public int lineCount() {
        return count;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return offset - starts[line(offset)];
    }

    /** The offset of a position, clamped to its line and to the text. */
    public int offset(int line, int column) {
        if (line >= count) {
            return text.length();
        }
        Span span = span(Math.max(0, line));
        return span.start() + Math.min(Math.max(0, column), span.end() - span.start());
    }

    /** A line without its line end. */
    public Span span(int line) {
        int end = line + 1 < count ? starts[line + 1] : text.length();
        while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Span(starts[line], end);
    }

    /** The white space that starts the line with that offset. */
    public String indent(int offset) {
        int start = starts[line(offset)];
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The line end that the text uses first; LF if it has only one line. */
    public String lineEnd() {
        return count == 1 ? "\n" : text.substring(span(0).end(), starts[1]);
    }
}
