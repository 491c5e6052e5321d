package org.lcdscript.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lcdscript.launch.Shell.Result;
import org.lcdscript.testing.LspClient;

/** The command-line archive, unpacked away from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void unpack() throws Exception {
        // A cache that cannot be written, so that no test leaves work running in the background.
        shell = Shell.in(folder).with("XDG_CACHE_HOME", "/dev/null");
        Result unpacked = shell.run("""
                unzip -q "$ROOT/language-server/target/lcdscript.zip" -d 'my tools'
                ln -s 'my tools/lcdscript/bin/lcdscript' lcdscript
                """);
        assertThat(unpacked).as("unpacking (sudo apt-get install unzip)").isEqualTo(new Result(0, "", ""));
    }

    @Test
    void checksAndDrawsAScriptWithAccentsInItsPathInAnAsciiLocale() throws Exception {
        Result result = shell.run("""
                mv 'my tools' 'mes outils préférés'
                printf 'init\\nprint "21°C"\\n' > 'écran 1.lcd'
                'mes outils préférés/lcdscript/bin/lcdscript' render 'écran 1.lcd' --format text
                printf 'goto 0, 9\\n' >> 'écran 1.lcd'
                exec 'mes outils préférés/lcdscript/bin/lcdscript' check 'écran 1.lcd'
                """);

        assertThat(result.out()).startsWith("21°C").contains("écran 1.lcd:3:");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void runsTheExamplesThatItHolds() throws Exception {
        Result result = shell.run("./lcdscript render 'my tools/lcdscript/examples/hello.lcd' --format dots");

        assertThat(result.out()).matches("([#.]{80}\n){16}").contains("#");
        assertThat(result.status()).isZero();
    }

    @Test
    void servesAnEditorWithLinksIntoItsOwnManual() throws Exception {
        String uri = "untitled:new";
        try (var client = new LspClient(shell.command("./lcdscript", "lsp"))) {
            client.ask("initialize", Map.of("capabilities", Map.of()));
            client.open(uri, "init\nprint \"Hi\"\ngoto 0, 9\n");
            client.tell("lcd/subscribe", Map.of("uri", uri));

            JsonObject problem = client.diagnostics(uri, 1).get(0).getAsJsonObject();
            URI link = URI.create(
                    problem.getAsJsonObject("codeDescription").get("href").getAsString());
            assertThat(link.getPath()).endsWith("/my tools/lcdscript/docs/diagnostics.md");
            assertThat(Files.readString(Path.of(link.getPath()))).contains("### " + link.getFragment());
            assertThat(client.await("lcd/preview", uri, 1).toString()).contains("\"text\":[\"Hi");
        }
    }

    @Test
    void takesJavaHomeInAllItsFormsAndLooksPastAWrongOne() throws Exception {
        String home = System.getProperty("java.home");
        Shell withoutJava = shell.with("PATH", toolsButJava());
        for (Shell form : List.of(
                withoutJava.with("JAVA_HOME", home + "/bin"),
                withoutJava.with("JAVA_HOME", home + "/bin/java"),
                shell.with("JAVA_HOME", "/gone").with("PATH", home + "/bin:" + System.getenv("PATH")))) {
            assertThat(form.run("./lcdscript modules").out()).contains("AMC1602F");
        }
    }

    @Test
    void saysWhenThereIsNoJava() throws Exception {
        Result result =
                shell.with("PATH", toolsButJava()).with("JAVA_HOME", "/gone").run("./lcdscript modules");

        assertThat(result.err()).contains("no Java in JAVA_HOME (/gone) or on the PATH", "Install Java 17");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void namesAJavaThatIsTooOld() throws Exception {
        Result result = shell.run("""
                printf '#!/bin/sh\\necho java version \\\\"1.8.0_402\\\\" >&2\\n' > old-java
                chmod +x old-java
                JAVA_HOME=$PWD/old-java ./lcdscript modules
                """);

        assertThat(result.err()).contains("old-java is Java 8, which is too old");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void startsFromClassDataAfterItsFirstUseAndNotOnceTheJarHasChanged() throws Exception {
        Shell cached = Shell.in(folder);
        // Java 17 archives only its own classes if the jar's path has a space.
        cached.run("mv 'my tools' tools; ln -sf tools/lcdscript/bin/lcdscript lcdscript");
        String listSources = """
                _JAVA_OPTIONS=-Xlog:class+load:stderr ./lcdscript modules > /dev/null 2> loaded.txt
                grep 'org.lcdscript.cli.Main source' loaded.txt
                """;
        String awaitArchives = "until [ $(ls .cache/lcdscript/class-data/*/classes.jsa | wc -l) = %d ]"
                + " && ! ls -d .cache/lcdscript/class-data/*/scratch; do sleep 1; done";

        assertThat(cached.run(listSources).out()).contains("lcdscript.jar");
        cached.run(awaitArchives.formatted(1));
        assertThat(cached.run(listSources).out()).contains("shared objects file");

        cached.run("touch -t 200101010000 tools/lcdscript/lib/lcdscript.jar");
        assertThat(cached.run(listSources).out()).contains("lcdscript.jar");
        cached.run(awaitArchives.formatted(2));
    }

    private String toolsButJava() throws Exception {
        shell.run("""
                mkdir tools
                for tool in cksum dirname find ls mkdir readlink sed tr; do ln -s "$(command -v $tool)" tools; done
                """);
        return folder.resolve("tools").toString();
    }
}
