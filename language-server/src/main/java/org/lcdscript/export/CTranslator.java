package org.lcdscript.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.files.FileException;
import org.lcdscript.program.Op;
import org.lcdscript.program.Screen;
import org.lcdscript.program.Symbol;
import org.lcdscript.program.Text;
import org.lcdscript.program.Value;

/** Writes C99, which is also C++ so that a sketch can include it. */
final class CTranslator extends Translator {
    /** C99 promises no more than 4095 bytes in a string literal. */
    private static final int LONGEST_LITERAL = 4095;

    private static final int LONGEST_NUMBER = "-2147483648".length();
    private static final int LONGEST_LETTER = 4;

    /** {@code source} is in the header too, for Arduino. */
    record Unit(String header, String source, long tableBytes) {}

    /** A text as printf takes it: the literal, what it spells, the arguments, and how many bytes it can come to. */
    private record Format(String literal, String text, List<String> values, int longest) {
        byte[] bytes() {
            return text.getBytes(UTF_8);
        }
    }

    private final String stem;
    private final boolean arduino;
    private final Map<Symbol, Screen.Field> fields = new HashMap<>();
    private final Set<Symbol> usedFields = new HashSet<>();
    private final Set<Integer> rawCodes = new TreeSet<>();
    private long tableBytes;

    CTranslator(Analysis analysis, Plan plan, String stem, boolean arduino) {
        super(
                analysis,
                plan,
                Language.C,
                reserved(stem),
                stem + "_",
                feature -> feature == Feature.ARDUINO ? arduino : plan.has(feature));
        this.stem = stem;
        this.arduino = arduino;
        template.put("stem", stem).put("prefix", stem).put("PREFIX", stem.toUpperCase(Locale.ROOT));
    }

    private static Set<String> reserved(String stem) {
        var reserved = new HashSet<>(Names.C_WORDS);
        Stream.of("start", "port_write", "port_read", "port_backlight", "port_delay_us")
                .forEach(name -> reserved.add(stem + "_" + name));
        return reserved;
    }

    String sketch() {
        return template.render("arduino/sketch.ino");
    }

    Unit translate() throws FileException {
        code.add("void " + stem + "_start(void)");
        code.open("{");
        call("power_on");
        code.add("");
        block(program.ops());
        code.close("}");
        var prototypes = new StringJoiner("\n");
        for (Screen screen : program.screens()) {
            prototypes.add(function(screen));
        }
        var macros = new StringJoiner("\n");
        glyphNames.forEach(
                (glyph, name) -> macros.add("#define " + name + " " + Language.C.quote(plan.glyphs.letter(glyph))));
        template.put("screens", prototypes).put("glyphs", macros.toString());

        var letters = new CLetterTables(plan);
        letters.putInto(template);
        var parts = new ArrayList<>(List.of(library.source(template), "// ---- The script ----"));
        parts.add(plan.has(Feature.FIELDS) ? "" : macros.toString());
        parts.add(rawCodes.stream()
                .map(raw -> "#define " + codeName(raw) + " "
                        + Language.C.quote(Character.toString(Glyphs.FIRST_CODE + raw)))
                .collect(Collectors.joining("\n")));
        parts.addAll(tables);
        parts.add(code.toString());
        parts.removeIf(String::isEmpty);
        String implementation = String.join(Language.C.gap, parts);
        template.put("implementation", arduino ? implementation : "");
        String source = "\n#include \"" + stem + ".h\"\n\n" + implementation + "\n";
        return new Unit(template.render("c/interface.h"), source, tableBytes + letters.bytes(library));
    }

    /** Writes a screen, and gives its prototype. */
    private String function(Screen screen) throws FileException {
        var parameters = new StringJoiner(", ").setEmptyValue("void");
        for (Screen.Field field : screen.fields()) {
            fields.put(field.symbol(), field);
            parameters.add("const char *" + declare(field.symbol()));
        }
        String comment = quoteSource(screen.symbol().declaration().span());
        String head = "void " + screenNames.get(screen) + "(" + parameters + ")";
        code.add("");
        code.add(comment);
        code.add(head);
        code.open("{");
        block(screen.body());
        for (Screen.Field field : screen.fields()) {
            if (!usedFields.contains(field.symbol())) {
                statement("(void)" + local(field.symbol()));
            }
            forget(field.symbol());
        }
        code.close("}");
        return "\n" + comment + "\n" + head + ";";
    }

