package org.lcdscript.emulator.hd44780;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.core.View;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Profiles;

/** Drives an HD44780 as careful firmware does: each byte waits until the chip is ready. */
final class Host {
    final Hd44780 chip;
    final List<Fault> faults = new ArrayList<>();
    private final boolean fourBit;
    long time;

    /** The module and its options as a script writes them, such as {@code hd44780 size=20x4}. */
    Host(String module) {
        String[] words = module.split("[ =]", -1);
        var options = new HashMap<String, String>();
        for (int i = 1; i < words.length; i += 2) {
            options.put(words[i], words[i + 1]);
        }
        Profile profile = Profiles.named(words[0], options);
        fourBit = profile.wiring().width() == 4;
        chip = new Hd44780(profile);
        chip.onFault(faults::add);
    }

    /** A 16x2 panel in two-line mode with its display on. */
    static Host ready() {
        return ready("hd44780");
    }

    static Host ready(String module) {
        return new Host(module).initialise();
    }

    /** Initialising by instruction: datasheet figures 23 and 24. */
    Host initialise() {
        for (int i = 0; i < 3; i++) {
            strobe(Register.COMMAND, 0x30);
        }
        if (fourBit) {
            strobe(Register.COMMAND, 0x20);
        }
        return command((fourBit ? 0x20 : 0x30) | (chip.layout().twoLines() ? 8 : 0), 0x0C, 0x01, 0x06);
    }

    Host strobe(Register register, int lines) {
        return after(Math.max(1000, chip.readyAt() - time), register, lines);
    }

    /** One strobe after that many nanoseconds, whether the chip is ready or not. */
    Host after(long pause, Register register, int lines) {
        time += pause;
        chip.write(time, register, lines);
        return this;
    }

    Host command(int... codes) {
        return send(Register.COMMAND, codes);
    }

    Host data(int... values) {
        return send(Register.DATA, values);
    }

    Host print(String text) {
        return data(text.chars().toArray());
    }

    private Host send(Register register, int... values) {
        for (int value : values) {
            strobe(register, value);
            if (fourBit) {
                strobe(register, value << 4);
            }
        }
        return this;
    }

    int read(Register register) {
        return readAfter(Math.max(1000, chip.readyAt() - time), register);
    }

    int readAfter(long pause, Register register) {
        time += pause;
        int lines = chip.read(time, register);
        return fourBit ? lines | chip.read(time, register) >> 4 : lines;
    }

    int address() {
        return read(Register.COMMAND);
    }

    List<String> rows() {
        return chip.text().stream().map(String::stripTrailing).toList();
    }

    /** The dot rows of one cell of the top row. */
    List<String> dots(int column, View view) {
        return chip.frame(view)
                .toString()
                .lines()
                .limit(chip.state().glyphHeight())
                .map(line -> line.substring(column * 5, column * 5 + 5))
                .toList();
    }

    List<Fault.Kind> faultKinds() {
        return faults.stream().map(Fault::kind).toList();
    }
}
