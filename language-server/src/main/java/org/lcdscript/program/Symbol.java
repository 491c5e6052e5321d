package org.lcdscript.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdscript.grammar.Name;
import org.lcdscript.grammar.Span;
import org.lcdscript.grammar.Statement;

/** Something that a script names. Two symbols are the same only if they are one object. */
public final class Symbol {
    /** What a name stands for. */
    public enum Kind {
        CONSTANT,
        COUNTER,
        FIELD,
        GLYPH,
        SCREEN
    }

    private final Kind kind;
    private final Name name;
    private final Statement declaration;
    private final Span scope;
    private final List<Span> mentions = new ArrayList<>();
    private @Nullable Operand value;

    Symbol(Kind kind, Name name, Statement declaration, Span scope) {
        this.kind = kind;
        this.name = name;
        this.declaration = declaration;
        this.scope = scope;
        mentions.add(name.span());
    }

    public Kind kind() {
        return kind;
    }

    /** The name where it is first declared. */
    public Name name() {
        return name;
    }

    public Statement declaration() {
        return declaration;
    }

    /** Where it can be used. Screens also see the top level's later constants. */
    public Span scope() {
        return scope;
    }

    /** Every place that spells the name, the declaration first. */
    public List<Span> mentions() {
        return Collections.unmodifiableList(mentions);
    }

    /** A constant's value; empty for other symbols, and if it has an error. */
    public Optional<Operand> value() {
        return Optional.ofNullable(value);
    }

    void mention(Span span) {
        if (!span.equals(name.span())) {
            mentions.add(span);
        }
    }

    void define(Operand operand) {
        value = operand;
    }
}
