package org.lcdscript.analysis;

import org.jspecify.annotations.Nullable;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.hd44780.Hd44780;
import org.lcdscript.emulator.hd44780.Hd44780Instruction;
import org.lcdscript.emulator.hd44780.Hd44780State;
import org.lcdscript.emulator.hd44780.PanelLayout;
import org.lcdscript.grammar.Span;
import org.lcdscript.program.Op;

/** Finds text that goes into the HD44780's glyph memory, and glyphs that are shown before they are drawn. */
final class CgramUse implements Rule {
    /** So many values that fit in five bits are a glyph, and a letter after them is not part of one. */
    private static final int CONVINCING_ROWS = 5;

    private final Scene scene;
    private final Hd44780 chip;
    private final Hd44780State state;
    private final RawText rawText;
    private boolean selectedByHand;
    private int plausibleRows;
    /** The first of a few glyph codes that follow whole glyphs. If no more rows come, they were meant to be shown. */
    private @Nullable Executed strayCode;

    private int textAddress;
    private boolean glyphsInUse;
    private long checkedRevision = -1;

    CgramUse(Scene scene, Hd44780 chip, RawText rawText) {
        this.scene = scene;
        this.chip = chip;
        this.rawText = rawText;
        state = chip.state();
    }

    @Override
    public void executed(Executed executed) {
        glyphsInUse |= executed.writesText() && Hd44780State.isGlyphCode(executed.code());
        if (!state.cgramSelected() || executed.instruction() == Hd44780Instruction.SET_CGRAM_ADDRESS) {
            endUpload();
        }
        if (!state.cgramSelected()) {
            selectedByHand = false;
            textAddress = state.address();
        } else if (executed.instruction() == Hd44780Instruction.SET_CGRAM_ADDRESS
                && scene.op().raw()) {
            selectedByHand = true;
            plausibleRows = 0;
        } else if (executed.instruction() == Hd44780Instruction.WRITE_DATA && selectedByHand) {
            checkRow(executed);
        }
    }

    private void checkRow(Executed executed) {
        int code = executed.code();
        boolean text =
                scene.op() instanceof Op.Print || (plausibleRows >= CONVINCING_ROWS && code >= ' ' && code <= '~');
        followStrayCodes(executed);
        plausibleRows = code < ' ' && plausibleRows >= 0 ? plausibleRows + 1 : -1;
        if (text && !scene.adrift) {
            selectedByHand = false;
            report(strayCode == null ? executed : strayCode, "text");
        }
    }

    private void followStrayCodes(Executed executed) {
        int code = executed.code();
        int row = executed.address() % 8;
        boolean namesGlyph = Hd44780State.isGlyphCode(code) && state.cgramWriter(state.glyphStart(code)) >= 0;
        if (row == 0 && plausibleRows >= 8 && namesGlyph && !state.tallFont() && !scene.adrift) {
            strayCode = executed;
        } else if (code < ' ' && (!namesGlyph || row + 1 >= CONVINCING_ROWS)) {
            strayCode = null;
        }
    }

    private void endUpload() {
        if (strayCode != null && plausibleRows > 0) {
            report(strayCode, "glyph code");
        }
        strayCode = null;
    }

    private void report(Executed stray, String what) {
        strayCode = null;
        PanelLayout.Place place = chip.layout().visiblePlace(textAddress);
        String move = place == null ? "goto 0, 0" : "goto " + place.column() + ", " + place.row();
        int transfer = stray.transfer();
        Op op = scene.run.op(transfer);
        String message = "This " + what + " goes into CGRAM at " + Figures.hex(stray.address())
                + " and spoils a glyph: no DDRAM address was set after the upload";
        Diagnostic diagnostic = op.raw()
                ? scene.at(transfer, Code.CGRAM_SELECTED, message)
                : scene.atStatement(transfer, Code.CGRAM_SELECTED, message);
        Span cause = scene.trace.cause(transfer);
        boolean midList =
                op instanceof Op.Bytes bytes && !bytes.values().get(0).span().equals(cause);
        scene.report(
                transfer,
                diagnostic.with(
                        midList
                                ? scene.source.addInside(op.span(), cause, move)
                                : scene.source.addBefore(op.span(), move)));
    }

    @Override
    public void end() {
        endUpload();
    }

    @Override
    public void rest() {
        if (!glyphsInUse || !state.displayOn() || scene.damaged || checkedRevision == chip.revision()) {
            return;
        }
        checkedRevision = chip.revision();
        for (int row = 0; row < scene.profile.rows(); row++) {
            for (int column = 0; column < scene.profile.columns(); column++) {
                int address = chip.shownAddress(column, row);
                if (address >= 0 && Hd44780State.isGlyphCode(state.code(address))) {
                    checkGlyph(state.code(address), state.writer(address));
                }
            }
        }
    }

    private void checkGlyph(int code, int writer) {
        int rows = Math.min(state.glyphHeight(), scene.profile.cellHeight());
        int written = 0;
        for (int row = 0; row < rows; row++) {
            written += state.cgramWriter(state.glyphStart(code) + row) >= 0 ? 1 : 0;
        }
        String cause = "glyph at " + state.glyphStart(code);
        if (written == rows
                || rawText.explains(writer)
                || scene.trace.isAdrift(writer)
                || scene.reported(Code.UNDEFINED_GLYPH, cause)) {
            return;
        }
        String lack = written == 0 ? "was never written" : "has only " + written + " of its " + rows + " rows written";
        scene.reportOnce(
                cause,
                scene.at(
                        writer,
                        Code.UNDEFINED_GLYPH,
                        "Code " + Figures.hex(code) + " shows a glyph that " + lack
                                + "; a real panel shows random dots"));
    }
}
