package org.lcdscript.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The one place where URIs become paths. What goes back to the editor is always its own spelling. */
final class Uris {
    private static final Pattern DRIVE = Pattern.compile("^/[A-Za-z]:");

    private Uris() {}

    /** Empty for what is not a file, such as an untitled document. */
    static Optional<Path> path(String uri) {
        try {
            URI parsed = new URI(uri.replace(" ", "%20"));
            if (!"file".equalsIgnoreCase(parsed.getScheme()) || parsed.getPath() == null) {
                return Optional.empty();
            }
            String host = parsed.getAuthority() == null || parsed.getAuthority().equals("localhost")
                    ? null
                    : parsed.getAuthority();
            return Optional.of(Path.of(URI.create(new URI("file", host, parsed.getPath(), null, null).toASCIIString()))
                    .normalize());
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Equal for two spellings of one document, such as {@code c%3A} and {@code C:}. */
    static String key(String uri) {
        try {
            URI parsed = new URI(uri.replace(" ", "%20"));
            if (parsed.getPath() == null) {
                return uri;
            }
            String path = DRIVE.matcher(parsed.getPath())
                    .replaceFirst(drive -> drive.group().toLowerCase(Locale.ROOT));
            String query = parsed.getQuery() == null ? "" : "?" + parsed.getQuery();
            return parsed.getScheme() + "://" + Objects.toString(parsed.getAuthority(), "") + path + query;
        } catch (URISyntaxException e) {
            return uri;
        }
    }
}
