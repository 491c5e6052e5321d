package org.lcdscript.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdscript.testing.Scripts.working;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdscript.export.Destination.Outcome;
import org.lcdscript.files.FileException;

class DestinationTest {
    @TempDir
    Path folder;

    private Map<Path, Outcome> export(String script, Target target) throws FileException {
        return Destination.write(Firmware.of(working(script), target, "panel.lcd", "sketch"), folder);
    }

    @Test
    void replacesItsOwnFilesEvenAfterGitHasChangedTheirLineEnds() throws Exception {
        export("init\nprint \"old\"", Target.C);
        Path source = folder.resolve("panel.c");
        Files.writeString(source, Files.readString(source).replace("\n", "\r\n"));

        export("init\nprint \"new\"", Target.C);

        assertThat(Files.readString(source)).contains("\"new\"").doesNotContain("\"old\"");
    }

    @Test
    void writesNothingIfOneFileIsSomeoneElses() throws Exception {
        Path header = Files.writeString(folder.resolve("panel.h"), "// mine");

        assertThatThrownBy(() -> export("init", Target.C)).hasMessageContaining("LCDScript did not generate it");
        assertThat(header).hasContent("// mine");
        assertThat(folder.resolve("panel.c")).doesNotExist();
    }

    @Test
    void keepsAGeneratedFileThatWasEdited() throws Exception {
        export("init", Target.MICROPYTHON);
        Path module = Files.writeString(folder.resolve("panel.py"), "tweak = 1\n", StandardOpenOption.APPEND);

        assertThatThrownBy(() -> export("init", Target.MICROPYTHON)).hasMessageContaining("it has been edited");
        assertThat(Files.readString(module)).endsWith("tweak = 1\n");
    }

    @Test
    void anEditedSketchStaysWhileItsHeaderFollowsTheScript() throws Exception {
        export("init", Target.ARDUINO);
        Path sketch = Files.writeString(folder.resolve("sketch.ino"), "// mine\n", StandardOpenOption.APPEND);
        Path header = folder.resolve("panel.h");

        assertThat(export("init\nprint \"new\"", Target.ARDUINO))
                .isEqualTo(Map.of(sketch, Outcome.KEPT, header, Outcome.WRITTEN));
        assertThat(export("module hd44780 bus=i2c\ninit", Target.ARDUINO)).containsEntry(sketch, Outcome.KEPT_STALE);
        assertThat(Files.readString(sketch)).endsWith("// mine\n");
    }
}
