package org.lcdscript.grammar;

/** A word of the source, with its accents composed. */
public record Name(String text, Span span) {}
