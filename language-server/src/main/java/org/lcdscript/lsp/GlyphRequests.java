package org.lcdscript.lsp;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import org.lcdscript.editor.Glyphs;

/** The {@code lcd/*} messages of the glyph editor. They read the current text, as their edits must fit it. */
public final class GlyphRequests {
    /** The parameters of these messages; each reads those that it needs. */
    public record Query(
            @Nullable String uri,
            int version,
            int index,
            @Nullable List<Integer> rows,
            @Nullable Position position,
            int code) {}

    /** The script's glyphs and the module's ROM. */
    public record Sheet(int version, int width, int height, List<Defined> defined, List<Glyphs.InRom> rom) {}

    /** One {@code defchar}. */
    public record Defined(String name, Range range, List<Integer> rows, boolean editable) {}

    private final Documents documents;

    GlyphRequests(Documents documents) {
        this.documents = documents;
    }

    @JsonRequest("lcd/glyphs")
    public CompletableFuture<@Nullable Sheet> glyphs(Query query) {
        return ask(
                query,
                (question, glyphs) -> new Sheet(
                        question.version(),
                        glyphs.width(),
                        glyphs.height(),
                        glyphs.defined().stream()
                                .map(glyph -> new Defined(
                                        glyph.name(), question.range(glyph.span()), glyph.rows(), glyph.editable()))
                                .toList(),
                        glyphs.rom()));
    }

    @JsonRequest("lcd/editGlyph")
    public CompletableFuture<@Nullable TextEdit> editGlyph(Query query) {
        return ask(query, (question, glyphs) -> {
            List<Integer> rows = query.rows();
            if (rows == null || rows.stream().anyMatch(Objects::isNull)) {
                throw invalid("rows is a list of numbers");
            }
            return question.version() == query.version()
                    ? glyphs.edit(query.index(), rows)
                            .map(question.positions()::edit)
                            .orElse(null)
                    : null;
        });
    }

    @JsonRequest("lcd/insertCharacter")
    public CompletableFuture<@Nullable TextEdit> insertCharacter(Query query) {
        return ask(query, (question, glyphs) -> {
            Position position = query.position();
            if (position == null || query.code() < 0 || query.code() > 0xFF) {
                throw invalid("It takes a position, and a code from 0 to 255");
            }
            return question.positions().edit(glyphs.insert(question.offset(position), query.code()));
        });
    }

    private <T> CompletableFuture<@Nullable T> ask(
            @Nullable Query query, BiFunction<Question, Glyphs, @Nullable T> answer) {
        String uri = query == null || query.uri() == null ? "" : query.uri();
        return Question.ask(documents, uri, question -> answer.apply(question, new Glyphs(question.analysis())));
    }

    private static ResponseErrorException invalid(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams, message, null));
    }
}
