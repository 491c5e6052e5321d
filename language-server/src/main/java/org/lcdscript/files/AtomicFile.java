package org.lcdscript.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Replaces a file all at once, or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes the bytes of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path path, byte[] bytes) throws FileException {
        write(path, out -> out.write(bytes));
    }

    /** Follows a link, and keeps the permissions of the file that it replaces. */
    public static void write(Path path, Content content) throws FileException {
        try {
            if (Files.isRegularFile(path)) {
                if (!Files.isWritable(path)) {
                    throw new AccessDeniedException(path.toString());
                }
                replace(path.toRealPath(), content);
            } else if (Files.exists(path)) {
                // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
                fill(path, content);
            } else {
                replace(path.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw FileException.cannot("write", path, e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft =
                target.resolveSibling(".lcdscript-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            fill(draft, content);
            PosixFileAttributeView posix = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (posix != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, posix.readAttributes().permissions());
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path path, Content content) throws IOException {
        try (var out = new BufferedOutputStream(Files.newOutputStream(path))) {
            content.writeTo(out);
        }
    }
}