    @Override
    protected void statement(String expression) {
        code.add(expression + ";");
    }

    @Override
    protected String truth(boolean value) {
        return Boolean.toString(value);
    }

    @Override
    protected void loop(Op.Repeat repeat) throws FileException {
        String count = value(repeat.count());
        boolean small = repeat.count() instanceof Value.Fixed fixed && fixed.value() <= Short.MAX_VALUE;
        String name = repeat.counter() == null ? names.local("pass") : declare(repeat.counter());
        String type = repeat.counter() == null && small ? "int" : "long";
        String limit = repeat.count() instanceof Value.Binary ? "(" + count + ")" : count;
        code.open("for (" + type + " " + name + " = 0; " + name + " < " + limit + "; " + name + "++) {");
        block(repeat.body());
        code.close("}");
        names.release(name);
    }

    @Override
    protected void print(Text text) {
        boolean varies = Plan.varies(text);
        call(varies ? "printf" : "print", inFlash(format(text.pieces(), varies)));
    }

    @Override
    protected void marquee(String row, String step, Text text) {
        call("marquee", row, step, inFlash(format(text.pieces(), true)));
    }

    @Override
    protected void show(Op.Show show) {
        var arguments = new ArrayList<String>();
        var buffers = new LinkedHashMap<String, Integer>();
        for (int i = 0; i < show.arguments().size(); i++) {
            Text text = show.arguments().get(i);
            Screen.Field field = show.screen().fields().get(i);
            if (Plan.varies(text)) {
                Format format = format(text.pieces(), true);
                String buffer = names.local(ascii(field.symbol(), "value").toLowerCase(Locale.ROOT) + "_text");
                buffers.put(buffer, format.longest() + 1);
                arguments.add(library.call("sprintf", buffer, inFlash(format)));
            } else {
                Format format = format(cut(text.pieces(), field.width()), false);
                tableBytes += format.bytes().length + 1;
                arguments.add(format.literal());
            }
        }
        if (!buffers.isEmpty()) {
            code.open("{");
            buffers.forEach((buffer, size) -> statement("char " + buffer + "[" + size + "]"));
        }
        statement(screenNames.get(show.screen()) + "(" + String.join(", ", arguments) + ")");
        if (!buffers.isEmpty()) {
            code.close("}");
            buffers.keySet().forEach(names::release);
        }
    }

    private static List<Text.Piece> cut(List<Text.Piece> pieces, int width) {
        var kept = new ArrayList<Text.Piece>();
        int room = width;
        for (int i = 0; i < pieces.size() && room > 0; i++) {
            if (pieces.get(i) instanceof Text.Letters letters) {
                int[] first = letters.text().codePoints().limit(room).toArray();
                kept.add(new Text.Letters(letters.span(), new String(first, 0, first.length), false));
                room -= first.length;
            } else {
                kept.add(pieces.get(i));
                room--;
            }
        }
        return kept;
    }

    private Format format(List<Text.Piece> pieces, boolean printf) {
        var literal = new Literal(Language.C, " ");
        var whole = new StringBuilder();
        var values = new ArrayList<String>();
        int inserted = 0;
        for (Text.Piece piece : pieces) {
            String text;
            if (piece instanceof Text.Decimal decimal) {
                text = "%ld";
                values.add(value(decimal.value()));
                inserted += LONGEST_NUMBER;
            } else if (piece instanceof Text.FieldUse use) {
                Screen.Field field = requireNonNull(fields.get(use.field()));
                text = (field.alignRight() ? "%" : "%-") + field.width() + "s";
                values.add(local(use.field()));
                usedFields.add(use.field());
                inserted += field.width() * LONGEST_LETTER;
            } else {
                text = printf ? letters(piece).replace("%", "%%") : letters(piece);
            }
            whole.append(text);
            if (piece instanceof Text.GlyphUse use) {
                literal.code(requireNonNull(glyphNames.get(use.glyph())));
            } else if (piece instanceof Text.RawCode raw) {
                rawCodes.add(raw.code());
                literal.code(codeName(raw.code()));
            } else {
                literal.text(text);
            }
        }
        String spelt = whole.toString();
        return new Format(literal.finish(), spelt, values, spelt.getBytes(UTF_8).length + inserted);
    }

