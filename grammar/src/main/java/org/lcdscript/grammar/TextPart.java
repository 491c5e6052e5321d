package org.lcdscript.grammar;

/** A piece of a string. */
public sealed interface TextPart {
    Span span();

    /** Letters that stand for themselves. An escaped one, such as {@code \"}, is a part of its own. */
    record Letters(Span span, String text) implements TextPart {}

    /** {@code \xNN}: a character code, unmapped. */
    record Code(Span span, int code) implements TextPart {}

    /** {@code \n}. */
    record NewLine(Span span) implements TextPart {}

    /** {@code {name}}. */
    record Insert(Span span, Name name) implements TextPart {}
}
