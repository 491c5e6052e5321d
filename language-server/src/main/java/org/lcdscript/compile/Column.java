package org.lcdscript.compile;

import java.util.Arrays;

/** A growing list of numbers in blocks, so that millions of them are never copied or boxed. */
final class Column {
    private static final int SHIFT = 9;
    private static final int BLOCK = 1 << SHIFT;

    private long[][] blocks = new long[4][];
    private int size;

    int size() {
        return size;
    }

    void add(long value) {
        int block = size >> SHIFT;
        if ((size & (BLOCK - 1)) == 0) {
            if (block == blocks.length) {
                blocks = Arrays.copyOf(blocks, block * 2);
            }
            blocks[block] = new long[BLOCK];
        }
        set(size++, value);
    }

    void set(int index, long value) {
        blocks[index >> SHIFT][index & (BLOCK - 1)] = value;
    }

    long get(int index) {
        return blocks[index >> SHIFT][index & (BLOCK - 1)];
    }

    /** How many values are below the bound, in a column that never falls. */
    int countBelow(long bound) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle) < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
