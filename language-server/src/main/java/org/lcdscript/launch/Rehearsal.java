package org.lcdscript.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Uses LCDScript as people do, from the command line and from an editor, to learn which classes that loads. */
final class Rehearsal {
    private static final String CHARACTERS = """
            module AMC1602F bus=4
            const pause = 250ms
            init
            defchar dot {
              .###.
            }
            defchar bar 0x1F, 0x1F
            screen status(value: >4) {
              goto 0, 1
              print "{value}°C {dot}{bar} Ä"
            }
            repeat 2 as i {
              show status(i * 2 + 1)
              sleep pause
            }
            cmd 0x8F
            print "past the edge"
            """;

    private static final String DRAWING = """
            init
            image 0, 0, "dots.png"
            line 0, 0, 20, 9
            fill 0, 20, 8, 8
            print "Text"
            """;

    private final List<String> java;
    private final String jar;
    private final Path scratch;
    private final Set<String> classes = new LinkedHashSet<>();

    Rehearsal(List<String> java, String jar, Path scratch) {
        this.java = java;
        this.jar = jar;
        this.scratch = scratch;
    }

    /** The lines of a class list. The editor's come first, so that what it needs lies together in the archive. */
    Set<String> loadedClasses() throws IOException, InterruptedException {
        Path script = Files.writeString(scratch.resolve("characters.lcd"), CHARACTERS);
        Process render = start("render", "characters.lcd", "--format", "png", "-o", "dots.png");
        render.waitFor();
        Process server = start("lsp");
        try {
            edit(new EditorStandIn(server), script.toUri().toString());
            server.waitFor();
        } finally {
            server.destroy();
        }
        Process check = start("check", "characters.lcd");
        check.getInputStream().transferTo(OutputStream.nullOutputStream());
        check.waitFor();

        for (String command : List.of("lsp", "check", "render")) {
            // From Java 18 on, each line has a number that would clash with those of the other lists.
            Files.readAllLines(scratch.resolve(command + ".list"))
                    .forEach(line -> classes.add(line.replaceFirst(" id: \\d+$", "")));
        }
        return classes;
    }

    private static void edit(EditorStandIn editor, String uri) throws IOException {
        Map<String, ?> document = Map.of("uri", uri);
        Map<String, ?> start = Map.of("line", 0, "character", 0);
        Map<String, ?> inGoto = Map.of("textDocument", document, "position", Map.of("line", 8, "character", 4));
        Map<String, ?> range = Map.of("start", start, "end", Map.of("line", 16, "character", 0));

        editor.ask("initialize", Map.of("capabilities", Map.of(), "initializationOptions", Map.of("status", true)));
        editor.tell("initialized", Map.of());
        editor.tell(
                "textDocument/didOpen",
                Map.of(
                        "textDocument",
                        Map.of("uri", uri, "languageId", "lcdscript", "version", 1, "text", CHARACTERS)));
        editor.tell("lcd/subscribe", document);
        editor.await("lcd/preview");
        editor.ask("textDocument/hover", inGoto);
        editor.ask("textDocument/completion", inGoto);
        editor.ask("textDocument/inlayHint", Map.of("textDocument", document, "range", range));
        editor.ask("textDocument/semanticTokens/full", Map.of("textDocument", document));
        editor.ask("lcd/moment", Map.of("uri", uri, "at", Map.of("line", 9)));

        int version = 1;
        for (Map<String, ?> change : List.of(
                Map.of("range", Map.of("start", start, "end", start), "text", "goto 1,\n"),
                Map.of("text", "module t6963c\n" + DRAWING),
                Map.of("text", "module TM128160CKFWG\n" + DRAWING))) {
            editor.tell(
                    "textDocument/didChange",
                    Map.of(
                            "textDocument",
                            Map.of("uri", uri, "version", ++version),
                            "contentChanges",
                            List.of(change)));
            editor.await("lcd/preview");
        }
        editor.ask("shutdown", Map.of());
        editor.tell("exit", Map.of());
    }

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of("-XX:DumpLoadedClassList=" + args[0] + ".list", "-jar", jar));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