    private static String codeName(int code) {
        return "LCD_CODE_" + Figures.digits(code, 2);
    }

    /** The format and its arguments. */
    private String inFlash(Format format) {
        var arguments = new ArrayList<>(format.values());
        byte[] bytes = format.bytes();
        if (bytes.length < LONGEST_LITERAL) {
            tableBytes += bytes.length + 1;
            arguments.add(0, "LCD_TEXT(" + format.literal() + ")");
        } else {
            List<Integer> ended = IntStream.rangeClosed(0, bytes.length)
                    .mapToObj(i -> i < bytes.length ? bytes[i] & 0xFF : 0)
                    .toList();
            arguments.add(0, "(const char *)" + table("long_text", ended, false));
        }
        return String.join(", ", arguments);
    }

    @Override
    protected void withRows(Symbol glyph, List<Value> rows, UnaryOperator<String> use) {
        Optional<List<Integer>> fixed = constants(rows);
        if (fixed.isPresent()) {
            String table = once(
                    fixed.get(),
                    () -> define(
                            "uint8_t",
                            ascii(glyph, "glyph").toLowerCase(Locale.ROOT) + "_rows",
                            dotArt(fixed.get(), " "),
                            rows.size()));
            statement(use.apply(library.call("load", table)));
            return;
        }
        String array = names.local("rows");
        code.open("{");
        code.open("const uint8_t " + array + "[] = {");
        rows.forEach(
                row -> code.add((row instanceof Value.Fixed ? hex(row, 2) : "(uint8_t)(" + value(row) + ")") + ","));
        code.close("};");
        statement(use.apply(array));
        code.close("}");
        names.release(array);
    }

    @Override
    protected String[] glyphAndSlot(Symbol glyph, @Nullable Value slot) {
        return new String[] {"" + plan.glyphs.number(glyph), slot == null ? "LCD_ANY_SLOT" : value(slot)};
    }

    @Override
    protected boolean writeAll(Op op, String register, List<Value> values, boolean words) {
        Optional<List<Integer>> fixed = constants(values);
        fixed.ifPresent(all -> call(
                words ? "words" : "bytes", register, table("line_" + lineNumber(op), all, words), "" + all.size()));
        return fixed.isPresent();
    }

    @Override
    protected String imageTable(PackedImage image) {
        String name = names.global(stem + "_image");
        String palette = image.palette().isEmpty() ? "NULL" : table("image_palette", image.palette(), true);
        String dots = table("image_dots", image.bytes(), false);
        tables.add("static const lcd_bitmap " + name + " LCD_FLASH = {" + image.width() + ", " + image.height() + ", "
                + image.bits() + ", " + palette + ", " + dots + ", " + image.transparent() + "};");
        return "&" + name;
    }

    private String table(String wanted, List<Integer> values, boolean words) {
        Function<List<Integer>, String> row = part ->
                part.stream().map(words ? Figures::hexWord : Figures::hex).collect(Collectors.joining(", ", "", ","));
        return once(
                List.of(words, values),
                () -> define(
                        words ? "uint16_t" : "uint8_t",
                        wanted,
                        Lines.rows(values, words ? 12 : 16, row),
                        values.size() * (words ? 2 : 1)));
    }

    private String define(String type, String wanted, String rows, int size) {
        String name = names.global(stem + "_" + wanted);
        tables.add("static const " + type + " " + name + "[] LCD_FLASH = {\n" + rows + "\n};");
        tableBytes += size;
        return name;
    }
}
