package org.lcdscript.program;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.diagnostic.Problem;
import org.lcdscript.files.BoundedFile;
import org.lcdscript.files.FileException;
import org.lcdscript.files.ScriptFolder;
import org.lcdscript.grammar.Span;

/** Loads one script's images. They are decoded again only when their files change. */
final class Images {
    private static final int MOST_CACHED = 256;

    private record Key(Path path, FileTime modified, long size, Bitmap.Conversion conversion) {}

    private static final Map<Key, SoftReference<Bitmap>> CACHE = new ConcurrentHashMap<>();

    private final ScriptFolder folder;
    private final Map<Key, Bitmap> loaded = new HashMap<>();
    private final Map<String, Diagnostic> failed = new HashMap<>();
    private long dots;

    Images(ScriptFolder folder) {
        this.folder = folder;
    }

    Bitmap load(String name, Span span, Bitmap.Conversion conversion) {
        Diagnostic failure = failed.get(name);
        if (failure != null) {
            throw new Problem(failure.code(), span, failure.message());
        }
        try {
            Path path = folder.find(name);
            return load(name, new Key(path, Files.getLastModifiedTime(path), Files.size(path), conversion));
        } catch (IOException e) {
            FileException worded = FileException.cannot("read", name, e);
            Code code = worded.isTooLarge()
                    ? Code.LIMIT
                    : e instanceof ImageDecoder.Damaged ? Code.UNSUPPORTED : Code.UNKNOWN_NAME;
            failure = new Diagnostic(code, span, String.valueOf(worded.getMessage()));
            failed.put(name, failure);
            throw new Problem(failure);
        }
    }

    private Bitmap load(String name, Key key) throws IOException {
        Bitmap bitmap = loaded.get(key);
        if (bitmap != null) {
            return bitmap;
        }
        if (dots >= Limits.ALL_IMAGE_DOTS) {
            throw FileException.tooLarge(
                    "The images before this one reach the limit of " + Limits.spell(Limits.ALL_IMAGE_DOTS) + " dots");
        }
        SoftReference<Bitmap> cached = CACHE.get(key);
        bitmap = cached == null ? null : cached.get();
        if (bitmap == null) {
            bitmap = ImageDecoder.decode(
                    BoundedFile.read(key.path(), name, Limits.IMAGE_MEGABYTES), name, key.conversion());
            if (CACHE.size() >= MOST_CACHED) {
                CACHE.clear();
            }
            CACHE.put(key, new SoftReference<>(bitmap));
        }
        dots += (long) bitmap.width() * bitmap.height();
        loaded.put(key, bitmap);
        return bitmap;
    }
}
