package org.lcdscript.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be read or written. The message names it and the cause, for the user. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean tooLarge;

    public FileException(String message) {
        this(message, false);
    }

    private FileException(String message, boolean tooLarge) {
        super(message);
        this.tooLarge = tooLarge;
    }

    public static FileException tooLarge(String message) {
        return new FileException(message, true);
    }

    /** Puts a failure into words, such as "Cannot read a.lcd: there is no such file". */
    public static FileException cannot(String verb, Object file, IOException cause) {
        if (cause instanceof FileException worded) {
            return worded;
        }
        return new FileException("Cannot " + verb + " " + file + ": " + reason(cause));
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the file system refused" : reason;
    }

    /** Whether the file is sound, but passes a limit. */
    public boolean isTooLarge() {
        return tooLarge;
    }
}
