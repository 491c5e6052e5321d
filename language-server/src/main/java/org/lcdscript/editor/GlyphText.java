package org.lcdscript.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.grammar.Edit;
import org.lcdscript.grammar.Expr;
import org.lcdscript.grammar.Formatter;
import org.lcdscript.grammar.LineIndex;
import org.lcdscript.grammar.Script;
import org.lcdscript.grammar.Span;
import org.lcdscript.grammar.Statement;

/** Reads and rewrites the rows of a {@code defchar} whose rows are all spelt out as dot art or numbers. */
final class GlyphText {
    /** Narrower dot art is lined up with the left edge of a letter this wide. */
    private static final int LETTER_WIDTH = 5;

    private static final int WIDEST = 8;

    private final Script script;
    private final LineIndex lines;
    private final Statement.Defchar defchar;

    GlyphText(Script script, LineIndex lines, Statement.Defchar defchar) {
        this.script = script;
        this.lines = lines;
        this.defchar = defchar;
    }

    boolean isLiteral() {
        return defchar.rows().stream()
                .allMatch(row -> row instanceof Expr.Dots dots
                        ? dots.width() <= WIDEST
                        : row instanceof Expr.Int number && number.value() >> WIDEST == 0);
    }

    boolean has(Class<? extends Expr> notation) {
        return defchar.rows().stream().anyMatch(notation::isInstance);
    }

    /** Bit 0 is a row's rightmost dot. */
    List<Integer> rows() {
        int width = artWidth(List.of());
        return defchar.rows().stream()
                .map(row -> row instanceof Expr.Dots dots
                        ? dots.bits() << (width - dots.width())
                        : (int) ((Expr.Int) row).value())
                .toList();
    }

    /** How wide dot art must be to hold these rows, and be no narrower than it is. */
    private int artWidth(List<Integer> rows) {
        int width = LETTER_WIDTH;
        for (Expr row : defchar.rows()) {
            width = Math.max(width, row instanceof Expr.Dots dots ? dots.width() : 0);
        }
        for (int row : rows) {
            width = Math.max(width, Integer.SIZE - Integer.numberOfLeadingZeros(row));
        }
        return width;
    }

    /** Gives the glyph these rows, each in the notation that it has. Comments and layout stay. */
    Edit withRows(List<Integer> wanted) {
        Glyph glyph = Glyph.of(wanted.stream().mapToInt(row -> row).toArray());
        List<Expr> written = defchar.rows();
        int width = artWidth(wanted);
        if (written.isEmpty()) {
            return artBlock(glyph, Math.max(1, glyph.height()), width);
        }
        var edits = new ArrayList<Edit>();
        for (int i = 0; i < written.size(); i++) {
            edits.add(new Edit(written.get(i).span(), spellLike(written.get(i), glyph.row(i), width)));
        }
        Expr last = written.get(written.size() - 1);
        edits.addAll(appended(
                last,
                IntStream.range(written.size(), glyph.height())
                        .mapToObj(row -> spellLike(last, glyph.row(row), width))
                        .toList()));
        return joined(edits);
    }

    private String spellLike(Expr model, int row, int width) {
        String text = model.span().of(script.text());
        if (model instanceof Expr.Dots) {
            return Glyph.of(row).art(0, width);
        } else if (text.startsWith("0x") || text.startsWith("0X")) {
            String digits = Figures.digits(row, Math.min(2, text.length() - 2));
            boolean lowerCase = defchar.rows().stream()
                    .anyMatch(other -> other.span().of(script.text()).matches("0x.*[a-f].*"));
            return text.substring(0, 2) + (lowerCase ? digits.toLowerCase(Locale.ROOT) : digits);
        }
        int digits = text.toLowerCase(Locale.ROOT).indexOf('b') + 1;
        return digits == 0
                ? Integer.toString(row)
                : text.substring(0, digits)
                        + Figures.binary(row, Math.max(width, Math.min(WIDEST, text.length() - digits)));
    }

    /** Adds rows after the last one: a line each if the closing brace is on a later line, otherwise on the same one. */
    private List<Edit> appended(Expr last, List<String> rows) {
        int end = last.span().end();
        int lineEnd = lines.span(lines.line(end)).end();
        if (rows.isEmpty()) {
            return List.of();
        }
        if (lineEnd >= defchar.rowsSpan().end()
                || comments().anyMatch(comment -> comment.start() < lineEnd && lineEnd < comment.end())) {
            String gap = last instanceof Expr.Dots ? " " : ", ";
            return List.of(new Edit(Span.at(end), gap + String.join(gap, rows)));
        }
        String comma = script.text().startsWith(",", end) ? "," : "";
        String newLine = lines.lineEnd() + lines.indent(end);
        return List.of(new Edit(Span.at(lineEnd), newLine + String.join(comma + newLine, rows) + comma));
    }

    /** Empty if a comment is in the way. */
    Optional<Edit> asArt() {
        List<Integer> rows = rows();
        int width = artWidth(rows);
        if (comments().findAny().isEmpty()) {
            return Optional.of(
                    artBlock(Glyph.of(rows.stream().mapToInt(row -> row).toArray()), rows.size(), width));
        }
        return script.text().startsWith("{", defchar.rowsSpan().start())
                ? Optional.of(eachRow(row -> Glyph.of(row).art(0, width), true))
                : Optional.empty();
    }

    Edit asNumbers() {
        if (comments().findAny().isPresent()) {
            return eachRow(Figures::hex, false);
        }
        return new Edit(afterHeader(), rows().stream().map(Figures::hex).collect(Collectors.joining(", ", " ", "")));
    }

    private Edit eachRow(IntFunction<String> spelling, boolean dropCommas) {
        List<Integer> rows = rows();
        var edits = new ArrayList<Edit>();
        for (int i = 0; i < rows.size(); i++) {
            Span span = defchar.rows().get(i).span();
            boolean comma = dropCommas
                    && script.text().startsWith(",", span.end())
                    && Character.isWhitespace(script.text().charAt(span.end() + 1));
            edits.add(new Edit(new Span(span.start(), span.end() + (comma ? 1 : 0)), spelling.apply(rows.get(i))));
        }
        return joined(edits);
    }

    private Edit artBlock(Glyph glyph, int height, int width) {
        String newLine = lines.lineEnd() + lines.indent(defchar.span().start());
        var block = new StringBuilder(" {");
        for (int row = 0; row < height; row++) {
            block.append(newLine).append(Formatter.INDENT).append(glyph.art(row, width));
        }
        String kept = comments()
                .map(comment -> newLine + Formatter.INDENT + comment.of(script.text()))
                .collect(Collectors.joining());
        return new Edit(afterHeader(), block + kept + newLine + "}");
    }

    /** The rows, and the gap before them. */
    private Span afterHeader() {
        Span header =
                defchar.slot() == null ? defchar.name().span() : defchar.slot().span();
        return new Span(header.end(), defchar.span().end());
    }

    private Stream<Span> comments() {
        return script.comments().stream().filter(afterHeader()::covers);
    }

    /** One edit for several that are in order, so that it is one step to undo. */
    private Edit joined(List<Edit> edits) {
        Span whole = edits.get(0).span().to(edits.get(edits.size() - 1).span());
        String changed = Edit.apply(script.text(), edits);
        return new Edit(
                whole,
                changed.substring(
                        whole.start(), changed.length() - (script.text().length() - whole.end())));
    }
}
