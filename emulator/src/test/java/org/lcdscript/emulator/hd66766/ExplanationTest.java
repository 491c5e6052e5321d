package org.lcdscript.emulator.hd66766;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.core.Inspection;
import org.lcdscript.emulator.core.Origin;
import org.lcdscript.emulator.core.Register;

class ExplanationTest {
    private final Host host = Host.lit();

    @Test
    void entryModeNamesEveryField() {
        assertThat(host.set(0x05).chip.decodeWrite(Register.DATA, 0)).isInstanceOf(Decoded.Half.class);
        Decoded.Whole decoded = decode(0x0030);
        assertThat(decoded.instruction().title()).isEqualTo("Entry Mode");
        assertThat(String.join(",", decoded.instruction().layout().labels()))
                .isEqualTo("SPR,,,,,,HWM,,,,I/D1,I/D0,AM,LG2,LG1,LG0");
        assertThat(decoded.meaning())
                .isEqualTo("SPR = 0: 65K colours; HWM = 0: normal writes; I/D = 3: rightwards and down;"
                        + " AM = 0: along a row first; LG = 0: replace");
    }

    @ParameterizedTest
    @EnumSource
    void everyRegisterHas16BitsAndExplainsAnyValue(Hd66766Register register) {
        assertThat(register.layout().width()).isEqualTo(16);
        assertThat(register.layout().matches(register.resetValue())).isTrue();
        assertThat(Hd66766Register.at(register.index())).contains(register);
        for (int value = 0; value < 256; value++) {
            assertThat(Meanings.of(register, value * 0x0101)).isNotBlank();
        }
    }

    @Test
    void aRamWordSaysWhereItGoesAndWhatBecomesOfIt() {
        host.set(0x05, 0x0033).draw(3, 2);
        assertThat(decode(0xF800).meaning())
                .isEqualTo("red 31, green 0, blue 0 to x 3, y 2 (address 0x0203); XOR with the read latch"
                        + " (the latch was not read from this address): writes 0xF800");
    }

    @Test
    void onlyTheOscillatorStartTakesTime() {
        host.set(0x00);
        assertThat(decode(1).duration()).isEqualTo(10_000_000);
        host.bytes(Register.DATA, 0).set(0x07);
        assertThat(decode(1).duration()).isZero();
    }

    @Test
    void aDotIsTracedThroughTheScrollToItsAddress() {
        host.draw(3, 12, 0x07E0).set(0x11, 10).set(0x07, 0x0203);
        assertThat(host.chip.origin(3, 2))
                .isEqualTo(new Origin(
                        "x 3, y 2: 0x07E0 (red 0, green 63, blue 0) at 0x0C03", host.chip.lastContentWrite()));
    }

    @Test
    void theInspectionOutlinesTheWindowAndTheCounter() {
        Inspection.Picture gram = host.window(128, 170, 131, 171)
                .draw(131, 170, 7)
                .chip
                .inspect()
                .pictures()
                .get(0);
        assertThat(gram.frame().dot(131, 170)).isEqualTo(7);
        assertThat(gram.outlines())
                .containsExactly(
                        new Inspection.Outline("Window", 128, 170, 4, 2),
                        new Inspection.Outline("Address counter", 128, 171, 1, 1));
    }

    private Decoded.Whole decode(int word) {
        return (Decoded.Whole) host.bytes(Register.DATA, word >> 8).chip.decodeWrite(Register.DATA, word & 0xFF);
    }
}
