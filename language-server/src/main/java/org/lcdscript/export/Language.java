package org.lcdscript.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.regex.Pattern;

/** What differs between the two languages in which drivers are written. Users' text reaches code only through here. */
enum Language {
    C("c/", ".c", "//", "lcd_", "\n\n", "^static [^=(\\n]*?(\\w+)(?:\\(|\\[])|^typedef struct \\{.*} (\\w+);"),
    PYTHON("micropython/", ".py", "#", "_", "\n\n\n", "^def (\\w+)");

    private final String folder;
    private final String ending;

    final String commentMark;
    /** What the names of the driver's functions start with. */
    final String prefix;
    /** What stands between two definitions. */
    final String gap;
    /** Finds the name of a definition that may be left out, in its first or second group. */
    final Pattern definition;

    Language(String folder, String ending, String commentMark, String prefix, String gap, String definition) {
        this.folder = folder;
        this.ending = ending;
        this.commentMark = commentMark;
        this.prefix = prefix;
        this.gap = gap;
        this.definition = Pattern.compile(definition, Pattern.MULTILINE);
    }

    String resource(String part) {
        return folder + part + ending;
    }

    /** The driver's name for a constant such as DATA. */
    String constant(String name) {
        return prefix.toUpperCase(Locale.ROOT) + name;
    }

    /** A comment of one line. In C, a backslash or its trigraph at the end would swallow the next line. */
    String comment(String text) {
        var safe = new StringBuilder(commentMark).append(' ');
        text.codePoints().forEach(letter -> safe.appendCodePoint(visible(letter) || isMark(letter) ? letter : ' '));
        String line = safe.toString().stripTrailing();
        return line.endsWith("\\") || line.endsWith("??/") ? line + " ." : line;
    }

    String quote(String text) {
        var quoted = new StringBuilder("\"");
        for (int letter : text.codePoints().toArray()) {
            boolean trigraph = this == C && letter == '?' && quoted.charAt(quoted.length() - 1) == '?';
            if (letter == '"' || letter == '\\' || trigraph) {
                quoted.append('\\').append((char) letter);
            } else if (letter == '\n') {
                quoted.append("\\n");
            } else if (visible(letter)) {
                quoted.appendCodePoint(letter);
            } else if (this == PYTHON) {
                quoted.append(String.format(Locale.ROOT, letter > 0xFFFF ? "\\U%08x" : "\\u%04x", letter));
            } else {
                // Octal, because a hex escape would run on into a digit that follows.
                for (byte unit : Character.toString(letter).getBytes(UTF_8)) {
                    quoted.append(String.format(Locale.ROOT, "\\%03o", unit & 0xFF));
                }
            }
        }
        return quoted.append('"').toString();
    }

    /** False for line ends, and for the direction marks with which text can pass itself off as code. */
    private static boolean visible(int letter) {
        return switch (Character.getType(letter)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.PRIVATE_USE,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.NON_SPACING_MARK -> false;
            case Character.SPACE_SEPARATOR -> letter == ' ';
            default -> true;
        };
    }

    private static boolean isMark(int letter) {
        return Character.getType(letter) == Character.NON_SPACING_MARK;
    }
}
