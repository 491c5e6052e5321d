package org.lcdscript.emulator.hd66766;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Frame;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.core.View;
import org.lcdscript.emulator.profile.Profiles;

/** Drives an HD66766 over its 8-bit bus. */
final class Host {
    final Hd66766 chip = new Hd66766(Profiles.named("TM128160CKFWG", Map.of()));
    final List<Fault> faults = new ArrayList<>();
    long time;

    Host() {
        chip.onFault(faults::add);
    }

    /** Powered, with 160 rows driven and the display on. */
    static Host lit() {
        return new Host().set(0x01, 0x0013).set(0x03, 0x0008).set(0x07, 0x0003);
    }

    Host bytes(Register register, int... values) {
        for (int value : values) {
            time += 200;
            chip.write(time, register, value);
        }
        return this;
    }

    Host set(int index, int... words) {
        bytes(Register.COMMAND, 0, index);
        for (int word : words) {
            bytes(Register.DATA, word >> 8, word & 0xFF);
        }
        return this;
    }

    Host window(int left, int top, int right, int bottom) {
        return set(0x16, (right << 8) | left).set(0x17, (bottom << 8) | top);
    }

    Host draw(int x, int y, int... words) {
        return set(0x21, (y << 8) | x).set(0x22, words);
    }

    Host waitUntilReady() {
        time = Math.max(time, chip.readyAt());
        return this;
    }

    int read(Register register) {
        time += 600;
        int high = chip.read(time - 300, register);
        return (high << 8) | chip.read(time, register);
    }

    int dot(int x, int y) {
        return chip.frame(View.CONTENT).dot(x, y);
    }

    /** A rectangle of the glass in hex, with a slash between rows. */
    String dots(int left, int top, int width, int height) {
        Frame frame = chip.frame(View.CONTENT);
        var rows = new StringJoiner("/");
        for (int y = top; y < top + height; y++) {
            var row = new StringBuilder();
            for (int x = left; x < left + width; x++) {
                row.append(Figures.digits(frame.dot(x, y), 1));
            }
            rows.add(row);
        }
        return rows.toString();
    }

    List<Fault.Kind> faultKinds() {
        return faults.stream().map(Fault::kind).toList();
    }
}
