package org.lcdscript.compile;

import static org.lcdscript.emulator.hd66766.Hd66766Register.CONTRAST;
import static org.lcdscript.emulator.hd66766.Hd66766Register.DISPLAY_CONTROL;
import static org.lcdscript.emulator.hd66766.Hd66766Register.DRIVER_OUTPUT;
import static org.lcdscript.emulator.hd66766.Hd66766Register.DRIVING_WAVEFORM;
import static org.lcdscript.emulator.hd66766.Hd66766Register.ENTRY_MODE;
import static org.lcdscript.emulator.hd66766.Hd66766Register.FIRST_SCREEN;
import static org.lcdscript.emulator.hd66766.Hd66766Register.HORIZONTAL_WINDOW;
import static org.lcdscript.emulator.hd66766.Hd66766Register.POWER_CONTROL_1;
import static org.lcdscript.emulator.hd66766.Hd66766Register.POWER_CONTROL_2;
import static org.lcdscript.emulator.hd66766.Hd66766Register.RAM_ADDRESS;
import static org.lcdscript.emulator.hd66766.Hd66766Register.RAM_DATA;
import static org.lcdscript.emulator.hd66766.Hd66766Register.START_OSCILLATION;
import static org.lcdscript.emulator.hd66766.Hd66766Register.VERTICAL_WINDOW;
import static org.lcdscript.emulator.hd66766.Hd66766Register.WRITE_MASK;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.emulator.hd66766.Hd66766;
import org.lcdscript.emulator.hd66766.Hd66766Register;
import org.lcdscript.program.Bitmap;

/** Drives an HD66766. It has no font, so letters are drawn as dots, and glyphs stay in the host's memory. */
final class Hd66766Driver extends GraphicDriver {
    /** No sheet gives the boosters' settling time; this is what a driver for other glass allows. */
    private static final long BOOSTER_WAIT = 100_000_000;

    private static final int DISPLAY_ON = 3;

    private final Hd66766 chip;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    Hd66766Driver(Host host, Lettering lettering) {
        super(host, lettering);
        chip = (Hd66766) host.controller;
    }

    @Override
    public void init() {
        set(START_OSCILLATION, 1);
        // Power comes first, because a controller that was left asleep ignores the other registers.
        for (Hd66766Register register : List.of(POWER_CONTROL_1, POWER_CONTROL_2, CONTRAST, DRIVING_WAVEFORM)) {
            set(register, profile.analogue().getOrDefault(register.index(), register.resetValue()));
        }
        set(DRIVER_OUTPUT, DRIVER_OUTPUT.encode(0, 0, (profile.height() - 1) / 8));
        set(FIRST_SCREEN, FIRST_SCREEN.encode(profile.height() - 1, 0));
        set(ENTRY_MODE, ENTRY_MODE.resetValue());
        set(WRITE_MASK, 0);
        host.sleep(BOOSTER_WAIT);
        clear();
        set(DISPLAY_CONTROL, DISPLAY_ON);
    }

    private void set(Hd66766Register register, int word) {
        write(Register.COMMAND, register.index());
        write(Register.DATA, word);
    }

    void write(Register register, int word) {
        host.write(register, word >> 8);
        host.write(register, word & 0xFF);
    }

    @Override
    public boolean configured() {
        return chip.configured();
    }

    @Override
    public void afterRawWrites(Register register) {}

    @Override
    public Glyph dots(int code) {
        return code < FIRST_GLYPH_CODE ? profile.rom().glyph(code) : glyphs.getOrDefault(code, Glyph.BLANK);
    }

    @Override
    protected void drawLetter(int code) {
        Glyph glyph = dots(code);
        var cell = new Area(column * profile.cellWidth(), row * CELL_HEIGHT, profile.cellWidth(), CELL_HEIGHT);
        stream(
                cell,
                (x, y) -> ((glyph.row(y - cell.y()) >> (cell.right() - 1 - x)) & 1) == 0 ? background : foreground);
    }

    @Override
    public void clear() {
        stream(glass(), (x, y) -> background);
        home();
    }

    @Override
    public void display(boolean on) {
        set(DISPLAY_CONTROL, (chip.register(DISPLAY_CONTROL) & ~DISPLAY_ON) | (on ? DISPLAY_ON : 0));
    }

    /** Only {@code cursor off} is allowed here, and it always is. */
    @Override
    public void cursor(boolean line, boolean blink) {}

    @Override
    public void upload(int slot, Glyph glyph) {
        glyphs.put(glyphCode(slot), glyph);
    }

    @Override
    public BitSet slotsInMemory(boolean overwriting) {
        return new BitSet();
    }

    @Override
    protected void paint(Area area, IntBinaryOperator dots, boolean opaque) {
        if (opaque) {
            stream(area, dots);
            return;
        }
        for (int y = area.y(); y < area.bottom(); y++) {
            int start = area.x();
            for (int x = start; x <= area.right(); x++) {
                if (x == area.right() || dots.applyAsInt(x, y) == Bitmap.TRANSPARENT) {
                    if (x > start) {
                        stream(new Area(start, y, x - start, 1), dots);
                    }
                    start = x + 1;
                }
            }
        }
    }

    private void stream(Area window, IntBinaryOperator dots) {
        set(HORIZONTAL_WINDOW, HORIZONTAL_WINDOW.encode(window.right() - 1, window.x()));
        set(VERTICAL_WINDOW, VERTICAL_WINDOW.encode(window.bottom() - 1, window.y()));
        set(RAM_ADDRESS, (window.y() << 8) | window.x());
        write(Register.COMMAND, RAM_DATA.index());
        for (int y = window.y(); y < window.bottom(); y++) {
            for (int x = window.x(); x < window.right(); x++) {
                write(Register.DATA, dots.applyAsInt(x, y));
            }
        }
    }
}
