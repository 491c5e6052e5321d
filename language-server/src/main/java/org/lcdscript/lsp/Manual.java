package org.lcdscript.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdscript.diagnostic.Code;

/** Links into the documentation, which every installation has in a {@code docs} folder near the jar. */
final class Manual {
    private static final int LEVELS = 3;
    private static final Optional<String> DIAGNOSTICS = find("diagnostics.md");

    private Manual() {}

    static Optional<String> entry(Code code) {
        return DIAGNOSTICS.map(page -> page + "#" + code.id());
    }

    private static Optional<String> find(String page) {
        return Uris.path(Manual.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString())
                .stream()
                .flatMap(jar -> Stream.iterate(jar.getParent(), Objects::nonNull, Path::getParent)
                        .limit(LEVELS))
                .map(folder -> folder.resolve("docs").resolve(page))
                .filter(Files::isRegularFile)
                .map(file -> file.toUri().toString())
                .findFirst();
    }
}
