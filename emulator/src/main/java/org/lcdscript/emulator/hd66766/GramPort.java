package org.lcdscript.emulator.hd66766;

/** The path between the bus and the GRAM: read latch, logic and compare operations, mask, and high-speed buffer. */
final class GramPort {
    static final int BURST = 4;
    private static final int NOWHERE = -1;

    final AddressCounter counter;
    private final Registers registers;
    private final Gram gram;
    private final int[] heldAddresses = new int[BURST];
    private final int[] heldWords = new int[BURST];
    private final int[] heldTransfers = new int[BURST];
    private int held;
    private int latch;
    private boolean latchCurrent;
    private int lastContentWrite = -1;

    GramPort(Registers registers, Gram gram) {
        this.registers = registers;
        this.gram = gram;
        counter = new AddressCounter(registers);
    }

    void seek(int address) {
        counter.set(address);
        latchCurrent = false;
    }

    void write(int word, int transfer) {
        if (registers.isSet(Setting.HWM)) {
            hold(word, transfer);
        } else if (passesComparison(word)) {
            store(counter.address(), combined(word), transfer);
        }
        counter.step();
        latchCurrent = false;
    }

    private void hold(int word, int transfer) {
        heldAddresses[held] = counter.onDummy() ? NOWHERE : counter.address();
        heldWords[held] = word;
        heldTransfers[held] = transfer;
        held++;
        if (held == BURST) {
            held = 0;
            for (int i = 0; i < BURST; i++) {
                if (heldAddresses[i] != NOWHERE) {
                    store(heldAddresses[i], heldWords[i], heldTransfers[i]);
                }
            }
        }
    }

    /** How many words of high-speed mode wait for the rest of their four. */
    int held() {
        return held;
    }

    void dropHeld() {
        held = 0;
    }

    boolean passesComparison(int word) {
        return switch (registers.get(Setting.LG)) {
            case 4 -> latch == registers.get(Setting.CP);
            case 5 -> latch != registers.get(Setting.CP);
            case 6 -> word == registers.get(Setting.CP);
            case 7 -> word != registers.get(Setting.CP);
            default -> true;
        };
    }

    int combined(int word) {
        return switch (registers.get(Setting.LG)) {
            case 1 -> word | latch;
            case 2 -> word & latch;
            case 3 -> word ^ latch;
            default -> word;
        };
    }

    private void store(int address, int word, int transfer) {
        int x = address & 0xFF;
        int y = address >> 8;
        if (!Gram.holds(x, y)) {
            return;
        }
        boolean reversed = registers.isSet(Setting.SGS);
        int mask = registers.get(Setting.WM);
        int result = mask == 0 ? word : (word & ~mask) | (load(x, y) & mask);
        gram.set(Gram.column(x, reversed), y, Gram.color(result, reversed), transfer);
        if (result != 0) {
            lastContentWrite = transfer;
        }
    }

    private int load(int x, int y) {
        boolean reversed = registers.isSet(Setting.SGS);
        return Gram.holds(x, y) ? Gram.color(gram.get(Gram.column(x, reversed), y), reversed) : 0;
    }

    /** Gives out the latch and then refills it, which is why the first word read at an address is a dummy. */
    int read() {
        int word = latch;
        latch = load(counter.x(), counter.y());
        latchCurrent = true;
        return word;
    }

    int latch() {
        return latch;
    }

    /** Whether the latch was filled from the present address. */
    boolean latchCurrent() {
        return latchCurrent;
    }

    int lastContentWrite() {
        return lastContentWrite;
    }
}
