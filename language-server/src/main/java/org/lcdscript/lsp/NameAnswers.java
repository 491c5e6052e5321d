package org.lcdscript.lsp;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.lcdscript.editor.Mentions;
import org.lcdscript.editor.Mentions.Mention;
import org.lcdscript.editor.Rename;

/** Definition, references and rename, in LSP's terms. */
final class NameAnswers {
    private NameAnswers() {}

    static void announce(ServerCapabilities capabilities, ClientCapabilities client) {
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        boolean prepares = Optional.ofNullable(client.getTextDocument())
                .map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
        if (prepares) {
            capabilities.setRenameProvider(new RenameOptions(true));
        } else {
            capabilities.setRenameProvider(true);
        }
    }

    static List<Location> definition(Question question, Position position) {
        return locations(question, position, Mention::declares);
    }

    static List<Location> references(Question question, ReferenceParams params) {
        boolean all = params.getContext().isIncludeDeclaration();
        return locations(question, params.getPosition(), mention -> all || !mention.declares());
    }

    private static List<Location> locations(Question question, Position position, Predicate<Mention> wanted) {
        return mentions(question, position)
                .filter(wanted)
                .map(mention -> new Location(question.uri(), question.range(mention.span())))
                .toList();
    }

    static List<DocumentHighlight> highlights(Question question, Position position) {
        return mentions(question, position)
                .map(mention -> new DocumentHighlight(
                        question.range(mention.span()),
                        mention.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    private static Stream<Mention> mentions(Question question, Position position) {
        return new Mentions(question.analysis()).sameAs(question.offset(position)).stream();
    }

    static Optional<Range> renameable(Question question, Position position) {
        return new Mentions(question.analysis())
                .at(question.offset(position))
                .map(mention -> question.range(mention.span()));
    }

    static WorkspaceEdit rename(Question question, RenameParams params) {
        Rename rename = Rename.at(question.analysis(), question.offset(params.getPosition()), params.getNewName());
        if (rename instanceof Rename.Refused refused) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, refused.reason(), null));
        }
        return question.change(((Rename.Done) rename).edits());
    }
}
