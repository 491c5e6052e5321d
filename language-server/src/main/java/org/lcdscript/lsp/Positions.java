package org.lcdscript.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.lcdscript.grammar.Edit;
import org.lcdscript.grammar.LineIndex;
import org.lcdscript.grammar.Span;

/** Converts between offsets and LSP's positions. Both count UTF-16 units. */
record Positions(LineIndex lines) {
    int offset(Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        int end = offset(range.getEnd());
        return new Span(Math.min(start, end), Math.max(start, end));
    }

    Position position(int offset) {
        return new Position(lines.line(offset), lines.column(offset));
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.span()), edit.text());
    }
}
