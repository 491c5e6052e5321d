package org.lcdscript.compile;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.diagnostic.Problem;
import org.lcdscript.emulator.core.Cell;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.font.Drawings;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.emulator.profile.Chip;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.grammar.Span;
import org.lcdscript.program.Limits;
import org.lcdscript.program.Op;
import org.lcdscript.program.Text;
import org.lcdscript.program.Value;

/** Carries out the text statements: turns letters into character codes, and finds them their places. */
final class Typist {
    private final Profile profile;
    private final Host host;
    private final Driver driver;
    private final Evaluator values;
    private final Findings findings;
    private final GlyphSlots slots;
    /** A line break on the last row, which is a fault only if text follows it. */
    private @Nullable Span pastLastRow;

    Typist(Host host, Driver driver, Evaluator values, Findings findings) {
        this.host = host;
        this.driver = driver;
        this.values = values;
        this.findings = findings;
        profile = host.profile;
        slots = new GlyphSlots(driver, findings);
    }

    /** Notes that the text position is known again. */
    void placed() {
        pastLastRow = null;
        host.setAdrift(false);
    }

    void goTo(Op.Goto op) {
        int row = row(op.row());
        long column = values.of(op.column());
        if (column < 0 || column > Limits.COORDINATE || !driver.hasColumn((int) column, row)) {
            throw outside(op.column(), "Column " + column, profile.columns(), "column");
        }
        placed();
        driver.moveTo((int) column, row);
    }

    private int row(Value value) {
        long row = values.of(value);
        if (row < 0 || row >= profile.rows()) {
            throw outside(value, "Row " + row, profile.rows(), "row");
        }
        return (int) row;
    }

    private static Problem outside(Value value, String place, int count, String noun) {
        String range = count == 1 ? "only " + noun + " 0" : noun + "s 0 to " + (count - 1);
        return new Problem(Code.OFF_SCREEN, value.span(), place + " is outside this display, which has " + range);
    }

    void print(Op.Print op) {
        for (Letter letter : values.letters(op.text())) {
            host.blame(letter.span());
            if (letter instanceof Letter.Break) {
                breakLine(letter.span());
            } else if (pastLastRow == null) {
                put(letter);
            } else if (!host.isAdrift()) {
                findings.add(new Diagnostic(
                        Code.OFF_SCREEN,
                        pastLastRow,
                        "There is no row after row " + driver.row() + " for the text that follows"));
                host.setAdrift(true);
            }
        }
        host.blame(op.span());
        driver.endText();
    }

    private void breakLine(Span span) {
        if (driver.row() + 1 < profile.rows()) {
            driver.moveTo(0, driver.row() + 1);
        } else if (pastLastRow == null) {
            pastLastRow = span;
        }
    }

    private void put(Letter letter) {
        int code = code(letter);
        boolean fits = driver.put(code);
        if (!fits
                && code != profile.rom().code(' ')
                && !host.isAdrift()
                && !findings.has(Code.TEXT_OVERFLOW, findings.statement())) {
            String message = "Row " + driver.row() + " ends after " + profile.columns()
                    + " columns; the text is cut off from here";
            var overflow = new Diagnostic(Code.TEXT_OVERFLOW, letter.span(), message);
            findings.add(overflow.with(findings.source.breakLine(findings.statement(), letter.span())));
        }
    }

    /** The text comes in at the right edge and leaves at the left. */
    void marquee(Op.Marquee op) {
        int row = row(op.row());
        long step = values.duration(op.step());
        List<Letter> letters = oneRow(op.text(), "A marquee");
        var space = new Letter.Unicode(op.span(), ' ');
        placed();
        for (int first = 1 - profile.columns(); first <= letters.size(); first++) {
            values.spend(profile.columns());
            host.blame(op.span());
            driver.moveTo(0, row);
            for (int i = first; i < first + profile.columns(); i++) {
                Letter letter = i >= 0 && i < letters.size() ? letters.get(i) : space;
                host.blame(letter.span());
                put(letter);
            }
            host.blame(op.span());
            driver.endText();
            host.sleep(step);
        }
        driver.moveTo(0, row);
    }

    List<Letter> oneRow(Text text, String what) {
        List<Letter> letters = values.letters(text);
        for (Letter letter : letters) {
            if (letter instanceof Letter.Break) {
                throw new Problem(Code.OUT_OF_RANGE, letter.span(), what + " has one row, so it cannot hold \\n");
            }
        }
        return letters;
    }

    void define(Op.Defchar op) {
        if (op.rows().size() > driver.glyphRows()) {
            throw new Problem(
                    Code.GLYPH_SIZE,
                    op.rows().get(driver.glyphRows()).span(),
                    "This glyph has " + op.rows().size() + " rows; there is room for " + driver.glyphRows());
        }
        int[] rows = new int[op.rows().size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = values.inRange(op.rows().get(i), "A row of dots", 0, Integer.MAX_VALUE);
            if (rows[i] >> profile.cellWidth() != 0) {
                int width = Integer.SIZE - Integer.numberOfLeadingZeros(rows[i]);
                throw new Problem(
                        Code.GLYPH_SIZE,
                        op.rows().get(i).span(),
                        Figures.hex(rows[i]) + " is " + width + " dots wide; a glyph has " + profile.cellWidth()
                                + " here");
            }
        }
        int slot = op.slot() == null ? -1 : values.inRange(op.slot(), "A slot", 0, driver.glyphSlots() - 1);
        slots.define(op.glyph(), slot, Glyph.of(rows));
    }

