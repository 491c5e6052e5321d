package org.lcdscript.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.files.FileException;
import org.lcdscript.program.Op;
import org.lcdscript.program.Screen;
import org.lcdscript.program.Symbol;
import org.lcdscript.program.Text;
import org.lcdscript.program.Value;

/** Writes a MicroPython module. */
final class PythonTranslator extends Translator {
    private static final int LETTERS_PER_LINE = 32;
    private static final int BYTES_PER_LINE = 24;

    /** How many statements have been written, as opposed to comments. */
    private int statements;

    PythonTranslator(Analysis analysis, Plan plan, String stem) {
        super(analysis, plan, Language.PYTHON, Names.PYTHON_WORDS, "", plan::has);
        template.put("stem", stem);
    }

    String module() throws FileException {
        code.open("def start(port):");
        code.add("\"\"\"Runs the script's top level. Call it before any screen.\"\"\"");
        call("power_on", "port");
        code.add("");
        block(program.ops());
        code.outdent();
        for (Screen screen : program.screens()) {
            function(screen);
        }
        describePins();
        describeLetters();
        var parts = new ArrayList<>(List.of(library.source(template), "# ---- The script ----"));
        var constants = new StringJoiner("\n");
        glyphNames.forEach(
                (glyph, name) -> constants.add(name + " = " + Language.PYTHON.quote(plan.glyphs.letter(glyph))));
        parts.add(constants.toString());
        parts.addAll(tables);
        parts.add(code.toString());
        parts.removeIf(String::isEmpty);
        return String.join(Language.PYTHON.gap, parts) + "\n";
    }

    private void describePins() {
        var pins = new ArrayList<>(
                switch (plan.profile.chip()) {
                    case HD44780 -> plan.has(Feature.POLLS) ? List.of("rs", "e", "rw") : List.of("rs", "e");
                    case T6963C -> List.of("cd", "wr", "rd", "ce", "reset");
                    case HD66766 -> List.of("rs", "wr", "rd", "cs", "reset");
                });
        if (plan.has(Feature.BACKLIGHT)) {
            pins.add("backlight");
        }
        int width = plan.profile.wiring().width();
        List<Integer> data = IntStream.range(2, 2 + width).boxed().toList();
        long pulse = plan.profile.timing().pulse();
        template.put("pins", "data, " + String.join(", ", pins))
                .put(
                        "examplePins",
                        "data=" + data
                                + IntStream.range(0, pins.size())
                                        .mapToObj(i -> ", " + pins.get(i) + "=" + (10 + i))
                                        .collect(Collectors.joining()))
                .put("busWidth", width)
                .put("firstLine", 8 - width)
                .put("pulseMicros", Durations.micros(pulse))
                .put("restMicros", Math.max(1, Durations.micros(ModuleFacts.cycle(plan.profile) - pulse)));
    }

    private void describeLetters() {
        Alphabet alphabet = plan.alphabet;
        String gaps = alphabet.asciiGaps().mapToObj(Character::toString).collect(Collectors.joining());
        List<Integer> rows = alphabet.drawn().stream()
                .flatMap(letter -> Arrays.stream(alphabet.rows(letter)).boxed())
                .toList();
        template.put(
                        "slotCode",
                        plan.glyphs.firstCode() > 0
                                ? "0x80 + slot"
                                : plan.glyphs.codesPerSlot() > 1 ? "2 * slot" : "slot")
                .put(
                        "asciiCode",
                        "ord(letter)"
                                + (alphabet.asciiOffset() == 0 ? "" : " - " + Figures.hex(alphabet.asciiOffset())))
                .put("asciiGaps", gaps.isEmpty() ? "" : " and letter not in " + Language.PYTHON.quote(gaps))
                .put("romLetters", joined(alphabet.coded(), LETTERS_PER_LINE, PythonTranslator::string))
                .put(
                        "rom",
                        joined(
                                alphabet.coded().stream().map(alphabet::code).toList(),
                                BYTES_PER_LINE,
                                PythonTranslator::bytes))
                .put("drawnLetters", joined(alphabet.drawn(), LETTERS_PER_LINE, PythonTranslator::string))
                .put("drawings", joined(rows, 3 * plan.profile.cellHeight(), PythonTranslator::bytes));
    }

    /** One literal, over several lines if it is long. */
    private static String joined(List<Integer> items, int perLine, Function<List<Integer>, String> literal) {
        return items.size() <= perLine ? literal.apply(items) : "(\n" + Lines.rows(items, perLine, literal) + "\n)";
    }

    private static String string(List<Integer> letters) {
        return Language.PYTHON.quote(letters.stream().map(Character::toString).collect(Collectors.joining()));
    }

