package org.lcdscript.emulator.font;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The dots of one character. In each row, bit 0 is the rightmost dot. Rows past the last are blank. */
public final class Glyph {
    public static final Glyph BLANK = of();

    private final int[] rows;

    private Glyph(int[] rows) {
        this.rows = rows;
    }

    public static Glyph of(int... rows) {
        int height = rows.length;
        while (height > 0 && rows[height - 1] == 0) {
            height--;
        }
        return new Glyph(Arrays.copyOf(rows, height));
    }

    public int row(int index) {
        return index < rows.length ? rows[index] : 0;
    }

    /** The rows down to the last one with a lit dot. */
    public int height() {
        return rows.length;
    }

    public boolean isBlank() {
        return rows.length == 0;
    }

    /** The same glyph in a cell of that many rows. */
    public Glyph cutTo(int height) {
        return rows.length <= height ? this : of(Arrays.copyOf(rows, height));
    }

    /** One row as dot art, such as {@code .#.#.}. */
    public String art(int row, int width) {
        var art = new StringBuilder();
        for (int bit = width - 1; bit >= 0; bit--) {
            art.append(((row(row) >> bit) & 1) == 0 ? '.' : '#');
        }
        return art.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glyph glyph && Arrays.equals(rows, glyph.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rows);
    }

    @Override
    public String toString() {
        return IntStream.range(0, rows.length).mapToObj(row -> art(row, 8)).collect(Collectors.joining("\n"));
    }
}