    private int code(Letter letter) {
        if (letter instanceof Letter.Unicode unicode) {
            int code = profile.rom().code(unicode.codePoint());
            return code >= 0 ? code : borrowed(unicode);
        }
        if (letter instanceof Letter.Named named) {
            return glyphCode(named);
        }
        if (profile.chip() == Chip.HD66766) {
            return standIn(new Diagnostic(
                    Code.UNSUPPORTED, letter.span(), "The HD66766 has no character codes; write the letter itself"));
        }
        return ((Letter.Raw) letter).code();
    }

    private int glyphCode(Letter.Named named) {
        String name = named.glyph().name().text();
        int slot = slots.slotOf(named.glyph());
        if (slot < 0) {
            return findings.pictureSpoilt()
                    ? profile.rom().code('?')
                    : standIn(new Diagnostic(
                            Code.UNKNOWN_NAME, named.span(), "The defchar of " + name + " has not run yet"));
        }
        if (slots.evicted(named.glyph())) {
            findings.add(new Diagnostic(
                    Code.UNDEFINED_GLYPH,
                    named.span(),
                    name + " has lost slot " + slot + " to another glyph, which shows instead"));
        }
        return driver.glyphCode(slot);
    }

    private int borrowed(Letter.Unicode letter) {
        int slot = slots.slotOf(letter.codePoint());
        if (slot >= 0) {
            return driver.glyphCode(slot);
        }
        values.spend(driver.glyphSlots() + profile.columns() * profile.rows());
        Optional<Glyph> drawing = Drawings.of(letter.codePoint(), profile.rom());
        slot = drawing.isEmpty() ? -1 : slots.borrow(letter.codePoint(), drawing.get());
        if (slot < 0) {
            Object cause = drawing.isEmpty() ? letter.span() : findings.statement();
            if (!findings.has(Code.MISSING_GLYPH, cause)) {
                String reason = drawing.isEmpty()
                        ? "there is no drawing of it"
                        : "all " + driver.glyphSlots() + " glyph slots are in use";
                findings.add(cause, new MissingGlyph(profile, findings).describe(letter, reason));
            }
            return profile.rom().code('?');
        }
        // The HD66766 has no slots to run out of; its host draws any letter alike.
        if (profile.chip() != Chip.HD66766 && !findings.has(Code.BORROWED_GLYPH, letter.codePoint())) {
            String message = "ROM " + profile.rom().name() + " has no " + Character.toString(letter.codePoint())
                    + ", so it is drawn into glyph slot " + slot;
            findings.add(letter.codePoint(), new Diagnostic(Code.BORROWED_GLYPH, letter.span(), message));
        }
        return driver.glyphCode(slot);
    }

    private int standIn(Diagnostic error) {
        findings.add(error);
        return profile.rom().code('?');
    }

    /** Compares dots, so that a look-alike or a borrowed letter passes. */
    void expect(Op.Expect op) {
        int row = row(op.row());
        List<Letter> letters = oneRow(op.text(), "An expect");
        if (findings.pictureSpoilt() || findings.has(Code.EXPECT_FAILED, op.span())) {
            return;
        }
        values.spend(profile.columns() * profile.cellHeight());
        var shown = new StringBuilder();
        boolean same = true;
        for (int column = 0; column < Math.max(profile.columns(), letters.size()); column++) {
            Cell cell = column < profile.columns() ? host.controller.cell(column, row) : Cell.BLANK;
            shown.append(cell.text());
            same &= column < letters.size()
                    ? shows(cell, letters.get(column))
                    : cell.glyph().isBlank();
        }
        if (!same) {
            String off = host.controller.showing() ? "" : "; the display is off";
            String message = "Row " + row + " shows \"" + shown.toString().stripTrailing() + "\", not \""
                    + Letter.spell(letters) + "\"" + off;
            findings.add(new Diagnostic(Code.EXPECT_FAILED, op.span(), message));
        }
    }

    private boolean shows(Cell cell, Letter letter) {
        Optional<Glyph> wanted;
        if (letter instanceof Letter.Unicode unicode) {
            int code = profile.rom().code(unicode.codePoint());
            wanted = code >= 0
                    ? Optional.of(profile.rom().glyph(code))
                    : Drawings.of(unicode.codePoint(), profile.rom());
        } else if (letter instanceof Letter.Raw raw) {
            wanted = Optional.of(driver.dots(raw.code()));
        } else {
            wanted = Optional.of(slots.dots(((Letter.Named) letter).glyph()));
        }
        return wanted.isPresent() && wanted.get().cutTo(driver.glyphRows()).equals(cell.glyph());
    }
}
