package org.lcdscript.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdscript.emulator.core.View;
import org.lcdscript.testing.Scripts;

class GraphicCaptureTest {
    private final Bench bus = new Bench("C/D /CE /WR /RD D0 D1 D2 D3 D4 D5 D6 D7")
            .set("/CE", true)
            .set("/WR", true)
            .set("/RD", true)
            .us(10);
    private long pulse = 500;

    private void cycle(String strobe, boolean select, int value) {
        bus.set("C/D", select).lines(0, value).set(strobe, false).ns(300);
        bus.set("/CE", false)
                .ns(pulse)
                .set("/CE", true)
                .ns(300)
                .set(strobe, true)
                .us(10);
    }

    private void polled(boolean command, int... values) {
        for (int value : values) {
            cycle("/RD", true, 0x2F);
            cycle("/WR", command, value);
        }
    }

    private void command(int code, int... operands) {
        polled(false, operands);
        polled(true, code);
    }

    @Test
    void aT6963cCaptureMayStartInTheMiddleOfAnAutoWrite() {
        polled(false, 1, 2, 3, 4);
        command(0xB2);
        command(0x24, 30, 0);
        command(0xC0, 'O' - 32);
        command(0xC0, 'K' - 32);
        Imports.Imported imported = Imports.of(bus);
        assertThat(imported.script()).contains("module t6963c\n", "\ninit ", "pace busy\n", "goto 0, 1");
        assertThat(imported.rows().get(1)).isEqualTo("OK");
        assertThat(imported.codes()).isEmpty();
    }

    @Test
    void autoReadsMoveThePointer() {
        command(0x24, 0, 0);
        command(0xB1);
        IntStream.range(0, 3).forEach(read -> cycle("/RD", false, 0));
        command(0xB2);
        command(0xC0, 'X' - 32);
        assertThat(Imports.of(bus).rows()).startsWith("   X");
    }

    @Test
    void strobesForAnotherChipAreIgnoredAndShortOnesReported() {
        command(0x24, 0, 0);
        bus.set("C/D", false)
                .lines(0, 0x55)
                .set("/WR", false)
                .us(1)
                .set("/WR", true)
                .us(10);
        pulse = 41;
        polled(true, 0xC1);
        Imports.Imported imported = Imports.of(bus);
        assertThat(imported.script()).doesNotContain("0x55");
        assertThat(imported.warnings())
                .anyMatch(text -> text.contains("pulse must be at least 80 ns, but it is as short as 41 ns"));
    }

    @Test
    void anHd66766CaptureMayStartInTheMiddleOfAWord() {
        IntStream.of(0x1F, 0x00, 0x1F).forEach(value -> cycle("/WR", true, value));
        for (int[] register : new int[][] {{0x21, 0x01, 0x02}, {0x22, 0xF8, 0x00}}) {
            cycle("/WR", false, 0);
            cycle("/WR", false, register[0]);
            cycle("/WR", true, register[1]);
            cycle("/WR", true, register[2]);
        }
        Imports.Imported imported = Imports.of(bus.csv().replace("C/D", "RS"), null);
        assertThat(imported.script())
                .containsSubsequence("TM128160CKFWG", "\ninit ", "reg 0x21, 0x0102", "reg 0x22, 0xF800");
        assertThat(Scripts.end(imported.analysis()).frame(View.CONTENT).dot(2, 1))
                .isEqualTo(0xF800);
    }
}
