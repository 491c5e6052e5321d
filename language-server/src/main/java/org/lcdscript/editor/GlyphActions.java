package org.lcdscript.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.grammar.Edit;
import org.lcdscript.grammar.Expr;
import org.lcdscript.grammar.Fix;
import org.lcdscript.grammar.LineIndex;
import org.lcdscript.grammar.Script;
import org.lcdscript.grammar.Span;
import org.lcdscript.grammar.Statement;

/** Converts a glyph between numbers and dot art, and turns a pasted Arduino array into a {@code defchar}. */
public final class GlyphActions {
    private static final Pattern C_ARRAY = Pattern.compile(
            "\\b(?:(?:static|const|unsigned|PROGMEM)[ \\t]+){0,4}(?:byte|uint8_t|char|int)[ \\t]+(?:PROGMEM[ \\t]+)?(\\w+)"
                    + "\\s*\\[[\\w ]*]\\s*(?:PROGMEM\\s*)?=\\s*(\\{[^{}]*})(?:[ \\t]*;)?");

    /** How far from the cursor an array may start or end. */
    private static final int REACH = 1500;

    private GlyphActions() {}

    public static List<Fix> at(Analysis analysis, int offset) {
        var actions = new ArrayList<Fix>();
        for (Statement statement : analysis.script().pathTo(offset)) {
            if (statement instanceof Statement.Defchar defchar) {
                var glyph = new GlyphText(analysis.script(), analysis.lines(), defchar);
                if (glyph.isLiteral() && glyph.has(Expr.Int.class)) {
                    glyph.asArt().ifPresent(edit -> actions.add(new Fix("Convert to dot art", List.of(edit))));
                }
                if (glyph.isLiteral() && glyph.has(Expr.Dots.class)) {
                    actions.add(new Fix("Convert to numbers", List.of(glyph.asNumbers())));
                }
            }
        }
        return actions;
    }

    /** The fix for a C array of glyph rows at the cursor, which is a syntax error until then. */
    static Optional<Fix> pastedArray(Analysis analysis, int offset) {
        String text = analysis.text();
        return C_ARRAY.matcher(text)
                .region(Math.max(0, offset - REACH), Math.min(text.length(), offset + REACH))
                .results()
                .filter(array -> array.start() <= offset && offset <= array.end())
                .findFirst()
                .flatMap(array -> {
                    String indent = analysis.lines().indent(array.start());
                    String source = indent + "defchar " + array.group(1) + " " + array.group(2)
                            + analysis.lines().lineEnd();
                    return asArt(source)
                            .map(art -> new Fix(
                                    "Convert the array to a defchar",
                                    new Span(array.start(), array.end()),
                                    art.strip()));
                });
    }

    private static Optional<String> asArt(String source) {
        Script script = Script.parse(source);
        if (script.errors().isEmpty() && script.statements().get(0) instanceof Statement.Defchar defchar) {
            var glyph = new GlyphText(script, new LineIndex(source), defchar);
            if (glyph.isLiteral()) {
                return glyph.asArt().map(edit -> Edit.apply(source, List.of(edit)));
            }
        }
        return Optional.empty();
    }
}
