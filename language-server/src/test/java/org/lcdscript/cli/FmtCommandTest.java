package org.lcdscript.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FmtCommandTest {
    private static final String UNTIDY = "INIT\r\nprint  \"é°\";\r\n";
    private static final String TIDY = "init\r\nprint \"é°\"\r\n";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void keepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path script = Files.writeString(folder.resolve("a.lcd"), mark + UNTIDY, charset);
        assertThat(fmt(folder.toString())).isZero();
        assertThat(script).hasBinaryContent((mark + TIDY).getBytes(charset));
        assertThat(out.toString(UTF_8)).isEqualTo(script + "\n");
        assertThat(folder.toFile().list()).containsExactly("a.lcd");
    }

    @Test
    void checkNamesWhatIsNotFormattedAndChangesNothing() throws IOException {
        Path untidy = Files.writeString(folder.resolve("a.lcd"), UNTIDY);
        Path tidy = Files.writeString(folder.resolve("b.lcd"), TIDY);
        assertThat(fmt("--check", tidy.toString())).isZero();
        assertThat(fmt("--check", folder.toString())).isOne();
        assertThat(out.toString(UTF_8)).isEqualTo(untidy + "\n");
        assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
    }

    @Test
    void formatsAroundASyntaxErrorAndReportsIt() throws IOException {
        Path script = Files.writeString(folder.resolve("a.lcd"), "\n\nINIT\ngoto 1  2\n");
        assertThat(fmt(script.toString())).isOne();
        assertThat(Files.readString(script)).isEqualTo("init\ngoto 1  2\n");
        assertThat(err.toString(UTF_8)).contains("a.lcd:2:", "A comma is missing");
    }

    @Test
    void goesOnAfterAFileThatItCannotRead() throws IOException {
        Path script = Files.writeString(folder.resolve("b.lcd"), UNTIDY);
        assertThat(fmt(folder.resolve("a.lcd").toString(), script.toString())).isEqualTo(2);
        assertThat(Files.readString(script)).isEqualTo(TIDY);
        assertThat(err.toString(UTF_8)).contains("a.lcd: there is no such file");
    }

    private int fmt(String... arguments) {
        return Main.run(
                new Terminal(out, err, false),
                Stream.concat(Stream.of("fmt"), Stream.of(arguments)).toArray(String[]::new));
    }
}
