package org.lcdscript.emulator.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdscript.emulator.Emulator;
import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Profiles;

class LcdDriverTest {
    /** What your driver needs from its board. */
    interface Port {
        void write(boolean rs, int value);

        void waitMicros(int micros);
    }

    /** The driver under test. */
    record LcdDriver(Port port, int clearMicros) {
        void greet(String text) {
            port.waitMicros(40_000);
            for (int command : new int[] {0x38, 0x0C, 0x01}) {
                port.write(false, command);
                port.waitMicros(command == 0x01 ? clearMicros : 50);
            }
            for (int i = 0; i < text.length(); i++) {
                port.write(true, text.charAt(i));
                port.waitMicros(50);
            }
        }
    }

    /** A board with an emulated display, on which waiting takes no real time. */
    static final class Bench implements Port {
        final Profile module = Profiles.named("AMC1602F", Map.of("bus", "8"));
        final Controller lcd = Emulator.create(module);
        final List<Fault> faults = new ArrayList<>();
        long nanos;

        Bench() {
            lcd.onFault(faults::add);
        }

        @Override
        public void write(boolean rs, int value) {
            nanos += module.writeCycle();
            lcd.write(nanos, rs ? Register.DATA : Register.COMMAND, value);
        }

        @Override
        public void waitMicros(int micros) {
            nanos += micros * 1000L;
        }
    }

    @Test
    void greets() {
        var bench = new Bench();
        new LcdDriver(bench, 2200).greet("Hello");
        assertThat(bench.faults).isEmpty();
        assertThat(bench.lcd.text().get(0)).startsWith("Hello");
    }

    @Test
    void losesALetterIfClearIsCutShort() {
        var bench = new Bench();
        new LcdDriver(bench, 1500).greet("Hello");
        assertThat(bench.lcd.text().get(0)).startsWith("ello");
        assertThat(bench.faults.get(0).message())
                .isEqualTo("Clear Display takes 1.53 ms; this write comes after 1.5 ms and is lost");
    }
}
