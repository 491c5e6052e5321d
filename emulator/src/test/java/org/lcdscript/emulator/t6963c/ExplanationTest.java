package org.lcdscript.emulator.t6963c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.core.Inspection;
import org.lcdscript.emulator.core.Origin;
import org.lcdscript.emulator.core.Register;

class ExplanationTest {
    private final Host host = Host.withStride(30);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0x0021 | column 3, row 1 (address 0x0021); operands 0x21, 0x00",
                "0x041F | x 8 to 15, y 1 (address 0x041F); operands 0x1F, 0x04",
                "0x1C0A | row 2 of glyph 0x81 (address 0x1C0A); operands 0x0A, 0x1C",
                "0x1800 | address 0x1800; operands 0x00, 0x18",
                "0x2000 | column 0, row 0 (address 0x2000, which wraps to 0x0000); operands 0x00, 0x20"
            })
    void anAddressIsExplainedByWhatLiesThere(int address, String meaning) {
        assertThat(decode(host.data(address & 0xFF, address >> 8), Register.COMMAND, 0x24)
                        .meaning())
                .isEqualTo(meaning);
    }

    @Test
    void aDataByteIsAnOperandOutsideAutoMode() {
        assertThat(decode(host, Register.DATA, 0x21).instruction().title()).isEqualTo("Operand");
        assertThat(decode(host.command(0xB0), Register.DATA, 0x21).meaning())
                .isEqualTo("0x21 \"A\" to column 0, row 0 (address 0x0000)");
    }

    @Test
    void aBitCommandNamesItsDot() {
        assertThat(decode(host.word(0x24, Host.GRAPHICS + 61), Register.COMMAND, 0xFE)
                        .meaning())
                .isEqualTo("bit 6: the dot at x 9, y 2 (address 0x043D)");
    }

    @Test
    void everyByteIsExplainedInEveryStateAndNothingChanges() {
        for (Host state : List.of(Host.powerOn(), host, Host.withStride(32).command(0x84, 0xB0))) {
            Inspection before = state.chip.inspect();
            for (int value = 0; value < 256; value++) {
                for (Register register : Register.values()) {
                    assertThat(decode(state, register, value).meaning()).isNotBlank();
                    assertThat(state.chip.decodeRead(register, value)).isInstanceOf(Decoded.Whole.class);
                }
            }
            assertThat(state.chip.inspect()).isEqualTo(before);
        }
    }

    @Test
    void aDotComesFromTheLayerThatLightsIt() {
        host.store(0, 0x21);
        int letter = host.chip.lastContentWrite();
        host.store(Host.GRAPHICS, 0x80);
        assertThat(host.chip.origin(0, 0))
                .isEqualTo(new Origin(
                        "x 0, y 0: column 0, row 0, code 0x21 at 0x0000; bit 7 of graphic byte 0x80 at 0x0400",
                        host.chip.lastContentWrite()));
        assertThat(host.chip.origin(5, 0).writer()).isEqualTo(letter);
        assertThat(host.chip.origin(1, 0).writer()).isEqualTo(letter);
    }

    @Test
    void theInspectionKeepsTheLayersApartAndMapsTheRam() {
        Inspection inspection = host.store(0x1C00, 0x01)
                .store(0, 0x80)
                .store(Host.GRAPHICS, 0x80)
                .chip
                .inspect();
        assertThat(inspection.pictures())
                .extracting(Inspection.Picture::title)
                .containsExactly("Text", "Graphics", "0x80");
        assertThat(inspection.pictures().get(0).frame().toString()).startsWith(".......#.");
        assertThat(inspection.pictures().get(1).frame().toString()).startsWith("#........");
        assertThat(inspection.pictures().get(1).outlines())
                .containsExactly(new Inspection.Outline("Address pointer", 8, 0, 8, 1));
        assertThat(inspection.regions())
                .containsExactly(
                        new Inspection.Region("Text", 0, 480),
                        new Inspection.Region("Graphics", Host.GRAPHICS, 3840),
                        new Inspection.Region("CG RAM", 0x1C00, 1024));
    }

    private static Decoded.Whole decode(Host host, Register register, int value) {
        return (Decoded.Whole) host.chip.decodeWrite(register, value);
    }
}
