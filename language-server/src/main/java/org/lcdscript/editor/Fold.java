package org.lcdscript.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.grammar.LineIndex;
import org.lcdscript.grammar.Span;

/** Lines that can be folded into the first of them. */
public record Fold(int firstLine, int lastLine, boolean comment) {
    /** Blocks and glyphs, whose closing brace stays in view, and runs of comment lines. */
    public static List<Fold> in(Analysis analysis) {
        LineIndex lines = analysis.lines();
        var folds = new ArrayList<Fold>();
        analysis.script().walk(statement -> {
            int first = lines.line(statement.span().start());
            int last = lines.line(statement.span().end());
            if (last > first) {
                boolean braceAlone = startsLine(analysis, statement.span().end() - 1);
                folds.add(new Fold(first, braceAlone ? last - 1 : last, false));
            }
        });
        var comments = new ArrayDeque<Fold>();
        for (Span comment : analysis.script().comments()) {
            if (startsLine(analysis, comment.start())) {
                int first = lines.line(comment.start());
                boolean continues = !comments.isEmpty() && comments.getLast().lastLine() == first - 1;
                comments.add(new Fold(
                        continues ? comments.removeLast().firstLine() : first, lines.line(comment.end()), true));
            }
        }
        return Stream.concat(folds.stream(), comments.stream())
                .filter(fold -> fold.lastLine() > fold.firstLine())
                .sorted(Comparator.comparingInt(Fold::firstLine))
                .toList();
    }

    private static boolean startsLine(Analysis analysis, int offset) {
        return analysis.lines().column(offset)
                == analysis.lines().indent(offset).length();
    }
}
