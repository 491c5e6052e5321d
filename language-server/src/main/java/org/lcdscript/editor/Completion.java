package org.lcdscript.editor;

import org.lcdscript.grammar.Edit;
import org.lcdscript.grammar.Span;

/**
 * One thing that can be typed at the cursor.
 *
 * @param detail a few words to show beside the label
 * @param documentation plain text; may be empty
 */
public record Completion(Kind kind, String label, String detail, String documentation, Edit edit) {
    /** What is offered. */
    public enum Kind {
        STATEMENT,
        MODULE,
        OPTION,
        WORD,
        CODE,
        CONSTANT,
        VARIABLE,
        GLYPH,
        SCREEN,
        FILE,
        FOLDER
    }

    static Completion of(Kind kind, String label, String detail, Span replaced) {
        return new Completion(kind, label, detail, "", new Edit(replaced, label));
    }

    /** What typing is matched against. A code is found by its meaning too: "clear" finds 0x01. */
    public String filterText() {
        return kind == Kind.CODE ? label + " " + detail : label;
    }
}
