package org.lcdscript.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads a whole file without trusting its size or kind: a pipe would hang, and a huge file would fill the heap. */
public final class BoundedFile {
    private BoundedFile() {}

    /** {@code name} is what messages call the file. */
    public static byte[] read(Path path, Object name, int mostMegabytes) throws FileException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                String kind = attributes.isDirectory() ? "a folder" : "not a regular file";
                throw new FileException("Cannot read " + name + ": it is " + kind);
            }
            if (attributes.size() > (long) mostMegabytes << 20) {
                throw FileException.tooLarge(name + " is larger than the limit of " + mostMegabytes + " MB");
            }
            return Files.readAllBytes(path);
        } catch (IOException e) {
            throw FileException.cannot("read", name, e);
        }
    }
}
