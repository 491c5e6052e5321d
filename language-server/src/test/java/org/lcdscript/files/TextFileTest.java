package org.lcdscript.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final String TEXT = "init\r\nprint \"21°C €\"\r\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void everyUsualEncodingGivesTheTextAndIsKept(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));

        TextFile file = TextFile.decode(bytes, "a.lcd");

        assertThat(file.text()).isEqualTo(TEXT);
        assertThat(file.encode(TEXT)).isEqualTo(bytes);
    }

    @Test
    void aStrayByteInUtf8IsNamedButWindows1252ThatHappensToBeUtf8IsRead() throws IOException {
        Charset legacy = Charset.forName("windows-1252");
        byte[] mixed = "print \"ZÃ¼rich\"\r\n// café".getBytes(legacy);

        assertThatThrownBy(() -> TextFile.decode(mixed, "a.lcd")).hasMessageContaining("UTF-8, but line 2");
        assertThat(TextFile.decode("// “CAFÉ” „Maß“".getBytes(legacy), "a.lcd").text())
                .isEqualTo("// “CAFÉ” „Maß“");
    }

    @Test
    void whatIsNotTextIsRefusedByName() {
        assertThatThrownBy(() -> TextFile.decode(TEXT.getBytes(Charset.forName("UTF-32LE")), "a.lcd"))
                .hasMessageContaining("a.lcd: it is not text");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.lcd"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("the disk is full");
                }))
                .hasMessageContaining("the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.lcd");
    }
}
