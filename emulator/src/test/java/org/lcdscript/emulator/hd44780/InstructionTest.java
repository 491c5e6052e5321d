package org.lcdscript.emulator.hd44780;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Inspection;
import org.lcdscript.emulator.core.Origin;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.core.View;

/** What each instruction does to the memory, the address counter and the text on the glass. */
class InstructionTest {
    @Test
    void powersOnBlankAndOffInEightBitOneLineMode() {
        var host = new Host("hd44780").print("A").command(0xC0).print("B");
        assertThat(host.rows()).containsExactly("", "");
        assertThat(host.command(0x0C).rows()).containsExactly("A", "");
        assertThat(host.dots(1, View.BLINK_ON)).containsOnly(".....");
        assertThat(host.faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hd44780", "hd44780 bus=4"})
    void followsTheDatasheetsTwoLineExample(String module) {
        var host =
                Host.ready(module + " size=8x2").print("HITACHI").command(0xC0).print("MICROCO");
        assertThat(host.rows()).containsExactly("HITACHI", "MICROCO");
        assertThat(host.command(0x07).print("M").rows()).containsExactly("ITACHI", "ICROCOM");
        assertThat(host.command(0x02).rows()).containsExactly("HITACHI", "MICROCOM");
        assertThat(host.faults).isEmpty();
    }

    @Test
    void everyCodeBelongsToTheInstructionWhosePatternItMatches() {
        for (int code = 0; code < 256; code++) {
            int value = code;
            assertThat(Hd44780Instruction.COMMANDS.stream()
                            .filter(instruction -> instruction.layout().matches(value)))
                    .containsExactly(Hd44780Instruction.of(Register.COMMAND, code));
        }
    }

    @Test
    void clearWritesSpacesResetsDirectionAndKeepsGlyphsAndEntryShift() {
        var host = Host.ready().print("AB").command(0x18, 0x05, 0x40).data(0x15).command(0x01);
        assertThat(host.address()).isZero();
        assertThat(host.read(Register.DATA)).isEqualTo(0x20);
        assertThat(host.command(0x83).print("XY").rows()).containsExactly(" XY", "");
        assertThat(host.command(0x40).read(Register.DATA)).isEqualTo(0x15);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x02, 0x03})
    void homeUndoesTheShiftLeavesCgramAndKeepsTheEntryMode(int home) {
        var host = Host.ready().print("AB").command(0x18, 0x04, 0x48, home).print("X");
        assertThat(host.rows()).containsExactly("XB", "");
        assertThat(host.address()).isEqualTo(0x67);
    }

    @ParameterizedTest
    @CsvSource({
        // function set, address instruction, up?, next address
        "0x38, 0xA7, true, 0x40",
        "0x38, 0xE7, true, 0x00",
        "0x38, 0xC0, false, 0x27",
        "0x38, 0x80, false, 0x67",
        "0x30, 0xA7, true, 0x28",
        "0x30, 0xCF, true, 0x00",
        "0x30, 0x80, false, 0x4F",
        "0x38, 0x7F, true, 0x00",
        "0x38, 0x40, false, 0x3F"
    })
    void writesReadsAndCursorMovesWrapAlike(int function, int address, boolean up, int next) {
        var host = Host.ready().command(function, up ? 0x06 : 0x04);
        assertThat(host.command(address).data(1).address()).isEqualTo(next);
        host.command(address).read(Register.DATA);
        assertThat(host.address()).isEqualTo(next);
        assertThat(host.command(address, up ? 0x14 : 0x10).address()).isEqualTo(next);
        assertThat(host.faults).isEmpty();
    }

    @Test
    void displayShiftMovesBothLinesInTheirOwnRingsAndKeepsTheAddress() {
        var host = Host.ready().command(0xA7).print("ab").command(0xE7).print("cd");
        assertThat(host.command(0x1C).rows()).containsExactly("ad", "cb");
        assertThat(host.command(0x18).rows()).containsExactly("d", "b");
        for (int i = 0; i < 39; i++) {
            host.command(0x18);
        }
        assertThat(host.rows()).containsExactly("ad", "cb");
        assertThat(host.address()).isEqualTo(1);
    }

    @Test
    void oneLineIsARingOfEighty() {
        var host = Host.ready("hd44780 size=8x1").command(0xCF).print("ab").command(0x1C);
        assertThat(host.rows()).containsExactly("ab");
    }

    @Test
    void entryShiftFollowsDdramWritesOnly() {
        var host = Host.ready().command(0x85, 0x05).print("ab");
        assertThat(host.rows()).containsExactly("      ba", "");
        host.read(Register.COMMAND);
        host.command(0x80).read(Register.DATA);
        assertThat(host.command(0x40).data(1, 2).rows()).containsExactly("      ba", "");
    }

    @Test
    void displayOffKeepsTheMemoryWritable() {
        var host = Host.ready().print("A").command(0x08).print("B");
        assertThat(host.chip.frame(View.BLINK_ON).toString()).doesNotContain("#");
        assertThat(host.command(0x0C).rows()).containsExactly("AB", "");
    }

    @ParameterizedTest
    @CsvSource({
        "size=16x1, 0x40, 8, 0",
        "size=16x1 layout=linear, 0x08, 8, 0",
        "size=16x4, 0x10, 0, 2",
        "size=16x4, 0x5F, 15, 3",
        "size=20x4, 0x14, 0, 2",
        "size=20x4, 0x54, 0, 3",
        "size=40x2, 0x67, 39, 1"
    })
    void eachPanelIsWiredToItsAddresses(String options, int address, int column, int row) {
        var host = Host.ready("hd44780 " + options).command(0x80 | address).print("X");
        assertThat(host.chip.cell(column, row).text()).isEqualTo("X");
        assertThat(host.chip.layout().visiblePlace(address)).isEqualTo(new PanelLayout.Place(column, row));
    }

    @Test
    void fourRowsOverflowAndShiftBetweenAlternateRows() {
        var host = Host.ready("hd44780 size=20x4").command(0x93).print("ab");
        assertThat(host.rows()).containsExactly(" ".repeat(19) + "a", "", "b", "");
        assertThat(host.command(0x18).rows()).containsExactly(" ".repeat(18) + "ab", "", "", "");
    }

    @ParameterizedTest
    @CsvSource({"0x38, 0x28", "0x38, 0x3F", "0x38, 0x68", "0x38, 0x7F", "0x30, 0x50"})
    void reportsAnAddressWithNoMemory(int function, int address) {
        assertThat(Host.ready().command(function, 0x80 | address).print("x").faultKinds())
                .containsExactly(Fault.Kind.INVALID_ADDRESS);
    }

    @Test
    void explainsAWriteWithoutMakingIt() {
        var host = Host.ready("AMC1602F");
        assertThat(host.chip.decodeWrite(Register.COMMAND, 0xC3))
                .isEqualTo(new Decoded.Whole(
                        Hd44780Instruction.SET_DDRAM_ADDRESS, 0xC3, "column 3, row 1 (DDRAM 0x43)", 39_000));
        assertThat(host.address()).isZero();
    }

    @Test
    void aCellRemembersTheTransferThatWroteIt() {
        var host = new Host("hd44780").command(0x0C).print("ab").command(0x18);
        assertThat(host.chip.origin(4, 0)).isEqualTo(new Origin("Column 0, row 0: DDRAM 0x01 holds 0x62, 'b'", 2));
        assertThat(host.chip.inspect().grids().get(0).rows().get(0).subList(0, 3))
                .containsExactly(
                        new Inspection.Entry(0, 'a', "a", false, false),
                        new Inspection.Entry(1, 'b', "b", true, false),
                        new Inspection.Entry(2, ' ', " ", true, true));
    }
}
