package org.lcdscript.emulator.hd44780;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.lcdscript.emulator.core.BitLayout;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.emulator.hd44780.PanelLayout.Place;
import org.lcdscript.emulator.profile.Profile;

/** Says what an instruction would do in the present state. */
record Hd44780Explainer(Profile profile, PanelLayout layout, Hd44780State state) {
    /** What each one-bit field means when clear, and when set. */
    private static final Map<String, List<String>> FLAGS = Map.of(
            "I/D", List.of("address moves left", "address moves right"),
            "S", List.of("display stays", "display shifts with each write"),
            "D", List.of("display off", "display on"),
            "C", List.of("no cursor line", "cursor line"),
            "B", List.of("no blinking", "cursor blinks"),
            "S/C", List.of("cursor moves", "display shifts"),
            "R/L", List.of("left", "right"),
            "DL", List.of("4-bit bus", "8-bit bus"),
            "N", List.of("one line", "two lines"),
            "F", List.of("5x8 font", "5x10 font in one-line mode"));

    static String flagMeaning(String field, boolean set) {
        return requireNonNull(FLAGS.get(field)).get(set ? 1 : 0);
    }

    String meaning(Hd44780Instruction instruction, int code) {
        return switch (instruction) {
            case NO_OPERATION -> "nothing changes";
            case CLEAR_DISPLAY -> "all cells blank, position 0, 0";
            case RETURN_HOME -> "position 0, 0, shift undone";
            case ENTRY_MODE_SET, DISPLAY_CONTROL, SHIFT, FUNCTION_SET -> flags(instruction, code);
            case SET_CGRAM_ADDRESS -> cgramPlace(code & 0x3F);
            case SET_DDRAM_ADDRESS -> ddramPlace(code & 0x7F);
            case READ_STATUS ->
                (instruction.flag("BF", code) ? "busy" : "ready") + ", address " + Figures.hex(code & 0x7F);
            case WRITE_DATA, READ_DATA ->
                state.cgramSelected()
                        ? Glyph.of(code).art(0, 5) + " at " + cgramPlace(state.address())
                        : character(code) + " at " + ddramPlace(state.address());
        };
    }

    private static String flags(Hd44780Instruction instruction, int code) {
        var text = new StringJoiner("; ");
        for (BitLayout.Field field : instruction.layout().fields()) {
            text.add(field.name() + "=" + field.of(code) + ": " + flagMeaning(field.name(), field.of(code) == 1));
        }
        return text.toString();
    }

    String character(int code) {
        if (Hd44780State.isGlyphCode(code)) {
            return "glyph slot " + slot(state.glyphStart(code));
        }
        return profile.rom().reading(code).map(text -> "'" + text + "'").orElse("code " + Figures.hex(code));
    }

    String cgramPlace(int address) {
        int row = address % (state.tallFont() ? 16 : 8);
        return "glyph slot " + slot(address) + ", row " + row + " (CGRAM " + Figures.hex(address) + ")";
    }

    private int slot(int cgramAddress) {
        return cgramAddress / (state.tallFont() ? 16 : 8);
    }

    String ddramPlace(int address) {
        String suffix = " (DDRAM " + Figures.hex(address) + ")";
        if (state.index(address) < 0) {
            return "no memory" + suffix;
        }
        Place place = layout.place(address);
        if (place == null) {
            return "hidden memory" + suffix;
        }
        return place + (place.column() < profile.columns() ? "" : ", past the glass") + suffix;
    }
}
