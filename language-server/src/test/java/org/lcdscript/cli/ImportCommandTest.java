package org.lcdscript.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lcdscript.testing.Outside;

class ImportCommandTest {
    @TempDir
    Path folder;

    private static Result run(Object... arguments) {
        return Result.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    private Path waveforms(Path script) throws IOException {
        return Files.writeString(
                folder.resolve("my trace.vcd"),
                run("trace", script, "--format", "vcd").out());
    }

    @TestFactory
    Stream<DynamicTest> everyExampleKeepsItsPicture() throws IOException {
        return Outside.examples().stream()
                .map(example -> DynamicTest.dynamicTest(example.getFileName().toString(), () -> {
                    Result imported = run("import", waveforms(example));
                    assertThat(imported.err()).doesNotContain("warning");
                    Path script = Files.writeString(folder.resolve("imported.lcd"), imported.out());
                    Result picture = run("render", script, "--format", "dots");
                    assertThat(picture.status()).isZero();
                    assertThat(picture.out())
                            .isEqualTo(
                                    run("render", example, "--format", "dots").out());
                    assertThat(run("fmt", "--check", script).status()).isZero();
                }));
    }

    @Test
    void pinsAndTheModuleAreTakenFromTheOptions() throws IOException {
        Path capture =
                waveforms(Files.writeString(folder.resolve("a.lcd"), "module hd44780 bus=4\ninit\nprint \"21°\""));
        Files.writeString(capture, Files.readString(capture).replace(" E $end", " yellow $end"));
        Result unclear = run("import", capture);
        assertThat(unclear.status()).isEqualTo(Main.REFUSED);
        assertThat(unclear.out()).isEmpty();
        assertThat(unclear.err()).contains("'yellow'", "--pin e=CHANNEL").hasLineCount(1);

        Result clear = run("import", capture, "--pin", "e=yellow", "--module", "MC20803A6W");
        assertThat(clear.status()).isZero();
        assertThat(clear.out()).contains("module MC20803A6W bus=4\n", "print \"21°\"");
    }

    @Test
    void aFileThatCannotBeReadIsNamed() {
        assertThat(run("import", folder.resolve("gone.sr")).err()).contains("gone.sr: there is no such file");
        assertThat(run("import", folder).status()).isEqualTo(Main.REFUSED);
    }

    @Test
    void progressIsShownOnceASecond() {
        var shown = new ArrayList<Integer>();
        var now = new AtomicLong();
        var progress = new Progress(shown::add, now::get);
        for (int step = 1; step <= 8; step++) {
            now.addAndGet(400_000_000);
            progress.accept(step / 8.0);
        }
        assertThat(shown).containsExactly(37, 75);
    }
}
