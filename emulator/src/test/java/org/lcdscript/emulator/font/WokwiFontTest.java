package org.lcdscript.emulator.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the HD44780U's ROMs with Wokwi's separate reading of the datasheet, which holds eight rows a code. */
class WokwiFontTest {
    private static final String MISSING = "@wokwi/elements is missing: npm ci --prefix .ci/witnesses";
    private static final int ROWS = 8;

    @ParameterizedTest
    @ValueSource(strings = {"A00", "A02"})
    void everyCodeHasTheSameDots(String name) throws IOException {
        int[] rows = wokwiRows(name);

        assertThat(rows).hasSize(256 * ROWS);
        for (int code = 0; code < 256; code++) {
            assertThat(Rom.named(name).glyph(code).cutTo(ROWS))
                    .as("code %02X", code)
                    .isEqualTo(Glyph.of(Arrays.copyOfRange(rows, code * ROWS, (code + 1) * ROWS)));
        }
    }

    private static int[] wokwiRows(String name) throws IOException {
        Path file = Path.of(
                System.getProperty("lcdscript.root"),
                ".ci/witnesses/node_modules/@wokwi/elements/dist/esm",
                "lcd1602-font-" + name.toLowerCase(Locale.ROOT) + ".js");
        if (!"true".equals(System.getenv("CI"))) {
            assumeTrue(Files.exists(file), MISSING);
        }
        assertThat(file).as(MISSING).exists();
        String source = Files.readString(file).replaceAll("/\\*.*?\\*/|//.*", "");
        return Pattern.compile("\\b\\d+\\b")
                .matcher(source)
                .results()
                .mapToInt(number -> mirrored(Integer.parseInt(number.group())))
                .toArray();
    }

    /** Wokwi keeps the leftmost dot in bit 0. */
    private static int mirrored(int row) {
        return Integer.reverse(row) >>> (Integer.SIZE - 5);
    }
}
