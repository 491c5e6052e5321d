package org.lcdscript.export;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.hd44780.PanelLayout;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Wiring;
import org.lcdscript.files.FileException;
import org.lcdscript.program.Op;
import org.lcdscript.program.Pacing;
import org.lcdscript.program.Program;
import org.lcdscript.program.Text;
import org.lcdscript.program.Value;

/** Works out what a program asks of a driver, whatever the order in which firmware calls its screens. */
final class Plan {
    final Profile profile;
    final Alphabet alphabet;
    final Glyphs glyphs;
    final Durations durations;

    private final List<Op> ops = new ArrayList<>();
    private final List<Text.Piece> pieces;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);

    Plan(Program program) throws FileException {
        profile = program.profile();
        collect(program.ops(), ops);
        program.screens().forEach(screen -> collect(screen.body(), ops));
        pieces = ops.stream()
                .flatMap(Plan::texts)
                .flatMap(text -> text.pieces().stream())
                .toList();
        set(Feature.SCREENS, !program.screens().isEmpty());
        set(
                Feature.FIELDS,
                program.screens().stream().anyMatch(screen -> !screen.fields().isEmpty()));
        set(Feature.RAW, ops.stream().anyMatch(Op::raw) || !startsWithInit(program.ops()));
        alphabet = new Alphabet(profile, pieces, has(Feature.FIELDS));
        boolean borrows = !profile.chip().color() && !alphabet.drawn().isEmpty();
        set(Feature.BORROWS, borrows);
        glyphs = new Glyphs(program, ops, pieces, borrows || writesSlotsByHand());
        durations = new Durations(ops);
        noteModule();
        noteStatements();
        noteText();
    }

    /** Adds the ops, with those inside them. */
    static void collect(List<Op> block, List<Op> into) {
        for (Op op : block) {
            into.add(op);
            collect(neverRuns(op) ? List.of() : op.body(), into);
        }
    }

    /** The values in such a loop have not been checked, so it is left out. */
    static boolean neverRuns(Op op) {
        return op instanceof Op.Repeat repeat && repeat.count() instanceof Value.Fixed count && count.value() == 0;
    }

    private static Stream<Text> texts(Op op) {
        if (op instanceof Op.Print print) {
            return Stream.of(print.text());
        } else if (op instanceof Op.Marquee marquee) {
            return Stream.of(marquee.text());
        }
        return op instanceof Op.Show show ? show.arguments().stream() : Stream.of();
    }

    /** Whether a text is known only as the firmware runs. */
    static boolean varies(Text text) {
        return text.pieces().stream()
                .anyMatch(piece -> piece instanceof Text.Decimal || piece instanceof Text.FieldUse);
    }

    private static boolean startsWithInit(List<Op> top) {
        return top.stream()
                .filter(op -> !(op instanceof Op.Sleep
                        || op instanceof Op.Pace
                        || op instanceof Op.Backlight
                        || op instanceof Op.Color))
                .limit(1)
                .anyMatch(Op.Init.class::isInstance);
    }

    boolean startsController() {
        return ops.stream().anyMatch(op -> op.raw() || op instanceof Op.Init);
    }

    private void noteModule() {
        features.add(Feature.valueOf(profile.chip().name()));
        set(Feature.GRAPHIC, profile.chip().graphic());
        set(Feature.I2C, profile.wiring() instanceof Wiring.I2c);
        set(Feature.NIBBLES, profile.wiring().width() == 4);
        set(Feature.PHASE, has(Feature.NIBBLES) && has(Feature.RAW));
        if (has(Feature.HD44780)) {
            var layout = new PanelLayout(profile);
            set(Feature.TWO_LINES, layout.twoLines());
            set(Feature.SPLIT, layout.partLength() < profile.columns());
        }
    }

    private void noteStatements() {
        set(Feature.SWITCHES, uses(Op.Display.class) || uses(Op.Cursor.class));
        set(Feature.BACKLIGHT, uses(Op.Backlight.class));
        set(Feature.MARQUEE, uses(Op.Marquee.class));
        set(Feature.IMAGES, uses(Op.Image.class));
        set(Feature.PACED, uses(Op.Pace.class));
        set(
                Feature.POLLS,
                has(Feature.T6963C)
                        || ops.stream().anyMatch(op -> op instanceof Op.Pace pace && pace.pacing() == Pacing.BUSY));
        set(
                Feature.COMPOSES,
                ops.stream()
                        .filter(Op.Show.class::isInstance)
                        .flatMap(Plan::texts)
                        .anyMatch(Plan::varies));
    }

    private void noteText() {
        set(Feature.NUMBERS, prints(Text.Decimal.class));
        set(Feature.BREAKS, prints(Text.NewLine.class));
        set(Feature.FORMATS, has(Feature.NUMBERS) || has(Feature.FIELDS) || has(Feature.MARQUEE));
        set(Feature.GLYPHS, !glyphs.all().isEmpty());
        set(Feature.NAMED_GLYPHS, !glyphs.settled());
        set(Feature.CODES, prints(Text.RawCode.class) || (has(Feature.GLYPHS) && glyphs.settled()));
        set(Feature.UNICODE, has(Feature.CODES) || has(Feature.GLYPHS) || alphabet.highest() > 0x7F);
        set(Feature.ROM, !alphabet.coded().isEmpty());
        set(Feature.DRAWINGS, !alphabet.drawn().isEmpty());
        set(Feature.ALLOCATES, has(Feature.BORROWS) || has(Feature.NAMED_GLYPHS));
        // A slot is also lost to raw writes, and on an HD44780 to a glyph that moves to another.
        boolean slotsRunOut = alphabet.drawn().size() + glyphs.all().size() > glyphs.slots()
                || writesSlotsByHand()
                || (has(Feature.HD44780) && glyphs.placedByScript());
        set(Feature.SHADOW, has(Feature.BORROWS) && slotsRunOut);
        set(
                Feature.TRACKS,
                has(Feature.HD44780)
                        && (has(Feature.GLYPHS) || has(Feature.BORROWS) || followsRawWrites(Register.COMMAND)));
    }

    private boolean writesSlotsByHand() {
        return has(Feature.RAW) && !profile.chip().color();
    }

    /** Whether the text position has to be worked out again after a raw statement. */
    boolean followsRawWrites(Register register) {
        if (has(Feature.T6963C)) {
            return uses(Op.Print.class) || uses(Op.Defchar.class) || uses(Op.Cursor.class);
        }
        return register == Register.COMMAND && (has(Feature.SPLIT) || (has(Feature.RAW) && has(Feature.BREAKS)));
    }

    private boolean uses(Class<? extends Op> kind) {
        return ops.stream().anyMatch(kind::isInstance);
    }

    private boolean prints(Class<? extends Text.Piece> kind) {
        return pieces.stream().anyMatch(kind::isInstance);
    }

    private void set(Feature feature, boolean needed) {
        if (needed) {
            features.add(feature);
        }
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }
}
