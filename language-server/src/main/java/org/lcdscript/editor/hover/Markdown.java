package org.lcdscript.editor.hover;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Builds a hover from paragraphs. Whatever is not the builder's own markup is escaped. */
final class Markdown {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|#~&$!@]|(?<=\\w):(?=//)|(?<=www)\\.");

    private final StringJoiner paragraphs = new StringJoiner("\n\n");

    static String escape(String text) {
        return MARKUP.matcher(text.replaceAll("\\R|\\p{Cc}", " ")).replaceAll("\\\\$0");
    }

    /** Only for the project's own text and figures. */
    static String code(String text) {
        return "`" + text + "`";
    }

    static String bold(String text) {
        return "**" + escape(text) + "**";
    }

    /** Parts that are already markup, with dots between them. */
    void line(String... parts) {
        paragraphs.add(String.join(" · ", parts));
    }

    void text(String text) {
        paragraphs.add(escape(text));
    }

    /** Only for the project's own text and figures. */
    void block(List<String> lines) {
        paragraphs.add("```text\n" + String.join("\n", lines) + "\n```");
    }

    /** The first row is the heading; cells are already markup. */
    void table(List<List<String>> rows) {
        var table = new StringJoiner("\n");
        for (int i = 0; i < rows.size(); i++) {
            table.add("| " + String.join(" | ", rows.get(i)) + " |");
            if (i == 0) {
                table.add("|" + ":--|".repeat(rows.get(i).size()));
            }
        }
        paragraphs.add(table.toString());
    }

    @Override
    public String toString() {
        return paragraphs.toString();
    }
}
