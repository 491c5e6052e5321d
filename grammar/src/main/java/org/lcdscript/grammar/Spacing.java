package org.lcdscript.grammar;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.lcdscript.grammar.generated.LcdLexer;

/** How the formatter writes each token. A sign or word has several roles, so the tree decides. */
final class Spacing {
    /** The offsets at which a token follows the one before it with no space. */
    private final BitSet glued = new BitSet();

    /** The offsets at which a word belongs to the language, and is no name. */
    private final BitSet lowerCase = new BitSet();

    Spacing(List<Statement> statements) {
        statements.forEach(this::mark);
    }

    boolean glued(Token before, Token token) {
        return switch (token.getType()) {
            case LcdLexer.COMMA, LcdLexer.COLON, LcdLexer.SEMICOLON, LcdLexer.RPAREN -> true;
            case LcdLexer.EQUALS ->
                glued.get(token.getStartIndex())
                        || (before.getType() == LcdLexer.SLOT && lowerCase.get(before.getStartIndex()));
            case LcdLexer.RBRACE -> before.getType() == LcdLexer.LBRACE;
            default ->
                before.getType() == LcdLexer.LPAREN
                        || before.getType() == LcdLexer.GREATER
                        || glued.get(token.getStartIndex())
                        || (token.getType() == LcdLexer.LPAREN && glued.get(before.getStopIndex() + 1));
        };
    }

    String spelling(Token token) {
        return lowerCase.get(token.getStartIndex()) ? token.getText().toLowerCase(Locale.ROOT) : token.getText();
    }

    private void mark(Statement statement) {
        lowerCase.set(statement.span().start());
        if (statement instanceof Statement.ModuleChoice module) {
            glue(module.name().span());
            module.settings().forEach(setting -> {
                markKey(setting.key(), setting.value().span());
                glue(setting.value().span());
            });
        } else if (statement instanceof Statement.Command command) {
            command.options()
                    .forEach(option -> markKey(option.key(), option.value().span()));
        } else if (statement instanceof Statement.Defchar defchar && defchar.slot() != null) {
            int slot = defchar.slot().span().start();
            lowerCase.set(defchar.name().span().end(), slot);
            glued.set(slot);
        } else if (statement instanceof Statement.Repeat repeat && repeat.counter() != null) {
            lowerCase.set(repeat.count().span().end(), repeat.counter().span().start());
        } else if (statement instanceof Statement.Screen screen) {
            glued.set(screen.name().span().end());
        } else if (statement instanceof Statement.Show show) {
            glued.set(show.name().span().end());
        }
        statement.values().forEach(value -> value.walk(this::mark));
        statement.body().forEach(this::mark);
    }

    private void markKey(Name key, Span value) {
        lowerCase.set(key.span().start());
        glued.set(key.span().end(), value.start() + 1);
    }

    private void mark(Expr value) {
        if (value instanceof Expr.Time) {
            glue(value.span());
            lowerCase.set(value.span().start(), value.span().end());
        } else if (value instanceof Expr.Unary unary) {
            glued.set(unary.operand().span().start());
        }
    }

    private void glue(Span span) {
        glued.set(span.start() + 1, span.end());
    }
}
