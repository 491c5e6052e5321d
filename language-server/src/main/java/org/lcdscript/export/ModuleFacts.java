package org.lcdscript.export;

import java.util.List;
import java.util.stream.Collectors;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.hd44780.PanelLayout;
import org.lcdscript.emulator.hd66766.Hd66766Register;
import org.lcdscript.emulator.profile.Backpack;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Timing;
import org.lcdscript.emulator.profile.Wiring;

/** Gives a template the figures of the module, and those of the plan that both languages spell alike. */
final class ModuleFacts {
    private static final int T6963C_GLYPH_PAGE = 2048;

    private ModuleFacts() {}

    static void put(Template template, Plan plan, Language language) {
        Profile profile = plan.profile;
        Timing timing = profile.timing();
        template.put("module", language.comment(describe(profile)).substring(language.commentMark.length() + 1))
                .put("columns", profile.columns())
                .put("rows", profile.rows())
                .put("width", profile.width())
                .put("height", profile.height())
                .put("cellWidth", profile.cellWidth())
                .put("glyphRows", profile.cellHeight())
                .put("slots", plan.glyphs.slots())
                .put("ink", profile.chip().color() ? "0xFFFF" : "1")
                .put("questionMark", Figures.hex(plan.alphabet.code('?')))
                .put("powerOnMicros", Durations.micros(Math.max(timing.powerOnWait(), timing.powerOnReset())))
                .put("pulse", timing.pulse())
                .put("cycle", cycle(profile));
        if (profile.wiring() instanceof Wiring.I2c i2c) {
            backpack(template, i2c);
        }
        switch (profile.chip()) {
            case HD44780 -> hd44780(template, profile);
            case T6963C ->
                template.put("rowBytes", (profile.width() + profile.cellWidth() - 1) / profile.cellWidth())
                        .put("glyphPage", profile.ramSize() / T6963C_GLYPH_PAGE - 1)
                        .put("fontPin", profile.cellWidth() == 6 ? "high, for 6x8" : "low, for 8x8")
                        .put("polls", 1000);
            case HD66766 ->
                template.put("oscillatorMicros", Durations.micros(timing.slow()))
                        .put("power1", analogue(profile, Hd66766Register.POWER_CONTROL_1))
                        .put("power2", analogue(profile, Hd66766Register.POWER_CONTROL_2))
                        .put("contrast", analogue(profile, Hd66766Register.CONTRAST))
                        .put("waveform", analogue(profile, Hd66766Register.DRIVING_WAVEFORM));
        }
    }

    /** The shortest time from one strobe to the next, of either kind. */
    static long cycle(Profile profile) {
        Timing timing = profile.timing();
        return Math.max(timing.pulse(), Math.max(timing.writeCycle(), timing.readCycle()));
    }

    private static String describe(Profile profile) {
        String size = profile.chip().graphic()
                ? profile.width() + "x" + profile.height() + " dots"
                : profile.columns() + "x" + profile.rows() + " characters, ROM "
                        + profile.rom().name();
        String bus = profile.wiring() instanceof Wiring.I2c
                ? "I2C backpack"
                : profile.wiring().width() + "-bit bus";
        return "For the module " + profile.name() + ": " + profile.chip() + ", " + size + ", " + bus + ".";
    }

    private static void backpack(Template template, Wiring.I2c i2c) {
        Backpack pins = i2c.backpack();
        int light = 1 << pins.backlight;
        template.put("i2cAddress", Figures.hex(i2c.address()))
                .put("i2cHertz", i2c.hertz())
                .put("rs", Figures.hex(1 << pins.rs))
                .put("rw", Figures.hex(1 << pins.rw))
                .put("enable", Figures.hex(1 << pins.enable))
                .put("db4", pins.db4)
                .put("lightOn", Figures.hex(pins.backlightActiveHigh ? light : 0))
                .put("lightOff", Figures.hex(pins.backlightActiveHigh ? 0 : light));
    }

    private static void hd44780(Template template, Profile profile) {
        Timing timing = profile.timing();
        var layout = new PanelLayout(profile);
        List<Integer> starts = profile.addresses();
        boolean eightBit = profile.wiring().width() == 8;
        boolean tall = profile.cellHeight() > 8;
        template.put("slowestClock", Math.min(timing.clock(), timing.slowestClock()) / 1000 + " kHz")
                .put("instructionMicros", Durations.micros(timing.slowest(timing.instruction())))
                .put("dataMicros", Durations.micros(timing.slowest(timing.data())))
                .put("slowMicros", Durations.micros(timing.slowest(timing.slow())))
                .put("polls", 5000)
                .put("parts", profile.columns() / layout.partLength())
                .put("partLength", layout.partLength())
                .put("starts", starts.stream().map(Figures::hex).collect(Collectors.joining(", ")))
                .put(
                        "lengths",
                        starts.stream()
                                .map(start -> "" + reach(layout, starts, start))
                                .collect(Collectors.joining(", ")))
                .put("slotMask", tall ? "0xF6" : "0xF7")
                .put(
                        "functionBits",
                        Figures.hex((eightBit ? 0x10 : 0) | (layout.twoLines() ? 0x08 : 0) | (tall ? 0x04 : 0)))
                .put(
                        "functionWords",
                        profile.wiring().width() + " bits, " + Figures.count(layout.twoLines() ? 2 : 1, "line")
                                + (tall ? ", 5x10 dots" : ", 5x8 dots"));
    }

    /** How many addresses from a row's start belong to it, hidden memory included. */
    private static int reach(PanelLayout layout, List<Integer> starts, int start) {
        int end = start + 1;
        while (!starts.contains(end) && layout.place(end) != null) {
            end++;
        }
        return end - start;
    }

    private static String analogue(Profile profile, Hd66766Register register) {
        return Figures.hexWord(profile.analogue().getOrDefault(register.index(), register.resetValue()));
    }
}
