package org.lcdscript.editor;

import java.util.ArrayList;
import java.util.List;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.grammar.Expr;
import org.lcdscript.grammar.Span;

/** A colour that the script spells out. */
public record Swatch(Span span, int rgb) {
    public static List<Swatch> in(Analysis analysis) {
        var swatches = new ArrayList<Swatch>();
        analysis.script()
                .walk(statement -> statement
                        .values()
                        .forEach(value -> value.walk(part -> {
                            if (part instanceof Expr.Rgb color) {
                                swatches.add(new Swatch(color.span(), color.rgb()));
                            }
                        })));
        return swatches;
    }

    public static String spell(int rgb) {
        return "#" + Figures.digits(rgb, 6);
    }
}
