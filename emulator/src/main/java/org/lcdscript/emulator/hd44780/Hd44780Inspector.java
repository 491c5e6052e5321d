package org.lcdscript.emulator.hd44780;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Frame;
import org.lcdscript.emulator.core.Inspection;
import org.lcdscript.emulator.core.Inspection.Entry;
import org.lcdscript.emulator.core.Inspection.Grid;
import org.lcdscript.emulator.core.Inspection.Picture;
import org.lcdscript.emulator.core.Inspection.Value;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.emulator.profile.Profile;

/** Lays the controller's registers and memories open. */
record Hd44780Inspector(Profile profile, Hd44780State state, Hd44780Glass glass, boolean midByte) {
    Inspection inspect() {
        return new Inspection(registers(), List.of(ddram()), glyphs(), List.of(), 0);
    }

    private List<Value> registers() {
        var explainer = new Hd44780Explainer(profile, glass.layout(), state);
        int address = state.address();
        String place = state.cgramSelected() ? explainer.cgramPlace(address) : explainer.ddramPlace(address);
        var values = new ArrayList<>(List.of(
                new Value("AC", Figures.hex(address), place),
                new Value("Shift", Integer.toString(state.shift()), "cells that the text has moved left"),
                flag("D", state.displayOn()),
                flag("C", state.cursorOn()),
                flag("B", state.blinkOn()),
                flag("I/D", state.increment()),
                flag("S", state.shiftOnWrite()),
                flag("DL", state.eightBit()),
                flag("N", state.twoLines()),
                flag("F", state.tallFont())));
        if (!state.eightBit()) {
            values.add(new Value("Nibble", midByte ? "low" : "high", "the half that comes next"));
        }
        return values;
    }

    private static Value flag(String name, boolean set) {
        return new Value(name, set ? "1" : "0", Hd44780Explainer.flagMeaning(name, set));
    }

    private Grid ddram() {
        var visible = new HashSet<Integer>();
        for (int row = 0; row < profile.rows(); row++) {
            for (int column = 0; column < profile.columns(); column++) {
                visible.add(glass.shownAddress(column, row));
            }
        }
        var entries = new ArrayList<Entry>();
        for (int index = 0; index < Hd44780State.DDRAM_SIZE; index++) {
            int address = state.addressAt(index);
            int code = state.code(address);
            boolean current = !state.cgramSelected() && address == state.address();
            entries.add(new Entry(address, code, glass.character(code, -1).text(), visible.contains(address), current));
        }
        int half = entries.size() / 2;
        return new Grid("DDRAM", List.of(entries.subList(0, half), entries.subList(half, entries.size())));
    }

    private List<Picture> glyphs() {
        var pictures = new ArrayList<Picture>();
        for (int code = 0; code < 8; code += state.tallFont() ? 2 : 1) {
            Glyph glyph = state.glyph(code);
            var frame = new Frame.Builder(5, state.glyphHeight(), false);
            for (int y = 0; y < state.glyphHeight(); y++) {
                frame.setBits(0, y, 5, glyph.row(y));
            }
            pictures.add(new Picture("CGRAM", "Slot " + pictures.size(), frame.build(), List.of()));
        }
        return pictures;
    }
}
