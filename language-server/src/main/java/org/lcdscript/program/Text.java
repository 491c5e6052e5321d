package org.lcdscript.program;

import java.util.List;
import org.lcdscript.grammar.Span;

/** What {@code print} writes, with constants written out. */
public record Text(Span span, List<Piece> pieces) {
    /** A stretch of a text. */
    public sealed interface Piece {
        Span span();
    }

    /**
     * Letters that stand for themselves, with their accents composed.
     *
     * @param verbatim whether the source at {@code span} is exactly this text, so that each letter has its own place
     */
    public record Letters(Span span, String text, boolean verbatim) implements Piece {}

    /** A character code, unmapped. */
    public record RawCode(Span span, int code) implements Piece {}

    public record NewLine(Span span) implements Piece {}

    public record GlyphUse(Span span, Symbol glyph) implements Piece {}

    /** A number that depends on a counter, in decimal. */
    public record Decimal(Span span, Value value) implements Piece {}

    /** A field of the running screen, padded to its width. */
    public record FieldUse(Span span, Symbol field) implements Piece {}
}
