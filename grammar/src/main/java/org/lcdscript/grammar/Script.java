package org.lcdscript.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A parsed text. Any text has one: what could not be read is an {@link Statement.Invalid} and an error.
 *
 * @param comments where the comments are, in order
 */
public record Script(String text, List<Statement> statements, List<Span> comments, List<SyntaxError> errors) {
    public static Script parse(String text) {
        return parse(text, () -> {});
    }

    /** {@code checkpoint} is called before each statement, and may throw to abandon the work. */
    public static Script parse(String text, Runnable checkpoint) {
        return new ScriptParser(text, checkpoint).parse();
    }

    /** Visits every statement in the order of the text, a block before those inside it. */
    public void walk(Consumer<Statement> visitor) {
        walk(statements, visitor);
    }

    private static void walk(List<Statement> statements, Consumer<Statement> visitor) {
        for (Statement statement : statements) {
            visitor.accept(statement);
            walk(statement.body(), visitor);
        }
    }

    /** The statements whose span touches that offset, outermost first. */
    public List<Statement> pathTo(int offset) {
        var path = new ArrayList<Statement>();
        List<Statement> level = statements;
        for (int i = 0; i < level.size(); i++) {
            if (level.get(i).span().touches(offset)) {
                path.add(level.get(i));
                level = level.get(i).body();
                i = -1;
            }
        }
        return path;
    }
}
