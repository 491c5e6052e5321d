package org.lcdscript.emulator.hd66766;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Register;

class FaultTest {
    private final Host host = Host.lit();

    @Test
    void writesAreLostWhileTheOscillatorStarts() {
        host.set(0x00, 1).time += 9_990_000;
        assertThat(host.set(0x07, 0).chip.showing()).isTrue();
        assertThat(host.faultKinds()).hasSize(4).containsOnly(Fault.Kind.BUSY);
        assertThat(host.faults.get(0).message()).startsWith("Start Oscillation takes 10 ms");
        assertThat(host.waitUntilReady().set(0x07, 0).chip.showing()).isFalse();
    }

    @Test
    void reservedBitsAreNamedAndDropped() {
        host.set(0x05, 0x0070, 0x0070).set(0x0C, 0x0033).set(0x08, 1, 2);
        assertThat(host.chip.register(Hd66766Register.ENTRY_MODE)).isEqualTo(0x0030);
        assertThat(host.faults)
                .extracting(Fault::message)
                .containsExactly(
                        "Bit 6 of Entry Mode must be 0, but the word is 0x0070",
                        "Bits 0x0030 of Power Control 2 must be 0, but the word is 0x0033",
                        "There is no register 0x08; its data is ignored");
    }

    @Test
    void aReversedWindowIsReportedOnceWhenItIsUsed() {
        host.set(0x16, 0x007F).draw(0, 0, 1, 2, 3).draw(0, 1, 4);
        assertThat(host.faults)
                .extracting(Fault::message)
                .containsExactly(
                        "The window is reversed: it starts at column 127 (HSA, the low byte) and ends at column 0 (HEA)");
        assertThat(host.chip.unusedBadWindow()).isEmpty();
    }

    @Test
    void aWindowMayBeWrongInPassing() {
        host.set(0x17, 0x009F).set(0x16, 0x7F00);
        assertThat(host.chip.unusedBadWindow().map(Fault::transfer)).contains(15);
        host.set(0x21, 0x0505).window(8, 8, 9, 9).draw(8, 8, 1);
        assertThat(host.faults).isEmpty();
        assertThat(host.chip.unusedBadWindow()).isEmpty();
    }

    @Test
    void settingTheWindowDoesNotMoveTheAddressIntoIt() {
        host.window(8, 8, 9, 9).set(0x22, 1, 2);
        assertThat(host.dots(0, 0, 2, 1)).isEqualTo("12");
        assertThat(host.faults)
                .extracting(Fault::message)
                .containsExactly("The address x 0, y 0 is outside the window, which is x 8 to 9, y 8 to 9");
    }

    @Test
    void wordsBeyondGramAreLost() {
        host.window(0, 0, 159, 127).draw(140, 0, 1);
        assertThat(host.faults)
                .extracting(Fault::message)
                .containsExactly("The window ends at column 159, but GRAM ends at 131");
        assertThat(host.chip.lastContentWrite()).isEqualTo(-1);
    }

    @Test
    void highSpeedWritesMustStartAligned() {
        assertThat(host.set(0x05, 0x0220).draw(7, 0, 1, 2, 3, 4).faults).isEmpty();
        assertThat(host.set(0x05, 0x0230).draw(7, 0, 1, 2, 3, 4).faultKinds()).containsExactly(Fault.Kind.BAD_WINDOW);
    }

    @Test
    void ramIsOutOfReachWhileAsleep() {
        host.set(0x21, 0).set(0x03, 0x000A).set(0x22, 1, 2, 3).set(0x04, 0x0010).set(0x03, 0x0008);
        assertThat(host.dot(0, 0)).isZero();
        assertThat(host.chip.register(Hd66766Register.CONTRAST)).isEqualTo(0x0010);
        assertThat(host.faults)
                .extracting(Fault::message)
                .containsExactly("RAM Data is ignored while the controller is asleep (SLP = 1)");
    }

    @Test
    void leavingStandbyNeedsTheOscillator() {
        host.set(0x03, 0x0009).set(0x03, 0x0008).draw(0, 0, 1);
        assertThat(host.chip.showing()).isFalse();
        assertThat(host.faultKinds()).containsExactly(Fault.Kind.POWER_OFF);
    }

    @Test
    void anUnpoweredChipIsReportedOnceButKeepsWhatItIsSent() {
        Host unpowered = new Host().set(0x07, 0x0003).draw(0, 0, 1, 2);
        assertThat(unpowered.faults)
                .extracting(Fault::message)
                .containsExactly("The display is switched on while the LCD supply is off (AP = 0)");
        assertThat(unpowered.set(0x03, 0x0008).dots(0, 0, 2, 1)).isEqualTo("12");
    }

    @Test
    void mostRegistersCannotBeRead() {
        host.set(0x05).read(Register.DATA);
        assertThat(host.faultKinds()).containsExactly(Fault.Kind.INVALID_READ);
    }
}
