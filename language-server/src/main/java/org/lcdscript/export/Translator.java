package org.lcdscript.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.files.FileException;
import org.lcdscript.grammar.Span;
import org.lcdscript.program.Op;
import org.lcdscript.program.Program;
import org.lcdscript.program.Screen;
import org.lcdscript.program.Symbol;
import org.lcdscript.program.Text;
import org.lcdscript.program.Value;

/** Turns statements into calls to the driver, each under its own source as a comment. Subclasses spell them. */
abstract sealed class Translator permits CTranslator, PythonTranslator {
    private static final int LONGEST_COMMENT = 100;

    protected final Program program;
    protected final Plan plan;
    protected final Library library;
    protected final Template template;
    protected final Names names;
    protected final Lines code = new Lines();
    /** Definitions that stand between the driver and the script's functions. */
    protected final List<String> tables = new ArrayList<>();

    protected final Map<Screen, String> screenNames = new HashMap<>();
    protected final Map<Symbol, String> glyphNames = new LinkedHashMap<>();

    private final Analysis analysis;
    private final Language language;
    private final Arithmetic arithmetic;
    private final Map<Symbol, String> locals = new HashMap<>();
    private final Map<Object, String> tableNames = new HashMap<>();

    /** {@code prefix} goes before the names that the firmware uses. */
    Translator(
            Analysis analysis,
            Plan plan,
            Language language,
            Set<String> reserved,
            String prefix,
            Predicate<Feature> features) {
        this.analysis = analysis;
        this.plan = plan;
        this.language = language;
        program = analysis.program();
        library = new Library(language, plan.profile.chip());
        arithmetic = new Arithmetic(language, library, this::local, analysis.text());
        template = new Template(features);
        ModuleFacts.put(template, plan, language);
        names = new Names(
                Stream.concat(reserved.stream(), library.names().stream()).collect(Collectors.toSet()));
        for (Screen screen : program.screens()) {
            screenNames.put(screen, names.global(prefix + "show_" + ascii(screen.symbol(), "screen")));
        }
        for (Symbol glyph : plan.glyphs.all()) {
            glyphNames.put(glyph, names.global((prefix + "glyph_" + ascii(glyph, "x")).toUpperCase(Locale.ROOT)));
        }
    }

    protected abstract void statement(String expression);

    protected abstract String truth(boolean value);

    protected abstract void loop(Op.Repeat repeat) throws FileException;

    protected abstract void print(Text text);

    protected abstract void marquee(String row, String step, Text text);

    protected abstract void show(Op.Show show);

    /** Writes the statement that {@code use} makes of a glyph's rows. */
    protected abstract void withRows(Symbol glyph, List<Value> rows, UnaryOperator<String> use);

    protected abstract String[] glyphAndSlot(Symbol glyph, @Nullable Value slot);

    /** Writes raw bytes or words with one call; false if they have to go one by one. */
    protected abstract boolean writeAll(Op op, String register, List<Value> values, boolean words);

    /** Defines a table for an image, and gives the argument that passes it. */
    protected abstract String imageTable(PackedImage image);

    protected final void block(List<Op> ops) throws FileException {
        int lastLine = -1;
        for (Op op : ops) {
            // The script's paragraphs are kept.
            int line = analysis.lines().line(op.span().start());
            if (lastLine >= 0 && Math.abs(line - lastLine) > 1) {
                code.add("");
            }
            lastLine = analysis.lines().line(op.span().end());
            code.add(quoteSource(op.span()));
            if (!structure(op) && !raw(op) && !content(op)) {
                control(op);
            }
        }
    }

    private boolean structure(Op op) throws FileException {
        if (op instanceof Op.Repeat repeat && !Plan.neverRuns(op)) {
            loop(repeat);
        } else if (op instanceof Op.Within) {
            block(op.body());
        } else if (op instanceof Op.Show show) {
            show(show);
        } else {
            return op instanceof Op.Expect || op instanceof Op.Repeat;
        }
        return true;
    }

