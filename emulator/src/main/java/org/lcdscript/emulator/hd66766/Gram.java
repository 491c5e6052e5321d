package org.lcdscript.emulator.hd66766;

/** The graphics RAM, in the order of the segment outputs: column 0 drives the left edge of the glass. */
final class Gram {
    static final int WIDTH = 132;
    static final int HEIGHT = 176;

    private final char[] words = new char[WIDTH * HEIGHT];

    /** One more than the transfer that wrote each word, so that a new array means "never". */
    private final int[] writers = new int[WIDTH * HEIGHT];

    static boolean holds(int x, int y) {
        return x < WIDTH && y < HEIGHT;
    }

    /** The column that an address reaches, or the reverse. SGS runs the segment outputs backwards. */
    static int column(int x, boolean reversed) {
        return reversed ? WIDTH - 1 - x : x;
    }

    /** The colour that a word shows, or the reverse. A dot is three outputs, so SGS swaps red and blue too. */
    static int color(int word, boolean reversed) {
        return reversed ? ((word & 0x1F) << 11) | (word & 0x07E0) | (word >> 11) : word;
    }

    int get(int x, int y) {
        return words[y * WIDTH + x];
    }

    void set(int x, int y, int word, int transfer) {
        words[y * WIDTH + x] = (char) word;
        writers[y * WIDTH + x] = transfer + 1;
    }

    /** The transfer that last wrote a word, or -1. */
    int writer(int x, int y) {
        return writers[y * WIDTH + x] - 1;
    }
}
