package org.lcdscript.emulator.core;

import org.lcdscript.emulator.font.Drawings;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.emulator.font.Rom;

/**
 * One character position on the glass.
 *
 * @param glyph the dots of its character, without cursor or attributes
 * @param text how they read: a space when blank, {@link #UNREADABLE} when they are no known letter
 * @param writer the transfer that last wrote it, or -1
 */
public record Cell(Glyph glyph, String text, int writer) {
    public static final String UNREADABLE = "▯";
    public static final Cell BLANK = new Cell(Glyph.BLANK, " ", -1);

    /** A cell whose dots do not come from the ROM, read by their shape. */
    public static Cell drawn(Glyph glyph, Rom rom, int writer) {
        return new Cell(
                glyph, rom.recognise(glyph).or(() -> Drawings.recognise(glyph)).orElse(UNREADABLE), writer);
    }

    /** A cell that shows a ROM code. */
    public static Cell of(int code, Rom rom, int writer) {
        Glyph glyph = rom.glyph(code);
        return new Cell(glyph, rom.reading(code).orElse(glyph.isBlank() ? " " : UNREADABLE), writer);
    }
}
