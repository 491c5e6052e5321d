package org.lcdscript.program;

import java.util.List;

/** A named piece of program. It can be shown above its declaration, so its parts are filled in later. */
public final class Screen {
    /** A fixed-width place for text. */
    public record Field(Symbol symbol, int width, boolean alignRight) {}

    private final Symbol symbol;
    private List<Field> fields = List.of();
    private List<Op> body = List.of();
    private boolean complete;

    Screen(Symbol symbol) {
        this.symbol = symbol;
    }

    public Symbol symbol() {
        return symbol;
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Op> body() {
        return body;
    }

    /** False if an error in its first line keeps it from being shown. */
    public boolean complete() {
        return complete;
    }

    void define(List<Field> fields, List<Op> body) {
        this.fields = fields;
        this.body = body;
        complete = true;
    }
}
