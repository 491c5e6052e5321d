package org.lcdscript.compile;

import static org.lcdscript.emulator.hd44780.Hd44780Instruction.CLEAR_DISPLAY;
import static org.lcdscript.emulator.hd44780.Hd44780Instruction.DISPLAY_CONTROL;
import static org.lcdscript.emulator.hd44780.Hd44780Instruction.ENTRY_MODE_SET;
import static org.lcdscript.emulator.hd44780.Hd44780Instruction.FUNCTION_SET;
import static org.lcdscript.emulator.hd44780.Hd44780Instruction.RETURN_HOME;
import static org.lcdscript.emulator.hd44780.Hd44780Instruction.SET_CGRAM_ADDRESS;
import static org.lcdscript.emulator.hd44780.Hd44780Instruction.SET_DDRAM_ADDRESS;
import static org.lcdscript.emulator.hd44780.Hd44780Instruction.SHIFT;

import java.util.BitSet;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.emulator.hd44780.Hd44780;
import org.lcdscript.emulator.hd44780.Hd44780State;
import org.lcdscript.emulator.hd44780.PanelLayout;

/** Drives an HD44780. The text position is the controller's own address counter. */
final class Hd44780Driver implements Driver {
    /** The waits of "initializing by instruction": HD44780U datasheet, figures 23 and 24. */
    private static final long[] RESET_WAITS = {4_100_000, 100_000, 0};

    private final Host host;
    private final Hd44780State state;
    private final PanelLayout layout;
    private final boolean tall;
    /** For each slot, the first transfer after its last upload. */
    private final int[] uploadEnds = new int[8];

    private boolean commanded;
    private int row;

    Hd44780Driver(Host host) {
        this.host = host;
        var chip = (Hd44780) host.controller;
        state = chip.state();
        layout = chip.layout();
        tall = host.profile.cellHeight() > 8;
    }

    @Override
    public void init() {
        boolean eightBit = host.profile.wiring().width() == 8;
        for (long wait : RESET_WAITS) {
            if (eightBit) {
                host.command(FUNCTION_SET.encode(1));
            } else {
                host.nibble(FUNCTION_SET.encode(1) >> 4);
            }
            host.sleep(wait);
        }
        if (!eightBit) {
            host.nibble(FUNCTION_SET.encode(0) >> 4);
        }
        host.command(FUNCTION_SET.encode(bit(eightBit), bit(layout.twoLines()), bit(tall)));
        host.command(DISPLAY_CONTROL.encode(0));
        clear();
        host.command(ENTRY_MODE_SET.encode(1, 0));
        host.command(DISPLAY_CONTROL.encode(1));
        commanded = true;
    }

    private static int bit(boolean set) {
        return set ? 1 : 0;
    }

    /** After a good power-on reset, the chip needs very little; other rules judge a raw start-up. */
    @Override
    public boolean configured() {
        return commanded;
    }

    @Override
    public void writeRaw(Register register, int value) {
        host.write(register, value);
    }

    @Override
    public void afterRawWrites(Register register) {
        if (register == Register.COMMAND) {
            commanded = true;
            PanelLayout.Place place = state.cgramSelected() ? null : layout.place(state.address());
            row = place == null ? row : place.row();
        }
    }

    @Override
    public boolean hasColumn(int column, int row) {
        return column < Hd44780State.DDRAM_SIZE && layout.address(column, row) >= 0;
    }

    @Override
    public void moveTo(int column, int row) {
        host.command(SET_DDRAM_ADDRESS.encode(layout.address(column, row)));
        this.row = row;
    }

    @Override
    public int row() {
        return row;
    }

    @Override
    public boolean put(int code) {
        if (atSplit()) {
            moveTo(layout.partLength(), row);
        }
        host.data(code);
        return true;
    }

    /** Whether the left half of a row that is wired as two lines has just been filled. */
    private boolean atSplit() {
        return layout.partLength() < host.profile.columns()
                && !state.cgramSelected()
                && state.address() == layout.address(0, row) + layout.partLength();
    }

    @Override
    public void clear() {
        host.command(CLEAR_DISPLAY.encode());
        row = 0;
    }

    @Override
    public void home() {
        host.command(RETURN_HOME.encode());
        row = 0;
    }

    @Override
    public void display(boolean on) {
        host.command(DISPLAY_CONTROL.encode(bit(on), bit(state.cursorOn()), bit(state.blinkOn())));
    }

    @Override
    public void cursor(boolean line, boolean blink) {
        host.command(DISPLAY_CONTROL.encode(bit(state.displayOn()), bit(line), bit(blink)));
    }

    void shift(boolean left) {
        host.command(SHIFT.encode(1, bit(!left)));
    }

    @Override
    public int glyphSlots() {
        return tall ? 4 : 8;
    }

    @Override
    public int glyphRows() {
        return tall ? 11 : 8;
    }

    @Override
    public int glyphCode(int slot) {
        return tall ? slot * 2 : slot;
    }

    @Override
    public Glyph dots(int code) {
        return Hd44780State.isGlyphCode(code)
                ? state.glyph(code)
                : host.profile.rom().glyph(code);
    }

    @Override
    public void upload(int slot, Glyph glyph) {
        int back = (state.cgramSelected() ? SET_CGRAM_ADDRESS : SET_DDRAM_ADDRESS).encode(state.address());
        boolean downwards = state.increment();
        int last = glyphRows() - 1;
        host.command(SET_CGRAM_ADDRESS.encode(glyphCode(slot) * 8 + (downwards ? 0 : last)));
        for (int i = 0; i <= last; i++) {
            host.data(glyph.row(downwards ? i : last - i));
        }
        host.command(back);
        uploadEnds[slot] = host.trace.size();
    }

    @Override
    public boolean overwritten(int slot) {
        for (int address = glyphCode(slot) * 8; address < glyphCode(slot + 1) * 8; address++) {
            if (state.cgramWriter(address) >= uploadEnds[slot]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean holdsRawGlyph(int slot) {
        return state.cgramWriter(glyphCode(slot) * 8) >= 0;
    }

    @Override
    public BitSet slotsInMemory(boolean overwriting) {
        var slots = new BitSet();
        int spared = atSplit() ? layout.address(layout.partLength(), row) : state.address();
        for (int index = 0; index < Hd44780State.DDRAM_SIZE; index++) {
            int address = state.addressAt(index);
            if (Hd44780State.isGlyphCode(state.code(address)) && !(overwriting && address == spared)) {
                slots.set((state.code(address) & 7) / (tall ? 2 : 1));
            }
        }
        return slots;
    }
}
