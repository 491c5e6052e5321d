package org.lcdscript.emulator.core;

import java.util.Locale;

/** Numbers as messages spell them, in any locale. */
public final class Figures {
    private static final String[] TIME_UNITS = {"ns", "µs", "ms", "s"};

    private Figures() {}

    /** Upper-case hex digits, padded with zeros. */
    public static String digits(long value, int count) {
        String digits = Long.toHexString(value).toUpperCase(Locale.ROOT);
        return "0".repeat(Math.max(0, count - digits.length())) + digits;
    }

    public static String hex(int value) {
        return "0x" + digits(value, 2);
    }

    public static String hexWord(int value) {
        return "0x" + digits(value, 4);
    }

    public static String binary(int value, int count) {
        return Integer.toBinaryString((value & ((1 << count) - 1)) | (1 << count))
                .substring(1);
    }

    /** A time to four significant digits, such as "1.53 ms". */
    public static String time(long nanos) {
        int unit = 0;
        long size = 1;
        while (unit < TIME_UNITS.length - 1 && nanos >= size * 1000) {
            unit++;
            size *= 1000;
        }
        int scale = nanos < size * 10 ? 1000 : nanos < size * 100 ? 100 : 10;
        long scaled = Math.round((double) nanos * scale / size);
        var text = new StringBuilder().append(scaled / scale).append('.');
        text.append(Long.toString(scaled % scale + scale).substring(1));
        while (text.charAt(text.length() - 1) == '0') {
            text.setLength(text.length() - 1);
        }
        if (text.charAt(text.length() - 1) == '.') {
            text.setLength(text.length() - 1);
        }
        return text.append(' ').append(TIME_UNITS[unit]).toString();
    }

    /** "1 write", "2 writes". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
