package org.lcdscript.emulator.t6963c;

/** The module's display RAM. It is smaller than the 64 KB that the chip addresses, and repeats through them. */
final class Ram {
    private final byte[] bytes;

    /** One more than the transfer that wrote each byte, so that a new array means "never". */
    private final int[] writers;

    Ram(int size) {
        bytes = new byte[size];
        writers = new int[size];
    }

    int size() {
        return bytes.length;
    }

    /** The byte of the RAM that answers to an address. */
    int locate(int address) {
        return address < bytes.length ? address : address % bytes.length;
    }

    /** How far past {@code start} an address lies, counting round the end of the RAM. */
    int distance(int start, int address) {
        int distance = locate(address) - locate(start);
        return distance < 0 ? distance + bytes.length : distance;
    }

    int get(int address) {
        return bytes[locate(address)] & 0xFF;
    }

    void set(int address, int value, int transfer) {
        int at = locate(address);
        bytes[at] = (byte) value;
        writers[at] = transfer + 1;
    }

    /** The transfer that last wrote an address, or -1. */
    int writer(int address) {
        return writers[locate(address)] - 1;
    }
}
