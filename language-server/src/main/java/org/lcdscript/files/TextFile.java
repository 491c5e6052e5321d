package org.lcdscript.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, with how it was stored.
 *
 * @param marked whether the file starts with a byte-order mark, which is not part of the text
 */
public record TextFile(String text, Charset charset, boolean marked) {
    private static final int MOST_MEGABYTES = 24;
    private static final String MARK = "\uFEFF";
    private static final int SNIFFED_BYTES = 512;
    /** Letters whose UTF-8 bytes spell nothing likely in Windows-1252: Latin, Greek, Cyrillic, signs and kana. */
    private static final Pattern SURELY_UTF_8 = Pattern.compile("[\\u00A0-\\u017F\\u0370-\\u04FF\\u2000-\\u30FF]");

    public static TextFile read(Path path) throws FileException {
        return decode(BoundedFile.read(path, path, MOST_MEGABYTES), path);
    }

    /** Reads UTF-8 or UTF-16, with or without a mark. Bytes that are neither are taken as Windows-1252. */
    public static TextFile decode(byte[] bytes, Object name) throws FileException {
        Charset charset = unicodeForm(bytes);
        String text = strictly(bytes, charset);
        if (text == null && charset.equals(UTF_8) && !startsWithMark(bytes, UTF_8)) {
            refuseMixture(new String(bytes, UTF_8), name);
            charset = Charset.forName("windows-1252");
            text = strictly(bytes, charset);
        }
        if (text == null || text.indexOf(0) >= 0) {
            throw new FileException("Cannot read " + name + ": it is not text in UTF-8, UTF-16 or Windows-1252");
        }
        boolean marked = text.startsWith(MARK);
        return new TextFile(marked ? text.substring(1) : text, charset, marked);
    }

    /** Either reading would garble some of the letters. */
    private static void refuseMixture(String lenient, Object name) throws FileException {
        if (SURELY_UTF_8.matcher(lenient).find()) {
            long line =
                    lenient.substring(0, lenient.indexOf('\uFFFD') + 1).lines().count();
            throw new FileException("Cannot read " + name + ": it is UTF-8, but line " + line
                    + " has a byte in another encoding. Type that letter again, and save the file as UTF-8");
        }
    }

    /** UTF-16 if the first bytes have its mark, or the zeros that it gives ASCII; otherwise UTF-8. */
    public static Charset unicodeForm(byte[] start) {
        int[] zeros = new int[2];
        int sniffed = Math.min(start.length, SNIFFED_BYTES);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (startsWithMark(start, UTF_16BE)) {
            return UTF_16BE;
        }
        if (startsWithMark(start, UTF_16LE) || zeros[1] * 8 > sniffed) {
            return UTF_16LE;
        }
        return zeros[0] * 8 > sniffed ? UTF_16BE : UTF_8;
    }

    private static boolean startsWithMark(byte[] bytes, Charset charset) {
        byte[] mark = MARK.getBytes(charset);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** Another text, stored as this one was. */
    public byte[] encode(String newText) {
        return (marked ? MARK + newText : newText).getBytes(charset);
    }
}
