package org.lcdscript.capture.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts the current line into cells without copying it, because a capture can have a row for each of 10⁹ samples. */
final class CsvRow {
    private final TextSource text;
    private int[] begins = new int[32];
    private int[] ends = new int[32];
    private int count;
    private int size;

    CsvRow(TextSource text) {
        this.text = text;
    }

    /** Cells lose their quotes and spaces, and empty ones at the end of the row do not count. */
    void split(char separator) {
        count = 0;
        int begin = 0;
        boolean quoted = false;
        size = 0;
        for (int at = 0; at <= text.length() && count <= Recording.MOST_CHANNELS; at++) {
            if (at == text.length() || (text.charAt(at) == separator && !quoted)) {
                // A run of spaces is one separator.
                if (separator != ' ' || at > begin) {
                    add(count++, begin, at);
                }
                begin = at + 1;
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
    }

    private void add(int cell, int begin, int end) {
        while (begin < end && isPadding(text.charAt(begin))) {
            begin++;
        }
        while (begin < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        if (cell == begins.length) {
            begins = Arrays.copyOf(begins, cell * 2);
            ends = Arrays.copyOf(ends, cell * 2);
        }
        begins[cell] = begin;
        ends[cell] = end;
        size = begin < end ? cell + 1 : size;
    }

    private static boolean isPadding(char letter) {
        return letter <= ' ' || letter == '"' || letter == '\'' || (letter > '~' && Character.isSpaceChar(letter));
    }

    /** Counts empty cells at the end again, as far as they have titles. */
    void fit(int titles) {
        size = size > 1 && size < titles && count >= titles ? titles : size;
    }

    int size() {
        return size;
    }

    String cell(int index) {
        return text.substring(begins[index], ends[index]);
    }

    List<String> cells() {
        return IntStream.range(0, size).mapToObj(this::cell).toList();
    }

    /** The cell's value if it is a bare 0 or 1, else -1. */
    int bit(int index) {
        int digit = ends[index] - begins[index] == 1 ? text.charAt(begins[index]) - '0' : -1;
        return digit == 0 || digit == 1 ? digit : -1;
    }
}
