package org.lcdscript.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lcdscript.files.FileException;

/** Expands the files and folders that a command is given. */
final class ScriptPaths {
    private ScriptPaths() {}

    /** What a command does with one script. */
    interface Visitor {
        void visit(Path script) throws IOException;
    }

    /** One unreadable file does not keep the others from their turn: it gets a complaint, and the result is false. */
    static boolean forEach(List<Path> paths, Terminal terminal, Visitor visitor) throws IOException {
        var failures = new ArrayList<FileException>();
        var scripts = new ArrayList<Path>();
        for (Path path : paths) {
            try {
                scripts.addAll(expand(path));
            } catch (FileException e) {
                failures.add(e);
            }
        }
        for (Path script : scripts) {
            try {
                visitor.visit(script);
            } catch (FileException e) {
                failures.add(e);
            }
        }
        failures.forEach(failure -> terminal.complain(String.valueOf(failure.getMessage())));
        return failures.isEmpty();
    }

    /** A file stands for itself, and a folder for the scripts in it, but not in its hidden folders. */
    private static List<Path> expand(Path path) throws FileException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        var scripts = new ArrayList<Path>();
        collect(path, scripts);
        if (scripts.isEmpty()) {
            throw new FileException("There is no .lcd file in " + path);
        }
        return scripts;
    }

    private static void collect(Path folder, List<Path> scripts) throws FileException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        } catch (IOException e) {
            throw FileException.cannot("read", folder, e);
        }
        for (Path entry : entries) {
            String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                collect(entry, scripts);
            } else if (name.endsWith(".lcd")) {
                scripts.add(entry);
            }
        }
    }
}
