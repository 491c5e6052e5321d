package org.lcdscript.emulator.t6963c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdscript.emulator.core.Register;

class CommandTest {
    @ParameterizedTest
    @EnumSource
    void everyCommandDecodesToItself(T6963cCommand command) {
        assertThat(command.layout().width()).isEqualTo(8);
        assertThat(T6963cCommand.of(command.encode())).contains(command);
    }

    @Test
    void singleWritesStepAsTheirCommandSays() {
        Host host = Host.powerOn().word(0x24, 0x0100);
        host.data(0x11).command(0xC0).data(0x22).command(0xC4);
        assertThat(host.chip.addressPointer()).isEqualTo(0x0101);
        host.data(0x33).command(0xC2);
        assertThat(host.chip.addressPointer()).isEqualTo(0x0100);
        assertThat(List.of(host.chip.ram(0x0100), host.chip.ram(0x0101))).containsExactly(0x11, 0x33);
    }

    @Test
    void singleReadsFetchBeforeTheyStep() {
        Host host = Host.powerOn().store(0x0100, 0x11, 0x22).word(0x24, 0x0100);
        assertThat(host.command(0xC1).read()).isEqualTo(0x11);
        assertThat(host.command(0xC5).read()).isEqualTo(0x22);
        assertThat(host.command(0xC3).read()).isEqualTo(0x22);
        assertThat(host.chip.addressPointer()).isEqualTo(0x0100);
        assertThat(host.faults).isEmpty();
    }

    @Test
    void autoReadGivesOneByteForEachRead() {
        Host host = Host.powerOn().store(0x0100, 1, 2, 3).word(0x24, 0x0100).command(0xB1);
        assertThat(List.of(host.read(), host.read(), host.read())).containsExactly(1, 2, 3);
        assertThat(host.command(0xB2).chip.addressPointer()).isEqualTo(0x0103);
        assertThat(host.faults).isEmpty();
    }

    @Test
    void onlyTheLastOperandsCount() {
        Host host = Host.powerOn()
                .data(0x99, 0x34, 0x12)
                .command(0x24)
                .data(0x55, 0x66)
                .command(0xC4);
        assertThat(host.chip.ram(0x1234)).isEqualTo(0x66);
        assertThat(host.faults).isEmpty();
    }

    @Test
    void bitCommandsLeaveThePointerAlone() {
        Host host = Host.powerOn().word(0x24, 0x0100).command(0xFF, 0xF8, 0xFB, 0xF0);
        assertThat(host.chip.ram(0x0100)).isEqualTo(0x88);
        assertThat(host.chip.addressPointer()).isEqualTo(0x0100);
    }

    @Test
    void theRamRepeatsThroughTheAddressSpace() {
        Host host = Host.powerOn().store(0xFFFF, 0x11, 0x22);
        assertThat(List.of(host.chip.ram(0x1FFF), host.chip.ram(0))).containsExactly(0x11, 0x22);
        assertThat(host.chip.addressPointer()).isEqualTo(1);
    }

    @Test
    void theStatusFollowsBusyTimeAutoModeAndBlink() {
        Host host = Host.powerOn().command(0x80);
        assertThat(host.chip.read(host.time, Register.COMMAND)).isEqualTo(0xA0);
        assertThat(host.status()).isEqualTo(0xA3);
        assertThat(host.command(0xB0).status()).isEqualTo(0xAB);
        assertThat(host.command(0xB2, 0xB1).status()).isEqualTo(0xA7);
        host.time = host.chip.blinkInterval();
        assertThat(host.status()).isEqualTo(0x27);
    }

    @Test
    void peekReadsBothLayersCombined() {
        Host host =
                textOverGraphics(32).command(0x81).word(0x24, Host.GRAPHICS + 1).command(0xE0);
        assertThat(host.status() & Status.ERROR).isZero();
        assertThat(host.read()).isEqualTo(0xF0 ^ 0x3C);
    }

    @Test
    void peekOutsideTheGraphicAreaSetsTheErrorFlagUntilOneSucceeds() {
        Host host = textOverGraphics(32).word(0x24, Host.GRAPHICS - 1).command(0xE0);
        assertThat(host.status() & Status.ERROR).isEqualTo(Status.ERROR);
        assertThat(host.word(0x24, Host.GRAPHICS).command(0xE0).status() & Status.ERROR)
                .isZero();
    }

    @Test
    void copyTakesOneDotRowIntoTheGraphicArea() {
        Host host = textOverGraphics(32).word(0x24, Host.GRAPHICS).command(0xE8, 0x98);
        assertThat(host.dots(0, 16)).isEqualTo("........######..");
        assertThat(host.dots(1, 16)).isEqualTo("................");
    }

    @ParameterizedTest
    @CsvSource({"30, 0x80", "32, 0x84"})
    void copyIsRefusedWithAnotherStrideThanThePinsOrWithAttributes(int stride, int mode) {
        Host host =
                textOverGraphics(stride).command(mode).word(0x24, Host.GRAPHICS).command(0xE8);
        assertThat(host.status() & Status.ERROR).isEqualTo(Status.ERROR);
        assertThat(host.chip.ram(Host.GRAPHICS + 1)).isEqualTo(0x3C);
    }

    private static Host textOverGraphics(int stride) {
        return Host.withStride(stride).store(0x1C00, 0xF0, 0xF0).store(1, 0x80).store(Host.GRAPHICS + 1, 0x3C);
    }
}
