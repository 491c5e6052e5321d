package org.lcdscript.program;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Problem;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.grammar.Span;
import org.lcdscript.grammar.TextPart;

/** Builds the pieces of a {@link Text}. */
final class Texts {
    private static final char FIRST_ACCENT = '\u0300';
    private static final Pattern CLUSTER = Pattern.compile("\\X");

    private int copied;

    /** Adds a string's letters. A letter and its separate accents become one, which keeps their place. */
    static void compose(TextPart.Letters letters, List<Text.Piece> into) {
        String text = letters.text();
        Span span = letters.span();
        if (isComposed(text)) {
            into.add(new Text.Letters(span, text, span.end() - span.start() == text.length()));
            return;
        }
        for (Matcher cluster = CLUSTER.matcher(text); cluster.find(); ) {
            String composed = Normalizer.normalize(cluster.group(), Normalizer.Form.NFC);
            var place = new Span(span.start() + cluster.start(), span.start() + cluster.end());
            into.add(new Text.Letters(place, composed, composed.equals(cluster.group())));
        }
    }

    private static boolean isComposed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.isNormalized(text, Normalizer.Form.NFC);
            }
        }
        return true;
    }

    /** Adds a value as it prints, all of it placed at {@code span}. */
    void insert(Operand operand, Span span, List<Text.Piece> into) {
        if (operand instanceof Operand.Words words) {
            copied += words.text().pieces().size();
            if (copied > Limits.COPIED_PIECES) {
                throw new Problem(
                        Code.LIMIT,
                        span,
                        "Names are put into strings more than " + Limits.spell(Limits.COPIED_PIECES) + " times");
            }
            words.text().pieces().forEach(piece -> into.add(moved(piece, span)));
        } else if (operand instanceof Operand.Count count) {
            into.add(
                    count.value() instanceof Value.Fixed fixed
                            ? new Text.Letters(span, Long.toString(fixed.value()), false)
                            : new Text.Decimal(span, count.value()));
        } else if (operand instanceof Operand.Color color) {
            String onOrOff = color.rgb() == 0 ? "off" : "on";
            into.add(new Text.Letters(span, color.mono() ? onOrOff : "#" + Figures.digits(color.rgb(), 6), false));
        } else if (((Operand.Time) operand).nanos() instanceof Value.Fixed fixed && fixed.value() >= 0) {
            into.add(new Text.Letters(span, Figures.time(fixed.value()), false));
        } else {
            throw new Problem(Code.SYNTAX, span, "To print this duration, make it a number: divide it by 1ms");
        }
    }

    private static Text.Piece moved(Text.Piece piece, Span span) {
        if (piece instanceof Text.Letters letters) {
            return new Text.Letters(span, letters.text(), false);
        } else if (piece instanceof Text.RawCode raw) {
            return new Text.RawCode(span, raw.code());
        } else if (piece instanceof Text.GlyphUse use) {
            return new Text.GlyphUse(span, use.glyph());
        } else if (piece instanceof Text.Decimal decimal) {
            return new Text.Decimal(span, decimal.value());
        }
        return piece instanceof Text.FieldUse use ? new Text.FieldUse(span, use.field()) : new Text.NewLine(span);
    }

    static Text limited(Span span, List<Text.Piece> pieces) {
        long letters = 0;
        for (Text.Piece piece : pieces) {
            letters += piece instanceof Text.Letters run ? run.text().length() : 1;
        }
        if (letters > Limits.LETTERS) {
            throw new Problem(Code.LIMIT, span, "This text has more than " + Limits.spell(Limits.LETTERS) + " letters");
        }
        return new Text(span, List.copyOf(pieces));
    }
}
