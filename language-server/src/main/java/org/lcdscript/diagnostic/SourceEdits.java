package org.lcdscript.diagnostic;

import java.util.List;
import org.lcdscript.grammar.Edit;
import org.lcdscript.grammar.Fix;
import org.lcdscript.grammar.LineIndex;
import org.lcdscript.grammar.Span;

/** Makes edits that fit into the text around them. */
public record SourceEdits(String text, LineIndex lines) {
    private static final int LONGEST_QUOTE = 48;
    /** Puts a statement, or several lines, before another statement. */
    public Edit insertBefore(Span statement, String inserted) {
        String lineBreak = lines.lineEnd() + lines.indent(statement.start());
        return new Edit(Span.at(statement.start()), inserted.replace("\n", lineBreak) + lineBreak);
    }

    public Fix addBefore(Span statement, String inserted) {
        return new Fix("Add '" + inserted + "'", List.of(insertBefore(statement, inserted)));
    }

    /** Breaks a statement's list of values in two before one of them, with another statement between. */
    public Fix addInside(Span statement, Span value, String inserted) {
        String keyword = statement.of(text).split("\\P{L}", 2)[0];
        String lineBreak = lines.lineEnd() + lines.indent(statement.start());
        var comma = new Span(Math.max(statement.start(), text.lastIndexOf(',', value.start())), value.start());
        return new Fix("Add '" + inserted + "'", comma, lineBreak + inserted + lineBreak + keyword + " ");
    }

    public Fix addAtEnd(String inserted) {
        boolean endsLine = text.endsWith("\n") || text.endsWith("\r");
        String line = endsLine ? inserted + lines.lineEnd() : lines.lineEnd() + inserted;
        return new Fix("Add '" + inserted + "'", Span.at(text.length()), line);
    }

    /** Starts a new row at a letter of a statement's string, or at the space before its word. */
    public List<Fix> breakLine(Span statement, Span letter) {
        int quote = text.lastIndexOf('"', letter.start() - 1);
        if (!statement.covers(letter) || quote < statement.start()) {
            return List.of();
        }
        int space = text.lastIndexOf(' ', letter.start());
        var here = new Fix("Break the line here", Span.at(letter.start()), "\\n");
        return space > quote + 1
                ? List.of(new Fix("Break the line before this word", new Span(space, space + 1), "\\n"), here)
                : List.of(here);
    }

    /** As much of a statement as is on its first line. */
    public Span firstLine(Span statement) {
        return new Span(
                statement.start(),
                Math.min(
                        statement.end(),
                        lines.span(lines.line(statement.start())).end()));
    }

    /** Names a statement in a message: "'clear' on line 7". */
    public String cite(Span statement) {
        return "'" + quote(statement) + "' on line " + (lines.line(statement.start()) + 1);
    }

    /** The source of a span, cut if it is long. */
    public String quote(Span span) {
        String source = firstLine(span).of(text);
        return source.codePointCount(0, source.length()) > LONGEST_QUOTE
                ? source.substring(0, source.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                : source;
    }

    /** Removes a statement, and its line if nothing else is on it. */
    public Edit remove(Span statement) {
        int last = lines.line(statement.end());
        int start = lines.span(lines.line(statement.start())).start();
        int end = lines.offset(last + 1, 0);
        String rest = text.substring(start, statement.start()) + text.substring(statement.end(), end);
        return new Edit(rest.replace(';', ' ').isBlank() ? new Span(start, end) : statement, "");
    }
}
