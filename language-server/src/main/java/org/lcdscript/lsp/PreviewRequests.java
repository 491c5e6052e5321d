package org.lcdscript.lsp;

import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import org.lcdscript.emulator.profile.Profiles;
import org.lcdscript.preview.At;
import org.lcdscript.preview.Film;
import org.lcdscript.preview.Inside;
import org.lcdscript.preview.Moment;
import org.lcdscript.preview.Transfer;
import org.lcdscript.render.Gif;

/** The {@code lcd/*} messages about a run. */
public final class PreviewRequests {
    private static final int MOST_TRANSFERS = 500;

    /** The parameters of all these messages; each reads those that it needs. */
    public record Query(
            @Nullable String uri,
            @Nullable At at,
            int x,
            int y,
            int from,
            int count,
            @Nullable String format) {
        At moment() {
            return at == null ? At.END : at;
        }
    }

    /** A file, in base64. */
    public record Rendering(String data) {
        Rendering(byte[] bytes) {
            this(Base64.getEncoder().encodeToString(bytes));
        }
    }

    /** A built-in module. */
    public record Part(String name, String description) {}

    private final Documents documents;

    PreviewRequests(Documents documents) {
        this.documents = documents;
    }

    @JsonNotification("lcd/subscribe")
    public void subscribe(Query query) {
        documents.subscribe(uri(query), true);
    }

    @JsonNotification("lcd/unsubscribe")
    public void unsubscribe(Query query) {
        documents.subscribe(uri(query), false);
    }

    @JsonRequest("lcd/moment")
    public CompletableFuture<@Nullable Moment> moment(Query query) {
        return ask(query, film -> film.moment(query.moment()));
    }

    @JsonRequest("lcd/dot")
    public CompletableFuture<Film.@Nullable Dot> dot(Query query) {
        return ask(query, film -> film.dot(query.moment(), query.x(), query.y()));
    }

    @JsonRequest("lcd/inspect")
    public CompletableFuture<@Nullable Inside> inspect(Query query) {
        return ask(query, film -> film.inside(query.moment()));
    }

    @JsonRequest("lcd/transfers")
    public CompletableFuture<@Nullable List<Transfer>> transfers(Query query) {
        return ask(
                query,
                film -> IntStream.range(
                                Math.max(0, query.from()),
                                film.analysis().run().trace().size())
                        .limit(Math.max(0, Math.min(query.count(), MOST_TRANSFERS)))
                        .mapToObj(film::transfer)
                        .toList());
    }

    @JsonRequest("lcd/render")
    public CompletableFuture<@Nullable Rendering> render(Query query) {
        if ("png".equals(query.format())) {
            return ask(query, film -> new Rendering(film.png(query.moment())));
        }
        if (!"gif".equals(query.format())) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.InvalidParams, "The format is png or gif", null));
        }
        // A film takes seconds, and typing should go on meanwhile.
        CompletableFuture<@Nullable Supplier<byte[]>> job = ask(query, film -> {
            long until = film.time(query.moment());
            return () -> Gif.of(film.analysis().run(), until);
        });
        return job.thenApplyAsync(gif -> gif == null ? null : new Rendering(gif.get()));
    }

    @JsonRequest("lcd/modules")
    public CompletableFuture<List<Part>> modules() {
        return CompletableFuture.completedFuture(Profiles.names().stream()
                .map(name -> new Part(name, Profiles.named(name).description()))
                .toList());
    }

    private <T> CompletableFuture<@Nullable T> ask(Query query, Function<Film, @Nullable T> question) {
        return documents.askPreview(uri(query), revision -> question.apply(revision.film(() -> {})));
    }

    private static String uri(@Nullable Query query) {
        return query == null || query.uri() == null ? "" : query.uri();
    }
}