    private boolean raw(Op op) {
        Register register = op instanceof Op.Bytes bytes ? bytes.register() : Register.COMMAND;
        if (op instanceof Op.Bytes bytes) {
            write(op, register, bytes.values(), false);
        } else if (op instanceof Op.Nibble nibble) {
            call("nibble", hex(nibble.value(), 1));
        } else if (op instanceof Op.Reg reg && reg.words().size() == 1) {
            call("set", hex(reg.index(), 2), hex(reg.words().get(0), 4));
        } else if (op instanceof Op.Reg reg) {
            write(op, Register.COMMAND, List.of(reg.index()), true);
            write(op, Register.DATA, reg.words(), true);
        } else {
            return false;
        }
        if (plan.followsRawWrites(register)) {
            call(register == Register.COMMAND ? "follow_commands" : "follow_data");
        }
        return true;
    }

    private void write(Op op, Register register, List<Value> values, boolean words) {
        String line = language.constant(register.name());
        if (values.size() > 2 && writeAll(op, line, values, words)) {
            return;
        }
        for (Value value : values) {
            if (words) {
                call("word", line, hex(value, 4));
            } else if (register == Register.COMMAND) {
                call("command", hex(value, 2));
            } else {
                call("write", line, hex(value, 2));
            }
        }
    }

    private boolean content(Op op) throws FileException {
        if (op instanceof Op.Goto target) {
            call("goto", value(target.column()), value(target.row()));
        } else if (op instanceof Op.Print print) {
            print(print.text());
        } else if (op instanceof Op.Marquee marquee) {
            marquee(value(marquee.row()), micros(marquee.step()), marquee.text());
        } else if (op instanceof Op.Defchar defchar) {
            define(defchar);
        } else if (op instanceof Op.Draw draw) {
            call(draw.shape().word(), draw.values().stream().map(this::value).toArray(String[]::new));
        } else if (op instanceof Op.Image image) {
            image(image);
        } else {
            return false;
        }
        return true;
    }

    private void control(Op op) {
        if (op instanceof Op.Init) {
            call("init");
        } else if (op instanceof Op.Clear) {
            call("clear");
        } else if (op instanceof Op.Home) {
            call("home");
        } else if (op instanceof Op.Sleep sleep) {
            call("sleep_us", micros(sleep.nanos()));
        } else if (op instanceof Op.Pace pace) {
            call("pace", language.constant(pace.pacing().name()), micros(pace.gap()));
        } else if (op instanceof Op.Display display) {
            call("display", truth(display.on()));
        } else if (op instanceof Op.Backlight backlight) {
            call("backlight", truth(backlight.on()));
        } else if (op instanceof Op.Scroll scroll) {
            call(scroll.left() ? "scroll_left" : "scroll_right", value(scroll.cells()));
        } else if (op instanceof Op.Cursor cursor) {
            if (!plan.has(Feature.HD66766)) {
                call("cursor", truth(cursor.line()), truth(cursor.blink()));
            }
        } else if (op instanceof Op.Color color) {
            call("ink", plan.has(Feature.HD66766) ? Figures.hexWord(color.foreground()) : "" + color.foreground());
            if (plan.has(Feature.HD66766)) {
                color.background().ifPresent(paper -> call("paper", Figures.hexWord(paper)));
            }
        } else {
            throw new IllegalArgumentException("There is no firmware for " + op);
        }
    }

    private void define(Op.Defchar defchar) {
        List<Value> rows = IntStream.range(0, plan.profile.cellHeight())
                .mapToObj(row ->
                        row < defchar.rows().size() ? defchar.rows().get(row) : new Value.Fixed(defchar.span(), 0))
                .toList();
        if (plan.glyphs.settled()) {
            withRows(
                    defchar.glyph(),
                    rows,
                    dots -> library.call("upload", "" + plan.glyphs.settledSlot(defchar.glyph()), dots));
        } else {
            String[] place = glyphAndSlot(defchar.glyph(), defchar.slot());
            withRows(defchar.glyph(), rows, dots -> library.call("define", place[0], place[1], dots));
        }
    }

