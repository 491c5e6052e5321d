package org.lcdscript.emulator.t6963c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Register;

class FaultTest {
    @Test
    void aWriteWhileBusyIsLost() {
        Host host = Host.powerOn().command(0x94).blind(1000, Register.COMMAND, 0x98);
        assertThat(host.chip.displayMode()).isEqualTo(4);
        assertThat(host.faultKinds()).containsExactly(Fault.Kind.BUSY);
        assertThat(host.faults.get(0).message()).startsWith("Display Mode takes 8.1");
    }

    @Test
    void whatFollowsFromALostWriteStaysQuiet() {
        Host host = Host.powerOn().data(0).blind(200, Register.DATA, 0).command(0x24);
        host.command(0xB0).blind(200, Register.COMMAND, 0xB2).command(0x94);
        assertThat(host.faultKinds()).containsExactly(Fault.Kind.BUSY, Fault.Kind.BUSY);
    }

    @Test
    void aMissingOperandIsMadeUpByAStaleOne() {
        Host host = Host.powerOn().word(0x40, 0x1200).data(0x03).command(0x24);
        assertThat(host.chip.addressPointer()).isEqualTo(0x0312);
        assertThat(host.faults)
                .containsExactly(new Fault(
                        Fault.Kind.MISSING_OPERAND,
                        9,
                        "Set Address Pointer takes 2 data bytes before the command; only 1 was sent"));
    }

    @Test
    void commandsInAutoModeAreIgnoredAndReportedOnceARun() {
        Host host = Host.powerOn().command(0xB0).word(0x24, 0x0100).command(0x94);
        assertThat(host.chip.addressPointer()).isEqualTo(2);
        assertThat(host.chip.showing()).isFalse();
        assertThat(host.faultKinds()).containsExactly(Fault.Kind.AUTO_MODE);
        assertThat(host.command(0xB2, 0xB2, 0xB1).data(1).faults).hasSize(2);
    }

    @Test
    void waitingIsNoSubstituteForAStatusReadAfterACommandWithBit7Clear() {
        Host host = Host.powerOn().command(0x80).blind(1_000_000, Register.COMMAND, 0x90);
        assertThat(host.faults).isEmpty();
        host.word(0x24, 0).blind(1_000_000, Register.COMMAND, 0x94).blind(1_000_000, Register.DATA, 0);
        assertThat(host.faultKinds()).containsExactly(Fault.Kind.STATUS_CHECK);
        assertThat(host.chip.showing()).isTrue();
    }

    @Test
    void undefinedCodesAreNamed() {
        Host host = Host.powerOn().word(0x23, 3).command(0x82).word(0x41, 0x1E00);
        assertThat(host.faults)
                .extracting(Fault::message)
                .containsExactly(
                        "0x23 is no T6963C command and is ignored; Set Offset Register is 0x22",
                        "Mode Set has no mode 2; there are 0 (OR), 1 (XOR), 3 (AND) and 4 (attributes)",
                        "The second operand of Set Text Area must be 0x00, not 0x1E");
    }

    @Test
    void aReadNeedsAFetch() {
        Host host = Host.powerOn();
        host.read();
        assertThat(host.faultKinds()).containsExactly(Fault.Kind.INVALID_READ);
    }

    @Test
    void areasOverlapOnlyWhileBothAreShown() {
        Host host = Host.withStride(30).word(0x42, 0x01DF);
        assertThat(host.chip.overlap())
                .contains("The graphic area (0x01DF to 0x10DE) overlaps the text area (0x0000 to 0x01DF)");
        assertThat(host.chip.lastLayoutCommand()).isEqualTo(39);
        assertThat(host.command(0x98).chip.overlap()).isEmpty();
        assertThat(host.command(0x9C).word(0x42, 0x01E0).chip.overlap()).isEmpty();
    }

    @Test
    void layersSideBySideInAWideStrideDoNotOverlap() {
        assertThat(Host.withStride(60).word(0x42, 30).chip.overlap()).isEmpty();
    }

    @Test
    void anAreaMayEndWithTheRamButNotPassIt() {
        Host host = Host.withStride(30).word(0x42, 0x1100);
        assertThat(host.chip.overlap()).isEmpty();
        assertThat(host.word(0x42, 0x1101).chip.overlap())
                .contains("The graphic area (0x1101 to 0x2000) passes the end of the RAM at 0x1FFF");
    }

    @Test
    void cgRamOverlapsOnlyThroughGlyphsOnTheGlass() {
        Host host = Host.withStride(30).word(0x22, 0).store(0, 0x21);
        assertThat(host.chip.overlap()).isEmpty();
        assertThat(host.store(1, 0x81).chip.overlap().orElseThrow())
                .startsWith("The CG RAM glyph 0x81 (0x0408 to 0x040F) overlaps the graphic area");
    }

    @Test
    void thirtyBytesAreTooFewForTheNarrowFont() {
        Host host = new Host("WG240128B", Map.of("font", "6x8")).layOut(30);
        assertThat(host.chip.strideMismatch())
                .contains("The text area is 30 bytes wide, but 240 dots take 40 bytes with the 6x8 font");
        assertThat(host.chip.lastStrideCommand()).isEqualTo(11);
        assertThat(host.word(0x41, 40).command(0x94).chip.strideMismatch()).isEmpty();
    }

    @Test
    void aStrideThatWasNeverSetIsBlamedOnDisplayMode() {
        Host host = Host.powerOn().command(0x9C);
        assertThat(host.chip.strideMismatch().orElseThrow()).startsWith("The text area is never set");
        assertThat(host.chip.lastStrideCommand()).isEqualTo(1);
        assertThat(host.chip.overlap()).isEmpty();
        assertThat(host.chip.configured()).isFalse();
    }

    @Test
    void aGlyphIsDefinedByAllEightRows() {
        Host host = Host.withStride(30).store(0x1C00, 1, 2, 3, 4, 5, 6, 7).store(0, 0x80);
        assertThat(host.chip.undefinedGlyph()).hasValue(0x80);
        assertThat(host.store(0x1C07, 0).chip.undefinedGlyph()).isEmpty();
    }
}
