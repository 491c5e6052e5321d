package org.lcdscript.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.lcdscript.editor.GlyphActions;
import org.lcdscript.editor.QuickFixes;
import org.lcdscript.grammar.Fix;
import org.lcdscript.grammar.Formatter;
import org.lcdscript.grammar.Span;

/** Code actions and formatting, in LSP's terms. */
final class ChangeAnswers {
    private ChangeAnswers() {}

    static void announce(ServerCapabilities capabilities) {
        capabilities.setCodeActionProvider(
                new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite)));
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setDocumentRangeFormattingProvider(true);
    }

    static List<Either<Command, CodeAction>> actions(Question question, CodeActionParams params) {
        Span selection = question.positions().span(params.getRange());
        var actions = new ArrayList<Either<Command, CodeAction>>();
        if (wants(params, CodeActionKind.QuickFix)) {
            for (QuickFixes.QuickFix remedy : QuickFixes.in(question.analysis(), selection)) {
                CodeAction action = action(question, remedy.fix(), CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(Publisher.convert(remedy.diagnostic(), question.positions())));
                action.setIsPreferred(remedy.preferred());
                actions.add(Either.forRight(action));
            }
        }
        if (wants(params, CodeActionKind.RefactorRewrite)) {
            for (Fix fix : GlyphActions.at(question.analysis(), selection.start())) {
                actions.add(Either.forRight(action(question, fix, CodeActionKind.RefactorRewrite)));
            }
        }
        return actions;
    }

    private static boolean wants(CodeActionParams params, String kind) {
        List<String> only = params.getContext().getOnly();
        return only == null || only.isEmpty() || only.stream().anyMatch(kind::startsWith);
    }

    private static CodeAction action(Question question, Fix fix, String kind) {
        var action = new CodeAction(fix.title());
        action.setKind(kind);
        action.setEdit(question.change(fix.edits()));
        return action;
    }

    static List<TextEdit> format(Question question) {
        return question.edits(Formatter.edits(question.analysis().script()));
    }

    static List<TextEdit> format(Question question, Range range) {
        Span part = question.positions().span(range);
        return question.edits(Formatter.edits(question.analysis().script()).stream()
                .filter(edit -> edit.span().start() < part.end() && edit.span().end() >= part.start())
                .toList());
    }
}
