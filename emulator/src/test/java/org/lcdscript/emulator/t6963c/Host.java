package org.lcdscript.emulator.t6963c;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.core.View;
import org.lcdscript.emulator.profile.Profiles;

/** Drives a T6963C as the datasheet's flowcharts do: a status check before every transfer. */
final class Host {
    static final int GRAPHICS = 0x0400;

    final T6963c chip;
    final List<Fault> faults = new ArrayList<>();
    long time;

    Host(String module, Map<String, String> options) {
        chip = new T6963c(Profiles.named(module, options));
        chip.onFault(faults::add);
    }

    static Host powerOn() {
        return new Host("WG240128B", Map.of());
    }

    /** Text at 0 and graphics at {@link #GRAPHICS}, both on, and CG RAM at 0x1800. */
    static Host withStride(int stride) {
        return powerOn().layOut(stride);
    }

    Host layOut(int stride) {
        return word(0x40, 0)
                .word(0x41, stride)
                .word(0x42, GRAPHICS)
                .word(0x43, stride)
                .word(0x22, 3)
                .command(0x80, 0x9C);
    }

    int status() {
        time = Math.max(time + 200, chip.readyAt());
        return chip.read(time, Register.COMMAND);
    }

    /** Writes after a pause, with no status check. */
    Host blind(long pause, Register register, int value) {
        time += pause;
        chip.write(time, register, value);
        return this;
    }

    Host command(int... codes) {
        return send(Register.COMMAND, codes);
    }

    Host data(int... values) {
        return send(Register.DATA, values);
    }

    private Host send(Register register, int... values) {
        for (int value : values) {
            status();
            blind(200, register, value);
        }
        return this;
    }

    Host word(int code, int operands) {
        return data(operands & 0xFF, operands >> 8).command(code);
    }

    Host store(int address, int... values) {
        return word(0x24, address).command(0xB0).data(values).command(0xB2);
    }

    int read() {
        status();
        time += 200;
        return chip.read(time, Register.DATA);
    }

    /** The first dots of a row of the glass. */
    String dots(View view, int y, int count) {
        return chip.frame(view).toString().lines().toList().get(y).substring(0, count);
    }

    String dots(int y, int count) {
        return dots(View.CONTENT, y, count);
    }

    List<Fault.Kind> faultKinds() {
        return faults.stream().map(Fault::kind).toList();
    }
}
