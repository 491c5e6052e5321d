package org.lcdscript.emulator.t6963c;

/** Where the text or the graphic layer lies in RAM. */
final class Layer {
    int home;

    /** The datasheet's "area": the bytes from one row to the next. It does not change how many are scanned. */
    int stride;

    /** The transfers that set them, or -1. */
    int homeSetBy = -1;

    int strideSetBy = -1;

    int address(int column, int row) {
        return (home + row * stride + column) & 0xFFFF;
    }

    /** The last transfer that moved it, or -1. */
    int placedBy() {
        return Math.max(homeSetBy, strideSetBy);
    }
}
