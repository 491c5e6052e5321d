package org.lcdscript.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs Jazzer on a class with a static {@code fuzzerTestOneInput(byte[])}, in a JVM of its own with a 256 MB heap. The
 * pass is short and seeded; {@code -Dlcdscript.fuzz=SECONDS} makes it a long one with a fresh seed.
 */
public final class Fuzzer {
    private Fuzzer() {}

    /**
     * Fails with Jazzer's report if an input throws or hangs. That input stays in {@code target/fuzz}.
     *
     * @param guide the package, with those below it, whose coverage guides the search
     */
    public static void run(Class<?> target, String guide, List<byte[]> seeds, int runs)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(
                Files.createDirectories(Outside.ROOT.resolve("language-server/target/fuzz")), target.getSimpleName());
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=" + guide + ".**",
                "-timeout=60"));
        String seconds = System.getProperty("lcdscript.fuzz", "");
        command.addAll(seconds.isEmpty() ? List.of("-seed=1", "-runs=" + runs) : List.of("-max_total_time=" + seconds));
        command.add(corpus.toString());
        Path log = folder.resolve("jazzer.log");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        String report = new String(Files.readAllBytes(log), UTF_8);
        String end = report.substring(Math.max(0, report.length() - 4_000));
        assertThat(status).as("Jazzer's status; see %s%n%s", folder, end).isZero();
        assertThat(end).containsPattern("Done \\d+ runs");
    }
}