    private static String bytes(List<Integer> values) {
        return values.stream()
                .map(value -> "\\x" + Figures.digits(value & 0xFF, 2))
                .collect(Collectors.joining("", "b\"", "\""));
    }

    private void function(Screen screen) throws FileException {
        List<String> parameters =
                screen.fields().stream().map(field -> declare(field.symbol())).toList();
        code.add("");
        code.add("");
        code.add(quoteSource(screen.symbol().declaration().span()));
        code.open("def " + screenNames.get(screen) + "(" + String.join(", ", parameters) + "):");
        for (Screen.Field field : screen.fields()) {
            String name = local(field.symbol());
            statement(name + " = "
                    + library.call("fit", name, field.width() + (field.alignRight() ? ", align_right=True" : "")));
        }
        body(screen.body());
        screen.fields().forEach(field -> forget(field.symbol()));
    }

    private void body(List<Op> ops) throws FileException {
        int before = statements;
        block(ops);
        if (statements == before) {
            statement("pass");
        }
        code.outdent();
    }

    @Override
    protected void statement(String expression) {
        code.add(expression);
        statements++;
    }

    @Override
    protected String truth(boolean value) {
        return value ? "True" : "False";
    }

    @Override
    protected void loop(Op.Repeat repeat) throws FileException {
        String count = value(repeat.count());
        String name = repeat.counter() == null ? "_" : declare(repeat.counter());
        code.open("for " + name + " in range(" + count + "):");
        body(repeat.body());
        names.release(name);
    }

    @Override
    protected void print(Text text) {
        call("print", expression(text));
    }

    @Override
    protected void marquee(String row, String step, Text text) {
        call("marquee", row, step, expression(text));
    }

    @Override
    protected void show(Op.Show show) {
        statement(screenNames.get(show.screen())
                + show.arguments().stream().map(this::expression).collect(Collectors.joining(", ", "(", ")")));
    }

    private String expression(Text text) {
        var literal = new Literal(Language.PYTHON, " + ");
        for (Text.Piece piece : text.pieces()) {
            if (piece instanceof Text.Decimal decimal) {
                literal.code("str(" + value(decimal.value()) + ")");
            } else if (piece instanceof Text.FieldUse use) {
                literal.code(local(use.field()));
            } else if (piece instanceof Text.GlyphUse use) {
                literal.code(requireNonNull(glyphNames.get(use.glyph())));
            } else {
                literal.text(letters(piece));
            }
        }
        return literal.finish();
    }

    @Override
    protected void withRows(Symbol glyph, List<Value> rows, UnaryOperator<String> use) {
        statement(use.apply(constants(rows)
                .map(fixed -> once(
                        fixed,
                        () -> define(ascii(glyph, "glyph") + "_rows", "bytes([\n" + dotArt(fixed, "  ") + "\n])")))
                .orElseGet(() -> tuple(rows, 2))));
    }

    @Override
    protected String[] glyphAndSlot(Symbol glyph, @Nullable Value slot) {
        return new String[] {requireNonNull(glyphNames.get(glyph)), slot == null ? "None" : value(slot)};
    }

    @Override
    protected boolean writeAll(Op op, String register, List<Value> values, boolean words) {
        String all = constants(values)
                .filter(fixed -> !words && fixed.size() > BYTES_PER_LINE / 2)
                .map(fixed -> define("line_" + lineNumber(op), joined(fixed, BYTES_PER_LINE, PythonTranslator::bytes)))
                .orElseGet(() -> tuple(values, words ? 4 : 2));
        call(words ? "words" : "bytes", register, all);
        return true;
    }

    private String tuple(List<Value> values, int digits) {
        return values.stream().map(value -> hex(value, digits)).collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    protected String imageTable(PackedImage image) {
        String palette = image.palette().isEmpty()
                ? "None"
                : define(
                        "palette",
                        "(\n"
                                + Lines.rows(
                                        image.palette(),
                                        12,
                                        row -> row.stream()
                                                .map(Figures::hexWord)
                                                .collect(Collectors.joining(", ", "", ",")))
                                + "\n)");
        String dots = define("image_dots", joined(image.bytes(), BYTES_PER_LINE, PythonTranslator::bytes));
        return define(
                "image",
                "(" + image.width() + ", " + image.height() + ", " + image.bits() + ", " + palette + ", "
                        + image.transparent() + ", " + dots + ")");
    }

    private String define(String wanted, String expression) {
        String name = names.global("_" + wanted.toUpperCase(Locale.ROOT));
        tables.add(name + " = " + expression);
        return name;
    }
}
