package org.lcdscript.emulator.t6963c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdscript.emulator.core.Cell;
import org.lcdscript.emulator.core.View;

class PictureTest {
    @Test
    void romCodesAreAsciiLess0x20() {
        Host host = Host.withStride(30).store(31, 0x28, 0x49, 0x01);
        assertThat(host.chip.text().get(1)).startsWith(" Hi! ");
        assertThat(host.dots(8 + 3, 16)).isEqualTo("...........#####");
    }

    /** Toshiba's example on page 13. */
    @Test
    void offset2PutsCode0x80At0x1400() {
        Host host = Host.withStride(30)
                .command(0x94)
                .word(0x22, 2)
                .store(0x1400, 0x00, 0x1F, 0x04)
                .store(0, 0x80);
        assertThat(List.of(host.dots(1, 8), host.dots(2, 8))).containsExactly("...#####", ".....#..");
    }

    @Test
    void theExternalGeneratorReplacesTheRom() {
        Host host = Host.withStride(30).store(0x1800 + 0x21 * 8, 0xAA).store(0, 0x21);
        assertThat(host.chip.cell(0, 0).text()).isEqualTo("A");
        assertThat(host.command(0x88).dots(0, 8)).isEqualTo("#.#.#.#.");
        assertThat(host.chip.cell(0, 0).text()).isEqualTo(Cell.UNREADABLE);
    }

    @Test
    void textThatWasNeverWrittenIsBlankWhateverGlyph0Holds() {
        Host host = Host.withStride(30).command(0x88).store(0x1800, 0xFF).store(1, 0);
        assertThat(host.dots(0, 16)).isEqualTo("........########");
    }

    /** Toshiba's example on page 16: with an area of 0x14, address 0x14 ends row 0 and starts row 1. */
    @Test
    void aShortStrideShowsTheNextRowOnTheRight() {
        Host host = Host.withStride(0x14).store(0x14, 0x21);
        assertThat(host.chip.cell(20, 0).text()).isEqualTo("A");
        assertThat(host.chip.cell(0, 1).text()).isEqualTo("A");
    }

    /** Toshiba's example on page 16: with an area of 0x20, the 16th dot row starts at 0x01E0. */
    @Test
    void graphicRowsStartOneAreaApart() {
        Host host = Host.powerOn().word(0x42, 0).word(0x43, 0x20).command(0x98).store(0x01E0, 0x81);
        assertThat(host.dots(15, 8)).isEqualTo("#......#");
    }

    @Test
    void theNarrowFontHidesTheTopTwoBitsOfGraphics() {
        Host host = new Host("WG240128B", Map.of("font", "6x8")).layOut(40).store(Host.GRAPHICS, 0xE1, 0xD0);
        assertThat(host.dots(0, 12)).isEqualTo("#....#.#....");
    }

    @Test
    void aLastByteThatOnlyPartlyFitsIsCut() {
        Host host = new Host("t6963c", Map.of("size", "128x64", "font", "6x8")).layOut(22);
        assertThat(host.store(Host.GRAPHICS + 21, 0x2F).dots(0, 128)).endsWith("..#.");
        assertThat(host.dots(1, 128)).doesNotContain("#");
    }

    @ParameterizedTest
    @CsvSource({
        "0x80, 0x9C, ######..",
        "0x81, 0x9C, ##..##..",
        "0x83, 0x9C, ..##....",
        "0x83, 0x94, ####....",
        "0x83, 0x98, ..####..",
        "0x84, 0x94, ####....",
        "0x84, 0x98, ........",
        "0x80, 0x90, ........"
    })
    void layersCombine(int mode, int display, String dots) {
        assertThat(halfBlock().store(Host.GRAPHICS, 0x3C).command(mode, display).dots(0, 8))
                .isEqualTo(dots);
    }

    /** The table on page 20. */
    @ParameterizedTest
    @CsvSource({
        "0x00, ####...., ####....",
        "0xF5, ....####, ....####",
        "0x03, ........, ........",
        "0x08, ####...., ........",
        "0x0D, ....####, ........",
        "0x0B, ........, ........"
    })
    void attributesApplyToTheirCell(int attribute, String shown, String blinkedOff) {
        Host host = halfBlock().command(0x84).store(Host.GRAPHICS, attribute);
        assertThat(host.dots(0, 8)).isEqualTo(shown);
        assertThat(host.dots(View.BLINK_ON, 0, 8)).isEqualTo(shown);
        assertThat(host.dots(View.BLINK_OFF, 0, 8)).isEqualTo(blinkedOff);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 8})
    void theCursorGrowsFromTheBottomOfItsCell(int lines) {
        Host host = Host.withStride(30).data(0x81, 0xE2).command(0x21, 0xA0 + lines - 1, 0x96);
        for (int y = 15; y <= 24; y++) {
            String cell = y >= 24 - lines && y < 24 ? "########" : "........";
            assertThat(host.dots(View.BLINK_OFF, y, 17)).as("y %d", y).isEqualTo("........" + cell + ".");
        }
    }

    @Test
    void theCursorBlinksStaysPutAndIsNoPartOfTheContent() {
        Host host = Host.withStride(30).command(0x97).store(0, 0, 0, 0);
        assertThat(host.dots(View.BLINK_ON, 7, 9)).isEqualTo("########.");
        assertThat(host.dots(View.BLINK_OFF, 7, 9)).isEqualTo(".........");
        assertThat(host.dots(View.CONTENT, 7, 9)).isEqualTo(".........");
    }

    @Test
    void onlyPictureMemoryCountsAsContent() {
        Host host = Host.withStride(30).store(0x1C00, 0xFF).store(0, 0);
        assertThat(host.chip.lastContentWrite()).isEqualTo(-1);
        long revision = host.chip.revision();
        host.store(0, 0x21);
        assertThat(host.chip.lastContentWrite())
                .isPositive()
                .isEqualTo(host.chip.cell(0, 0).writer());
        assertThat(host.chip.revision()).isGreaterThan(revision);
    }

    private static Host halfBlock() {
        return Host.withStride(30).store(0x1C00, 0xF0).store(0, 0x80);
    }
}
