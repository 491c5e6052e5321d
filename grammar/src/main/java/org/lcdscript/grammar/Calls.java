package org.lcdscript.grammar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.lcdscript.grammar.generated.LcdLexer;

/** Turns a line of firmware, such as {@code lcd.setCursor(0, 1)} or {@code delay(500)}, into its statement. */
final class Calls {
    private static final Map<String, Keyword> FUNCTIONS = Map.of(
            "wait", Keyword.SLEEP,
            "setcursor", Keyword.GOTO,
            "locate", Keyword.GOTO,
            "createchar", Keyword.DEFCHAR,
            "begin", Keyword.INIT,
            "write", Keyword.PRINT,
            "println", Keyword.PRINT,
            "command", Keyword.CMD,
            "loop", Keyword.REPEAT);

    private static final Map<String, String> DELAY_UNITS = Map.of(
            "delay", "ms",
            "delaymicroseconds", "us",
            "_delay_ms", "ms",
            "_delay_us", "us",
            "hal_delay", "ms",
            "sleep_ms", "ms",
            "sleep_us", "us");

    private Calls() {}

    /** The statement that does the work of a function, whose name is in lower case. */
    static Optional<Keyword> keyword(String function) {
        return Optional.ofNullable(DELAY_UNITS.containsKey(function) ? Keyword.SLEEP : FUNCTIONS.get(function));
    }

    /** The fix for a line whose function is named at {@code nameIndex}; none if its values would not carry over. */
    static Optional<Fix> rewrite(List<Token> line, int nameIndex, Keyword keyword) {
        Token name = line.get(nameIndex);
        List<Token> rest = line.subList(nameIndex + 1, line.size());
        boolean call = isParenthesised(rest);
        List<Token> values = call ? rest.subList(1, rest.size() - 1) : rest;
        String title = "Write " + keyword.word();
        if (call && keyword.mostValues() == 0) {
            return Optional.of(new Fix(title, Tokens.span(line), keyword.word()));
        }
        String function = name.getText().toLowerCase(Locale.ROOT);
        // Arduino's write(65) sends a code, where print would spell the number.
        boolean sendsCode =
                function.equals("write") && values.stream().noneMatch(token -> token.getType() == LcdLexer.STRING);
        if (call && (sendsCode || !takesAsTheyAre(keyword, values))) {
            return Optional.empty();
        }
        String unit = values.stream().anyMatch(Calls::hasUnit) ? null : DELAY_UNITS.get(function);
        String lead = keyword.word() + " ";
        if (unit != null && isDecimal(values)) {
            return Optional.of(new Fix(title, around(line, values, lead, unit)));
        }
        if (!call) {
            return Optional.of(new Fix(title, Tokens.span(line.get(0), name), keyword.word()));
        }
        return Optional.of(new Fix(
                title,
                unit != null ? around(line, values, lead + "(", ") * 1" + unit) : around(line, values, lead, "")));
    }

    /** Replaces all of a line but its values. */
    private static List<Edit> around(List<Token> line, List<Token> values, String before, String after) {
        Span whole = Tokens.span(line);
        Span kept = Tokens.span(values);
        return List.of(
                new Edit(new Span(whole.start(), kept.start()), before),
                new Edit(new Span(kept.end(), whole.end()), after));
    }

    private static boolean takesAsTheyAre(Keyword keyword, List<Token> values) {
        return !values.isEmpty() && !keyword.declares() && !keyword.needsBlock();
    }

    /** Whether the first token opens a parenthesis that the last one closes. */
    private static boolean isParenthesised(List<Token> tokens) {
        int open = 0;
        for (int i = 0; i < tokens.size(); i++) {
            int type = tokens.get(i).getType();
            open += type == LcdLexer.LPAREN ? 1 : type == LcdLexer.RPAREN ? -1 : 0;
            if (open <= 0) {
                return i > 0 && i == tokens.size() - 1;
            }
        }
        return false;
    }

    private static boolean isDecimal(List<Token> values) {
        return values.size() == 1 && values.get(0).getText().matches("[0-9.]+");
    }

    private static boolean hasUnit(Token token) {
        return token.getType() == LcdLexer.UNIT || token.getText().matches("[0-9].*[sS]");
    }
}
