package org.lcdscript.capture.bus;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A list of longs that grows in pages, so that growing never needs twice its memory. */
final class LongList {
    private static final int PAGE = 1 << 12;

    private final List<long[]> pages = new ArrayList<>();
    private int size;

    void add(long value) {
        if (size == pages.size() * PAGE) {
            pages.add(new long[PAGE]);
        }
        pages.get(size / PAGE)[size % PAGE] = value;
        size++;
    }

    long get(int index) {
        return pages.get(Objects.checkIndex(index, size) / PAGE)[index % PAGE];
    }

    void removeLast(int count) {
        size -= count;
    }

    int size() {
        return size;
    }
}
