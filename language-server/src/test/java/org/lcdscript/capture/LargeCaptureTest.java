package org.lcdscript.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdscript.capture.bus.Strobes;

/** The real program, in a heap far smaller than the capture. */
class LargeCaptureTest {
    private record Outcome(int status, String text) {}

    private final FourBitHost host = FourBitHost.greeting();

    @TempDir
    Path folder;

    private static Outcome importIn(String heap, Path capture) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.lcdscript.cli.Main",
                        "import",
                        capture.toString())
                .redirectErrorStream(true)
                .start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), text);
    }

    @Test
    void idleSamplesInASessionTakeNoMemory() throws Exception {
        Path capture = folder.resolve("idle.sr");
        try (var zip = new ZipOutputStream(Files.newOutputStream(capture))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(host.metadata(1_000_000));
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            byte[] second = new byte[2_000_000];
            for (int i = 0; i < 100; i++) {
                zip.write(second);
            }
            zip.write(host.sampleBytes(1_000_000));
        }
        assertThat(importIn("16m", capture).text()).contains("sleep 100s", "print \"you\"");
    }

    @Test
    void idleRowsInATableTakeNoMemory() throws Exception {
        Path capture = folder.resolve("idle.csv");
        try (Writer out = Files.newBufferedWriter(capture)) {
            out.write("; Samplerate: 1 MHz\nRS,RW,E,D4,D5,D6,D7\n");
            for (int i = 0; i < 3_000_000; i++) {
                out.write("0,0,0,0,0,0,0\n");
            }
            out.write(host.rows(1_000_000));
        }
        assertThat(importIn("16m", capture).text()).contains("sleep 3s", "print \"you\"");
    }

    @Test
    void aSessionPastTheLimitIsRefusedBeforeItIsUnpacked() {
        var entries = new LinkedHashMap<>(Map.of("metadata", host.metadata(1_000_000)));
        IntStream.rangeClosed(1, 9).forEach(chunk -> entries.put("logic-1-" + chunk, new byte[2]));
        byte[] zip = Bench.zip(entries);
        String text = new String(zip, StandardCharsets.ISO_8859_1);
        for (int chunk = 1; chunk <= 9; chunk++) {
            // An entry of the archive's directory has its unpacked size 22 bytes before its name.
            ByteBuffer.wrap(zip)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(text.lastIndexOf("logic-1-" + chunk) - 22, Integer.MAX_VALUE);
        }
        assertThat(Imports.refusal(zip, null)).contains("larger than 16 GiB once unpacked");
    }

    private Path strobes(int count, Random values) throws IOException {
        var samples = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            int lines = (values.nextInt(256) << 2) | (i < 2 ? 0 : 1);
            samples.writeBytes(new byte[] {(byte) lines, (byte) (lines >> 8), (byte) (lines | 2), (byte) (lines >> 8)});
        }
        byte[] metadata = new Bench("RS E D0 D1 D2 D3 D4 D5 D6 D7").metadata(10_000);
        return Files.write(
                folder.resolve("busy.sr"), Bench.zip(Map.of("metadata", metadata, "logic-1-1", samples.toByteArray())));
    }

    @Test
    void theMostTransfersFitTheUsualHeapAndMoreAreRefused() throws Exception {
        assertThat(importIn("256m", strobes(Strobes.MOST, new Random(1))).status())
                .isZero();
        Outcome more = importIn("256m", strobes(Strobes.MOST + 2, new Random(1)));
        assertThat(more.status()).isEqualTo(2);
        assertThat(more.text()).contains("limit of 1,000,000 transfers after 200 s");
    }
}
