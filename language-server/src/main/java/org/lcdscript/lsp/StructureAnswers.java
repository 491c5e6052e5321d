package org.lcdscript.lsp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Color;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.lcdscript.editor.CostHint;
import org.lcdscript.editor.Fold;
import org.lcdscript.editor.Outline;
import org.lcdscript.editor.Swatch;

/** The outline, folds, colours and cost hints, in LSP's terms. */
final class StructureAnswers {
    private StructureAnswers() {}

    static void announce(ServerCapabilities capabilities) {
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setColorProvider(true);
        capabilities.setInlayHintProvider(true);
    }

    static List<Either<SymbolInformation, DocumentSymbol>> outline(Question question, ClientCapabilities client) {
        boolean nests = Optional.ofNullable(client.getTextDocument())
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
        return Outline.of(question.analysis()).stream()
                .flatMap(entry -> nests
                        ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(nested(question, entry)))
                        : flat(question, entry).map(Either::<SymbolInformation, DocumentSymbol>forLeft))
                .toList();
    }

    private static DocumentSymbol nested(Question question, Outline entry) {
        return new DocumentSymbol(
                entry.name(),
                kind(entry),
                question.range(entry.span()),
                question.range(entry.selection()),
                entry.detail(),
                entry.children().stream().map(child -> nested(question, child)).toList());
    }

    @SuppressWarnings("deprecation") // It is the only form that some editors take.
    private static Stream<SymbolInformation> flat(Question question, Outline entry) {
        var symbol = new SymbolInformation(
                entry.name(), kind(entry), new Location(question.uri(), question.range(entry.span())));
        return Stream.concat(Stream.of(symbol), entry.children().stream().flatMap(child -> flat(question, child)));
    }

    private static SymbolKind kind(Outline entry) {
        return switch (entry.keyword()) {
            case MODULE -> SymbolKind.Module;
            case CONST -> SymbolKind.Constant;
            case DEFCHAR -> SymbolKind.Array;
            case SCREEN -> SymbolKind.Function;
            default -> SymbolKind.Namespace;
        };
    }

    static List<FoldingRange> folds(Question question) {
        return Fold.in(question.analysis()).stream()
                .map(fold -> {
                    var range = new FoldingRange(fold.firstLine(), fold.lastLine());
                    range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
                    return range;
                })
                .toList();
    }

    static List<ColorInformation> colors(Question question) {
        return Swatch.in(question.analysis()).stream()
                .map(swatch -> new ColorInformation(
                        question.range(swatch.span()),
                        new Color(level(swatch.rgb() >> 16), level(swatch.rgb() >> 8), level(swatch.rgb()), 1)))
                .toList();
    }

    static List<ColorPresentation> spellings(Color color) {
        int rgb = (octet(color.getRed()) << 16) | (octet(color.getGreen()) << 8) | octet(color.getBlue());
        return List.of(new ColorPresentation(Swatch.spell(rgb)));
    }

    private static double level(int octet) {
        return (octet & 0xFF) / 255.0;
    }

    private static int octet(double level) {
        return (int) Math.round(Math.max(0, Math.min(1, level)) * 255);
    }

    static List<InlayHint> costs(Question question, Range range) {
        return CostHint.in(question.analysis(), question.positions().span(range)).stream()
                .map(cost -> {
                    var hint =
                            new InlayHint(question.positions().position(cost.offset()), Either.forLeft(cost.label()));
                    hint.setPaddingLeft(true);
                    hint.setTooltip(cost.tooltip());
                    return hint;
                })
                .toList();
    }
}