    /** What can never be on the glass is left out. */
    private void image(Op.Image image) throws FileException {
        Crop across = Crop.of(image.x(), image.bitmap().width(), plan.profile.width());
        Crop down = Crop.of(image.y(), image.bitmap().height(), plan.profile.height());
        if (across.length() > 0 && down.length() > 0) {
            PackedImage packed =
                    PackedImage.of(image.bitmap(), across.start(), down.start(), across.length(), down.length());
            call("image", value(across.place()), value(down.place()), once(packed, () -> imageTable(packed)));
        }
    }

    /** The part of an image's side that can show, and where it goes. */
    private record Crop(Value place, int start, int length) {
        static Crop of(Value place, int image, int glass) {
            if (!(place instanceof Value.Fixed fixed)) {
                return new Crop(place, 0, image);
            }
            long first = Math.max(0, fixed.value());
            long end = Math.min(glass, fixed.value() + image);
            return new Crop(new Value.Fixed(place.span(), first), (int) (first - fixed.value()), (int)
                    Math.max(0, end - first));
        }
    }

    /** Tables with the same content are shared. */
    protected final String once(Object content, Supplier<String> define) {
        String name = tableNames.get(content);
        if (name == null) {
            name = define.get();
            tableNames.put(content, name);
        }
        return name;
    }

    protected final void call(String function, String... arguments) {
        statement(library.call(function, arguments));
    }

    protected final String value(Value value) {
        return arithmetic.of(value);
    }

    protected final String hex(Value value, int digits) {
        return value instanceof Value.Fixed fixed ? "0x" + Figures.digits(fixed.value(), digits) : value(value);
    }

    private String micros(Value nanos) {
        return value(plan.durations.micros(nanos));
    }

    /** The numbers, if none depends on a counter. */
    protected static Optional<List<Integer>> constants(List<Value> values) {
        return values.stream().allMatch(Value.Fixed.class::isInstance)
                ? Optional.of(values.stream()
                        .map(value -> (int) ((Value.Fixed) value).value())
                        .toList())
                : Optional.empty();
    }

    /** One line for each row of a glyph, with its dots beside it. */
    protected final String dotArt(List<Integer> rows, String spacing) {
        return Lines.rows(
                rows,
                1,
                row -> Figures.hex(row.get(0)) + "," + spacing
                        + language.comment(Glyph.of(row.get(0)).art(0, plan.profile.cellWidth())));
    }

    /** Names a counter or a field, until it is {@link #forget}ten. Upper case is left to macros and constants. */
    protected final String declare(Symbol symbol) {
        String name = names.local(ascii(symbol, "value").toLowerCase(Locale.ROOT));
        locals.put(symbol, name);
        return name;
    }

    protected final void forget(Symbol symbol) {
        names.release(local(symbol));
    }

    protected final String local(Symbol symbol) {
        return requireNonNull(locals.get(symbol));
    }

    protected static String ascii(Symbol symbol, String fallback) {
        return Names.ascii(symbol.name().text(), fallback);
    }

    protected final int lineNumber(Op op) {
        return analysis.lines().line(op.span().start()) + 1;
    }

    /** A statement's first line as a comment, without the brace that opens its block. */
    protected final String quoteSource(Span statement) {
        Span firstLine = analysis.source().firstLine(statement);
        String text = firstLine.of(analysis.text());
        if (text.codePointCount(0, text.length()) > LONGEST_COMMENT) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_COMMENT)) + "...";
        }
        return language.comment(text.replaceFirst("\\s*\\{\\s*$", ""));
    }

    /** What stands in exported text for a piece that never changes. */
    protected final String letters(Text.Piece piece) {
        if (piece instanceof Text.Letters letters) {
            return plan.alphabet.shown(letters.text());
        } else if (piece instanceof Text.GlyphUse use) {
            return plan.glyphs.letter(use.glyph());
        }
        return piece instanceof Text.RawCode raw ? Character.toString(Glyphs.FIRST_CODE + raw.code()) : "\n";
    }
}
