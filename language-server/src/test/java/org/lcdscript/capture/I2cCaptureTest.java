package org.lcdscript.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class I2cCaptureTest {
    private final Bench bus =
            new Bench("SCL SDA").set("SCL", true).set("SDA", true).us(50);

    private boolean chatter;
    private boolean answers = true;

    /** SDA moves in the same instant as SCL falls, as a slow analyser sees it. */
    private void message(int address, boolean acknowledged, int... bytes) {
        bus.set("SDA", false).us(5);
        for (int value : IntStream.concat(IntStream.of(address << 1), Arrays.stream(bytes))
                .toArray()) {
            for (int bit = 7; bit >= -1; bit--) {
                bus.set("SCL", false)
                        .set("SDA", bit < 0 ? !acknowledged : ((value >> bit) & 1) != 0)
                        .us(5);
                if (chatter) {
                    bus.set("SCL", true).ns(20).set("SCL", false).ns(20);
                }
                bus.set("SCL", true).us(5);
            }
        }
        bus.set("SCL", false)
                .set("SDA", false)
                .us(5)
                .set("SCL", true)
                .us(5)
                .set("SDA", true)
                .us(20);
    }

    /** LiquidCrystal_I2C: a message for each change of the port. */
    private void nibble(int address, int pins) {
        message(address, answers, pins);
        message(address, answers, pins | 4);
        message(address, answers, pins);
    }

    private void send(int address, int rs, int... values) {
        for (int value : values) {
            nibble(address, (value & 0xF0) | 8 | rs);
            nibble(address, ((value << 4) & 0xF0) | 8 | rs);
        }
    }

    private void init(int address) {
        for (int pins : new int[] {0x38, 0x38, 0x38, 0x28}) {
            nibble(address, pins);
            bus.us(4_500);
        }
        send(address, 0, 0x28, 0x0C, 0x06);
    }

    @Test
    void theDisplayIsFoundAmongOtherDevices() {
        message(0x68, true, 0, 0x12);
        message(0x3C, true, new Random(1).ints(300, 0, 256).toArray());
        init(0x3F);
        send(0x3F, 1, "shared".chars().toArray());
        Imports.Imported imported = Imports.of(bus);
        assertThat(imported.script()).contains("module hd44780 bus=i2c address=0x3F\n", "print \"shared\"");
        assertThat(imported.codes()).isEmpty();
    }

    @Test
    void theModulesAddressPicksOneOfTwoDisplays() {
        init(0x27);
        init(0x26);
        send(0x27, 1, "first one".chars().toArray());
        send(0x26, 1, "second".chars().toArray());
        assertThat(Imports.of(bus.csv(), "AMC1602F bus=i2c address=0x26").rows())
                .startsWith("second");
        assertThat(Imports.of(bus).warnings()).singleElement().asString().contains("0x26", "address=");
    }

    @Test
    void aDriverMaySendAWholeByteInOneMessage() {
        init(0x27);
        "fast".chars().forEach(letter -> {
            int high = (letter & 0xF0) | 9;
            int low = ((letter << 4) & 0xF0) | 9;
            message(0x27, true, high | 4, high, low | 4, low);
        });
        assertThat(Imports.of(bus).script()).contains("print \"fast\"");
    }

    @Test
    void chatterOnASlowClockEdgeIsNoBit() {
        chatter = true;
        init(0x27);
        send(0x27, 1, 'o', 'k');
        assertThat(Imports.of(bus).rows()).startsWith("ok");
    }

    @Test
    void aHostThatIgnoresMissingAcknowledgesIsWarnedOf() {
        answers = false;
        init(0x27);
        assertThat(Imports.of(bus).warnings()).singleElement().asString().contains("Nothing ever acknowledges 0x27");
        answers = true;
        send(0x27, 1, 'o', 'k');
        assertThat(Imports.of(bus).warnings()).singleElement().asString().contains("did not acknowledge 30 messages");
    }

    @Test
    void aScanOfTheBusIsNoFault() {
        IntStream.range(0x20, 0x40).forEach(address -> message(address, address == 0x27));
        init(0x27);
        assertThat(Imports.of(bus).warnings()).isEmpty();
    }

    @Test
    void aWrongAddressIsNamed() {
        message(0x27, false);
        message(0x68, true, 0);
        assertThat(Imports.refusal(bus.csv(), null)).endsWith("answered: 0x68; called, but not acknowledged: 0x27");
    }
}
