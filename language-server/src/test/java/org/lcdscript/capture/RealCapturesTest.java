package org.lcdscript.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Severity;
import org.lcdscript.testing.Outside;

/** Recordings of real displays, from sigrok-dumps. */
class RealCapturesTest {
    private static Imports.Imported load(String name, String module) throws IOException {
        return Imports.of(
                Outside.reference("captures", "hd44780-" + name + ".sr").get(0), module);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "blink | AMC1602F | hello, world!",
                "scroll | AMC1602F | d!",
                "customcharacter | AMC1602F | I ▯ Arduino! ▯~    ▯",
                "test_204 | hd44780 size=20x4 | 0123456789!'\"$%&/()=~abcdefghijklmnopqrst~uvwxyzABCDEFGHIJKLMN~OPQRSTUVWXYZ,;.:-_+*"
            })
    void aWorkingDisplayGivesItsPictureAndNoFault(String name, String module, String rows) throws IOException {
        for (Imports.Imported imported : List.of(load(name, module), load(name, null))) {
            assertThat(String.join("~", imported.rows()).replaceAll("~$", "").replaceAll("[^ -~]", "▯"))
                    .isEqualTo(rows);
            assertThat(imported.analysis().hasErrors()).isFalse();
            assertThat(imported.analysis().count(Severity.WARNING)).isZero();
            assertThat(imported.warnings()).isEmpty();
        }
    }

    @Test
    void theFirmwareBugIsReported() throws IOException {
        Imports.Imported imported = load("reset-init-hello", null);
        assertThat(imported.rows().get(0)).isEqualTo("Hello LCD");
        assertThat(imported.codes()).containsOnly(Code.INVALID_ADDRESS);
        assertThat(imported.warnings()).isEmpty();
        assertThat(imported.script()).contains("print \"Hello LCD\"");
    }

    @Test
    void jitterDoesNotBreakUpTextAndTheClockKeepsTime() throws IOException {
        Imports.Imported imported = load("blink", null);
        assertThat(imported.script()).contains("print \"hello, world!\"", "cursor blink", "sleep 3s");
        assertThat(imported.analysis().run().duration()).isBetween(19_900_000_000L, 20_100_000_000L);
    }
}
