package org.lcdscript.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdscript.cli.Result.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdscript.testing.Outside;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Result export(String name, String text, String target, String output) throws IOException {
        Path script = Files.writeString(folder.resolve(name), text);
        return run(
                "export",
                script.toString(),
                "--target",
                target,
                "-o",
                folder.resolve(output).toString());
    }

    @ParameterizedTest
    @CsvSource({
        "Menu 2.lcd, c, menu_2.c",
        "main.lcd, micropython, main_display.py",
        "2004.lcd, arduino, display_2004.h",
        "+.lcd, arduino, out.ino"
    })
    void namesFilesSoThatTheyBuildAndWritesTheSameEachTime(String script, String target, String file)
            throws IOException {
        String text = "init\nscreen s(v: 3) { print v, \"€\" }";
        Result result = export(script, text, target, "one/out");
        export(script, text, target, "two/out");

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("Wrote " + folder.resolve("one/out/" + file), "Flash: ");
        assertThat(folder.resolve("one/out/" + file)).hasSameBinaryContentAs(folder.resolve("two/out/" + file));
    }

    @Test
    void theFlashSizeIsMeasuredWhereThereIsAnAvrCompiler() throws IOException {
        Outside.program("avr-gcc", "gcc-avr avr-libc");

        assertThat(export("a.lcd", "init", "c", "out").out())
                .containsPattern("Flash: [1-9]\\d\\d bytes on an ATmega328P");
    }

    @Test
    void aScriptWithErrorsExportsNothing() throws IOException {
        Result result = export("a.lcd", "init\ndata 300", "c", "out");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("[out-of-range]", "nothing was exported");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Files.writeString(folder.resolve("a.py"), "mine = 1");
        Result result = export("a.lcd", "init", "micropython", ".");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("lcdscript: Will not replace ").contains("a.py");
    }
}
