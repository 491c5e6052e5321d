package org.lcdscript.emulator.hd66766;

/** Turns GRAM words into the colours that the 32 grey levels give them. */
final class Palette {
    static final int ENTRIES = 32;

    private final int[] fiveBit = new int[ENTRIES];
    private final int[] sixBit = new int[2 * ENTRIES];

    Palette(Registers registers) {
        for (int entry = 0; entry < ENTRIES; entry++) {
            int level = registers.paletteLevel(entry);
            // Green has two values for each entry. The one nearer mid-grey lies halfway to the next entry that way.
            boolean dark = entry < ENTRIES / 2;
            int neighbour = registers.paletteLevel(dark ? entry + 1 : entry - 1);
            int between = (level + neighbour + (dark ? 0 : 1)) / 2;
            fiveBit[entry] = level >> 1;
            sixBit[2 * entry] = dark ? level : between;
            sixBit[2 * entry + 1] = dark ? between : level;
        }
    }

    int apply(int word) {
        return (fiveBit[word >> 11] << 11) | (sixBit[(word >> 5) & 0x3F] << 5) | fiveBit[word & 0x1F];
    }
}
