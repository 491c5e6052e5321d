package org.lcdscript.grammar;

import java.util.List;

/** A value as written. */
public sealed interface Expr {
    Span span();

    record Int(Span span, long value) implements Expr {}

    record Time(Span span, long nanos) implements Expr {}

    record Rgb(Span span, int rgb) implements Expr {}

    /** A row of dot art in a defchar; bit 0 is its rightmost dot. */
    record Dots(Span span, int width, int bits) implements Expr {}

    /** A string; the span includes its quotes. */
    record Str(Span span, List<TextPart> parts) implements Expr {}

    record Reference(Name name) implements Expr {
        @Override
        public Span span() {
            return name.span();
        }
    }

    record Group(Span span, Expr inner) implements Expr {}

    /** {@code -operand}, or {@code ~operand}. */
    record Unary(Span span, boolean negate, Expr operand) implements Expr {}

    record Binary(Span span, Operator operator, Expr left, Expr right) implements Expr {}
}
