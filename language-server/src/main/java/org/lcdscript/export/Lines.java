package org.lcdscript.export;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Indented lines of code. */
final class Lines {
    static final String INDENT = "    ";

    private final List<String> lines = new ArrayList<>();
    private int depth;

    void add(String line) {
        lines.add(line.isEmpty() ? "" : INDENT.repeat(depth) + line);
    }

    /** Adds a line, and indents those that follow. */
    void open(String line) {
        add(line);
        depth++;
    }

    void outdent() {
        depth--;
    }

    void close(String line) {
        outdent();
        add(line);
    }

    /** Indented lines of so many items each. */
    static <T> String rows(List<T> items, int perRow, Function<List<T>, String> row) {
        var rows = new StringJoiner("\n");
        for (int i = 0; i < items.size(); i += perRow) {
            rows.add(INDENT + row.apply(items.subList(i, Math.min(items.size(), i + perRow))));
        }
        return rows.toString();
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
