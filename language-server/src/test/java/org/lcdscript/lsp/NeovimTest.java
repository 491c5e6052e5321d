package org.lcdscript.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdscript.testing.Outside;

/** The real server under a client that we did not write, set up with the text in the manual. */
class NeovimTest {
    @Test
    void checksExplainsCompletesAndEditsAScript(@TempDir Path home) throws Exception {
        Path neovim = Outside.program("nvim", "neovim");
        String manual = Files.readString(Outside.ROOT.resolve("docs/editors.md"));
        Files.writeString(home.resolve("init.lua"), manual.replaceFirst("(?s).*```lua\n(.*?)```.*", "$1"));
        try (InputStream session = getClass().getResourceAsStream("neovim-session.lua")) {
            Files.copy(session, home.resolve("session.lua"));
        }
        Path launcher = Files.writeString(
                home.resolve("lcdscript"), "#!/bin/sh\nexec \"$JAVA\" org.lcdscript.cli.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Path script = Files.writeString(
                home.resolve("a script.lcd"), "init\ndefchar dot 4\n  GOTO 3,1\nprint \"{dot}\"\n/* 😀 */ print dt\n");

        Path output = home.resolve("output");
        var command = new ProcessBuilder(
                        neovim.toString(),
                        "--headless",
                        "-n",
                        "-i",
                        "NONE",
                        "-u",
                        "init.lua",
                        script.toString(),
                        "-S",
                        "session.lua")
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        Map<String, String> environment = command.environment();
        environment.keySet().removeIf(name -> name.startsWith("XDG_"));
        environment.put("HOME", home.toString());
        environment.put("PATH", home + File.pathSeparator + System.getenv("PATH"));
        environment.put(
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
        environment.put("CLASSPATH", System.getProperty("java.class.path"));
        Process editor = command.start();
        try {
            assertThat(editor.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            editor.destroyForcibly();
        }

        // Neovim's columns count bytes, and the emoji has four.
        assertThat(Files.readString(output))
                .doesNotContain("failure")
                .contains("diagnostic: 4:17 Nothing is named dt", "completion: dot")
                .containsPattern("hover: .*Set DDRAM Address.*0xC3");
        assertThat(Files.readString(script))
                .isEqualTo("init\ndefchar spot 4\ngoto 3, 1\nprint \"{spot}\"\n/* 😀 */ print spot\n");
    }
}
