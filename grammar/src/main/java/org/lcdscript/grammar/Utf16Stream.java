package org.lcdscript.grammar;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Feeds the lexer UTF-16 units. ANTLR's own streams count code points, which would shift spans after an emoji. */
final class Utf16Stream implements CharStream {
    private final String text;
    private int index;

    Utf16Stream(String text) {
        this.text = text;
    }

    @Override
    public int LA(int distance) {
        int at = index + (distance > 0 ? distance - 1 : distance);
        return at < 0 || at >= text.length() ? EOF : text.charAt(at);
    }

    @Override
    public void consume() {
        index++;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int newIndex) {
        index = newIndex;
    }

    @Override
    public int size() {
        return text.length();
    }

    @Override
    public String getText(Interval interval) {
        return text.substring(Math.min(interval.a, size()), Math.min(interval.b + 1, size()));
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {}

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }
}
