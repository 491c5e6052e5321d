package org.lcdscript.emulator.hd66766;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdscript.emulator.core.Register;

class GramTest {
    private final Host host = Host.lit();

    @ParameterizedTest
    @CsvSource({
        "0x30, 1, 1, 123/456",
        "0x20, 3, 1, 321/654",
        "0x10, 1, 2, 456/123",
        "0x00, 3, 2, 654/321",
        "0x38, 1, 1, 135/246",
        "0x28, 3, 1, 531/642",
        "0x18, 1, 2, 246/135",
        "0x08, 3, 2, 642/531"
    })
    void theCounterFillsTheWindowInEveryDirectionAndReturns(int entryMode, int x, int y, String dots) {
        host.window(1, 1, 3, 2).set(0x05, entryMode).draw(x, y, 1, 2, 3, 4, 5, 6);
        assertThat(host.dots(1, 1, 3, 2)).isEqualTo(dots);
        assertThat(host.chip.register(Hd66766Register.RAM_ADDRESS)).isEqualTo((y << 8) | x);
        assertThat(host.faults).isEmpty();
    }

    @Test
    void theResetWindowIsFourColumnsWiderThanTheGlass() {
        host.draw(127, 0, 1, 2, 3, 4, 5, 6);
        assertThat(List.of(host.dot(127, 0), host.dot(0, 1))).containsExactly(1, 6);
    }

    @Test
    void maskedBitsKeepTheirValue() {
        assertThat(host.draw(0, 0, 0xAAAA).set(0x20, 0xF00F).draw(0, 0, 0x5555).dot(0, 0))
                .isEqualTo(0xA55A);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0x0, 0xA", "1, 0x0, 0xE", "2, 0x0, 0x8", "3, 0x0, 0x6",
        "4, 0xC, 0xA", "4, 0xA, 0xC", "5, 0xC, 0xC", "5, 0xA, 0xA",
        "6, 0xA, 0xA", "6, 0xC, 0xC", "7, 0xA, 0xC", "7, 0xC, 0xA"
    })
    void operationsWorkOnWhatWasRead(int operation, int compare, int result) {
        host.draw(0, 0, 0xC).set(0x06, compare).set(0x05, 0x30 | operation).draw(0, 0);
        host.read(Register.DATA);
        assertThat(host.set(0x22, 0xA).dot(0, 0)).isEqualTo(result);
        assertThat(host.chip.register(Hd66766Register.RAM_ADDRESS)).isEqualTo(1);
    }

    @Test
    void withoutAReadAnOperationDoesNotSeeGram() {
        assertThat(host.draw(0, 0, 0xC).set(0x05, 0x31).draw(0, 0, 0x1).dot(0, 0))
                .isEqualTo(0x1);
    }

    @Test
    void theFirstWordReadIsADummyAndTheAddressStays() {
        host.draw(5, 6, 0x1234, 0x5678).draw(5, 6);
        assertThat(List.of(host.read(Register.DATA), host.read(Register.DATA), host.read(Register.DATA)))
                .containsExactly(0, 0x1234, 0x1234);
        assertThat(host.faults).isEmpty();
    }

    @Test
    void highSpeedModeCommitsInFoursAndLosesTheRest() {
        host.set(0x05, 0x0230).draw(0, 0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(host.dots(0, 0, 8, 1)).isEqualTo("12340000");
        assertThat(host.draw(0, 1, 8, 9, 10, 11).dots(0, 0, 8, 2)).isEqualTo("12340000/89AB0000");
    }

    @Test
    void highSpeedModeDropsTheDummiesBesideAnUnalignedWindow() {
        host.window(1, 0, 2, 1).set(0x05, 0x0230).draw(0, 0, 15, 1, 2, 15, 15, 3, 4, 15);
        assertThat(host.dots(0, 0, 4, 2)).isEqualTo("0120/0340");
        assertThat(host.faults).isEmpty();
    }

    @Test
    void sgsMirrorsOverTheWholeChipAsWordsAreWritten() {
        host.draw(0, 0, 0xF800).set(0x01, 0x0113).draw(4, 0, 0xF800).draw(4, 0);
        assertThat(List.of(host.dot(0, 0), host.dot(127, 0))).containsExactly(0xF800, 0x001F);
        host.read(Register.DATA);
        assertThat(host.read(Register.DATA)).isEqualTo(0xF800);
    }

    @Test
    void register0ReadsAsTheDeviceCode() {
        assertThat(host.set(0x00).read(Register.DATA)).isEqualTo(0x0766);
    }

    @Test
    void theStatusGivesTheContrastAndARowThatMovesThroughTheDuty() {
        host.set(0x04, 0x062C);
        var rows = new TreeSet<Integer>();
        for (int i = 0; i < 1000; i++) {
            host.time += 40_000;
            int status = host.read(Register.COMMAND);
            assertThat(status & 0xFF).isEqualTo(0x2C);
            rows.add(status >> 8);
        }
        assertThat(rows).hasSize(160).startsWith(0).endsWith(159);
    }

    @Test
    void fourZeroBytesRestoreTheByteOrder() {
        assertThat(host.bytes(Register.COMMAND, 0x22).chip.midWord()).isTrue();
        assertThat(host.bytes(Register.COMMAND, 0, 0, 0, 0).draw(0, 0, 7).dot(0, 0))
                .isEqualTo(7);
    }

    @Test
    void aSoftwareResetRestoresTheRegistersAndKeepsGram() {
        host.draw(0, 0, 7).set(0x05, 0x0008).set(0x02, 0x0400);
        for (Hd66766Register register : Hd66766Register.values()) {
            assertThat(host.chip.register(register)).as(register.title()).isEqualTo(register.resetValue());
        }
        assertThat(host.set(0x03, 0x0008).set(0x07, 0x0003).dot(0, 0)).isEqualTo(7);
    }
}
