package org.lcdscript.capture.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.lcdscript.files.TextFile;

/** A text file of any size, a line at a time, in whichever encoding and line ends it was saved. */
final class TextSource implements Closeable {
    /** How many bytes decide the encoding and the format. */
    static final int HEAD = 1 << 16;

    private static final int LONGEST_LINE = 1 << 18;

    private final String start;
    private final Reader reader;
    private final char[] buffer = new char[LONGEST_LINE];
    private int filled;
    private int next;
    private int from;
    private int to;
    private long number;
    private boolean afterReturn;
    private boolean unfinished;

    TextSource(Path file, byte[] head, DoubleConsumer progress) throws IOException {
        Charset charset = charset(head);
        start = new String(head, charset).replace("\uFEFF", "");
        if (start.isBlank()) {
            throw new CaptureException("The file is empty");
        }
        if (start.indexOf(0) >= 0) {
            throw new CaptureException("This binary file is no sigrok session; export the capture as VCD or CSV");
        }
        double size = (double) Files.size(file);
        var counted = new FilterInputStream(Files.newInputStream(file)) {
            private long done;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                done += Math.max(0, count);
                progress.accept(done / size);
                return count;
            }
        };
        reader = new InputStreamReader(counted, charset);
    }

    /** Past the header a capture is ASCII, so its first bytes decide. Their last letter may be cut in two. */
    private static Charset charset(byte[] head) {
        Charset unicode = TextFile.unicodeForm(head);
        boolean legacy = unicode.equals(UTF_8)
                && UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                        .isError();
        return legacy ? Charset.forName("windows-1252") : unicode;
    }

    /** How the text begins. */
    String start() {
        return start;
    }

    /** Moves to the next line, and tells whether there is one. */
    boolean nextLine() throws IOException {
        if (afterReturn && (next < filled || refill()) && buffer[next] == '\n') {
            next++;
        }
        int length = 0;
        do {
            int end = next + length;
            while (end < filled && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            length = end - next;
        } while (next + length == filled && refill());
        from = next;
        to = next + length;
        boolean last = to == filled;
        afterReturn = !last && buffer[to] == '\r';
        next = last ? to : to + 1;
        if (last && length == 0) {
            return false;
        }
        unfinished = last;
        if (number++ == 0 && length > 0 && buffer[from] == '\uFEFF') {
            from++;
        }
        return true;
    }

    private boolean refill() throws IOException {
        if (filled - next == buffer.length) {
            throw new CaptureException("Line " + (number + 1) + " is longer than " + LONGEST_LINE + " characters");
        }
        System.arraycopy(buffer, next, buffer, 0, filled - next);
        filled -= next;
        next = 0;
        int count = reader.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, count);
        return count > 0;
    }

    int length() {
        return to - from;
    }

    char charAt(int index) {
        return buffer[from + index];
    }

    String substring(int begin, int end) {
        return new String(buffer, from + begin, end - begin);
    }

    String line() {
        return substring(0, length());
    }

    /** Whether the file stops in this line, which may then have been cut short. */
    boolean unfinished() {
        return unfinished;
    }

    CaptureException error(String message) {
        return new CaptureException("Line " + number + ": " + message);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
