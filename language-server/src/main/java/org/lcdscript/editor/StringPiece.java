package org.lcdscript.editor;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdscript.grammar.Lexeme;
import org.lcdscript.grammar.Span;

/**
 * An escape or a {@code {name}} in a string, which may be half typed.
 *
 * @param name the part after the brace; null in an escape
 */
record StringPiece(Span span, @Nullable Span name) {
    private static final Pattern PIECE = Pattern.compile("\\\\(?:x\\p{XDigit}{0,2}|.)|\\{([\\p{L}\\p{Mn}0-9_]*)}?");

    static List<StringPiece> in(Lexeme string) {
        int base = string.span().start();
        return PIECE.matcher(string.text())
                .results()
                .map(match -> new StringPiece(
                        new Span(base + match.start(), base + match.end()),
                        match.start(1) < 0 ? null : new Span(base + match.start(1), base + match.end(1))))
                .toList();
    }
}
