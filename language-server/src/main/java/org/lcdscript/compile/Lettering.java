package org.lcdscript.compile;

/** The cells that text was put into on a graphic module, where the bus traffic alone does not say so. */
public final class Lettering {
    /** A letter, with the last transfer that writes it. */
    public record Entry(int transfer, int column, int row, char letter) {}

    private final Column entries = new Column();

    Lettering() {}

    void add(int transfer, int column, int row, char letter) {
        entries.add(((long) transfer << 40) | ((long) column << 28) | ((long) row << 16) | letter);
    }

    public int size() {
        return entries.size();
    }

    public Entry get(int index) {
        long packed = entries.get(index);
        return new Entry(
                (int) (packed >> 40), (int) (packed >> 28) & 0xFFF, (int) (packed >> 16) & 0xFFF, (char) packed);
    }
}
