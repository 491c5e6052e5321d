package org.lcdscript.grammar;

/** How much text the parser takes. Past one of these it reports a limit, so that memory and stack stay bounded. */
public final class SyntaxLimits {
    public static final int CHARACTERS = 8_000_000;
    public static final int TOKENS = 1_500_000;
    public static final int TOKENS_PER_STATEMENT = 200_000;
    public static final int OPERATORS_PER_VALUE = 200;
    public static final int BLOCK_DEPTH = 50;
    public static final int ERRORS = 1_000;

    private SyntaxLimits() {}
}
