package org.lcdscript.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A logic analyser on pins that a test drives by hand. It shares no code with the VCD writer. */
class Bench {
    private final List<String> names;
    private final NavigableMap<Long, Integer> changes = new TreeMap<>(Map.of(0L, 0));
    private long now;
    private int levels;

    Bench(String names) {
        this.names = List.of(names.split(" ", -1));
    }

    Bench set(String name, boolean high) {
        assertThat(names).contains(name);
        int mask = 1 << names.indexOf(name);
        levels = high ? levels | mask : levels & ~mask;
        changes.put(now, levels);
        return this;
    }

    /** Puts a value on D{@code first} to D7. */
    Bench lines(int first, int value) {
        for (int bit = first; bit < 8; bit++) {
            set("D" + bit, ((value >> (bit - first)) & 1) != 0);
        }
        return this;
    }

    Bench ns(long nanos) {
        now += nanos;
        changes.put(now, levels);
        return this;
    }

    Bench us(long micros) {
        return ns(micros * 1000);
    }

    long now() {
        return now;
    }

    /** Forgets what came before, as if the analyser were started now. */
    void startRecording() {
        changes.clear();
        now = 0;
        changes.put(now, levels);
    }

    /** As Saleae Logic 2 exports it. */
    String csv() {
        return csv(
                "Time [s]," + String.join(",", names),
                ",",
                time -> BigDecimal.valueOf(time, 9).toPlainString());
    }

    String csv(String titles, String separator, LongFunction<String> clock) {
        var text = new StringBuilder(titles + "\n");
        changes.forEach((time, value) -> text.append(clock.apply(time) + separator + cells(value, separator) + "\n"));
        return text.toString();
    }

    private String cells(int value, String separator) {
        return IntStream.range(0, names.size())
                .mapToObj(bit -> String.valueOf((value >> bit) & 1))
                .collect(Collectors.joining(separator));
    }

    NavigableMap<Long, Integer> changes() {
        return changes;
    }

    int[] samples(long hertz) {
        return IntStream.rangeClosed(0, (int) (now * hertz / 1_000_000_000))
                .map(index -> changes.floorEntry(index * 1_000_000_000L / hertz).getValue())
                .toArray();
    }

    /** A row for each sample, with no time. */
    String rows(long hertz) {
        return Arrays.stream(samples(hertz))
                .mapToObj(value -> cells(value, ",") + "\n")
                .collect(Collectors.joining());
    }

    byte[] sampleBytes(long hertz) {
        var bytes = new ByteArrayOutputStream();
        for (int value : samples(hertz)) {
            bytes.write(value);
            bytes.write(value >> 8);
        }
        return bytes.toByteArray();
    }

    /** A sigrok session with two bytes a sample, in chunks that end in the middle of one. */
    byte[] session(long hertz) {
        var entries = new LinkedHashMap<String, byte[]>();
        entries.put("version", "2".getBytes(UTF_8));
        entries.put("metadata", metadata(hertz));
        byte[] all = sampleBytes(hertz);
        int size = (all.length / 12) | 1;
        for (int at = 0; at < all.length; at += size) {
            entries.put("logic-1-" + (at / size + 1), Arrays.copyOfRange(all, at, Math.min(all.length, at + size)));
        }
        return zip(entries);
    }

    byte[] metadata(long hertz) {
        var text = new StringBuilder("[device 1]\ncapturefile=logic-1\ntotal probes=16\nsamplerate=" + hertz + " Hz\n");
        for (int i = 0; i < names.size(); i++) {
            text.append("probe" + (i + 1) + "=" + names.get(i) + "\n");
        }
        return text.append("unitsize=2\n").toString().getBytes(UTF_8);
    }

    static byte[] zip(Map<String, byte[]> entries) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                var header = new ZipEntry(entry.getKey());
                header.setTime(0);
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
