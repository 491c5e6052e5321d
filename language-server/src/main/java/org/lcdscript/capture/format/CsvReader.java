package org.lcdscript.capture.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table with a column for each channel, and a row for each change or for each sample. */
final class CsvReader implements Recording {
    private static final Map<String, Integer> PACKED_TITLES = Map.of("Data[Hex]", 16, "Data[Dec]", 10, "Data[Bin]", 2);
    private static final int PACKED_CHANNELS = 16;
    private static final Pattern HIGH = Pattern.compile("(?i)1(?:[.,]0+)?|h|high|true|z");
    private static final Pattern LOW = Pattern.compile("(?i)0(?:[.,]0+)?|l|low|false");

    private final TextSource text;
    private final CsvHeader header;
    private final CsvRow row;
    private final Optional<TimeColumn> clock;
    private final int packedRadix;
    private final int[] columns;
    /** For each channel, how many rows gave it no level, and so left it as it was. */
    private final long[] blanks;

    CsvReader(TextSource text) throws IOException {
        this.text = text;
        header = CsvHeader.read(text);
        row = new CsvRow(text);
        clock = TimeColumn.find(header);
        List<String> titles = header.titles();
        packedRadix = packedRadix(titles);
        columns = IntStream.range(0, titles.size())
                .filter(column -> !titles.get(column).isEmpty() && !TimeColumn.isTitle(titles.get(column)))
                .toArray();
        blanks = new long[channels().size()];
    }

    /** Saleae Logic 1 can put all channels into one number. This is its base, or 0 for any other table. */
    static int packedRadix(List<String> titles) {
        return titles.size() == 2 ? PACKED_TITLES.getOrDefault(titles.get(1), 0) : 0;
    }

    @Override
    public List<String> channels() {
        return packedRadix > 0
                ? IntStream.range(0, PACKED_CHANNELS)
                        .mapToObj(bit -> "Channel " + bit)
                        .toList()
                : Arrays.stream(columns).mapToObj(header.titles()::get).toList();
    }

    @Override
    public OptionalDouble samplePeriod() {
        return header.samplePeriod();
    }

    @Override
    public void play(int[] masks, Timeline timeline) throws IOException {
        int[] wanted = IntStream.range(0, masks.length)
                .filter(channel -> masks[channel] != 0)
                .toArray();
        long rows = 0;
        int levels = 0;
        String stamp = "";
        do {
            if (!splitSamples()) {
                continue;
            }
            int next = levels;
            for (int channel : wanted) {
                next = isHigh(channel, (levels & masks[channel]) != 0) ? next | masks[channel] : next & ~masks[channel];
            }
            stamp = clock.isPresent() ? stamp(clock.get().index()) : "";
            if (next != levels || rows == 0) {
                levels = next;
                sample(timeline, stamp, rows, levels);
            }
            rows++;
        } while (text.nextLine());
        if (rows > 0) {
            sample(timeline, stamp, rows, levels);
        }
        for (int channel : wanted) {
            if (rows > 0 && blanks[channel] == rows) {
                throw new CaptureException(
                        "Channel " + CaptureException.quote(channels().get(channel)) + " has no level in any row");
            }
        }
        if (rows > 1 && timeline.length() == 0) {
            throw new CaptureException("Every row of the file has the same time");
        }
    }

    /** Whether the line holds samples, as opposed to a comment, a marker, repeated titles or the stub of a row. */
    private boolean splitSamples() {
        row.split(header.separator());
        int titles = header.titles().size();
        row.fit(titles);
        // A spreadsheet's #VALUE! is no comment.
        boolean comment = CsvHeader.isComment(text) && (row.size() != titles || row.bit(titles - 1) < 0);
        if (row.size() < 2 || comment || (row.size() < titles && text.unfinished())) {
            return false;
        }
        if (row.size() != titles && !hasSplitTime()) {
            throw text.error("this row has " + row.size() + " values, but there are " + titles + " columns");
        }
        return row.bit(row.size() - 1) >= 0 || !row.cells().equals(header.titles());
    }

    /** Whether the row has a decimal comma between separating commas, as in {@code 0,000125, 1, 0}. */
    private boolean hasSplitTime() {
        return row.size() == header.titles().size() + 1 && header.separator() == ',' && clock.isPresent();
    }

    private String stamp(int column) {
        return hasSplitTime() ? row.cell(column) + "," + row.cell(column + 1) : row.cell(column);
    }

    private void sample(Timeline timeline, String stamp, long rows, int levels) {
        long time = clock.isPresent()
                ? clock.get()
                        .parse(stamp)
                        .orElseThrow(() -> text.error(CaptureException.quote(stamp) + " is not a time"))
                : Math.round(rows * samplePeriod().orElseThrow());
        if (timeline.isPast(time)) {
            throw text.error(CaptureException.quote(stamp) + " goes back in time");
        }
        timeline.sample(time, levels);
    }

    private boolean isHigh(int channel, boolean was) {
        if (packedRadix > 0) {
            return ((packed(row.cell(row.size() - 1)) >> channel) & 1) != 0;
        }
        int column = columns[channel];
        int index = hasSplitTime() && column > clock.orElseThrow().index() ? column + 1 : column;
        int bit = row.bit(index);
        if (bit >= 0) {
            return bit == 1;
        }
        String cell = row.cell(index);
        if (cell.isEmpty() || cell.equalsIgnoreCase("x")) {
            blanks[channel]++;
            return was;
        }
        boolean high = HIGH.matcher(cell).matches();
        if (!high && !LOW.matcher(cell).matches()) {
            throw text.error("channel " + CaptureException.quote(header.titles().get(column)) + " has "
                    + CaptureException.quote(cell) + ", where a logic level is 0 or 1");
        }
        return high;
    }

    private long packed(String cell) {
        try {
            return Long.parseUnsignedLong(cell.replace("0x", ""), packedRadix);
        } catch (NumberFormatException e) {
            throw text.error(CaptureException.quote(cell) + " is not a number");
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
