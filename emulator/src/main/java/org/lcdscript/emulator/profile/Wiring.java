package org.lcdscript.emulator.profile;

/** How the host reaches the controller. */
public sealed interface Wiring {
    /** How many data lines the controller is given: 8 or 4. */
    int width();

    /** Pins of the host itself. */
    record Parallel(int width) implements Wiring {}

    /** A PCF8574 port expander on an I2C bus. */
    record I2c(Backpack backpack, int address, int hertz) implements Wiring {
        @Override
        public int width() {
            return 4;
        }

        /** The time of one message: start, the address and that many bytes with their acknowledges, stop. */
        public long messageTime(int bytes) {
            return (2 + 9L * (1 + bytes)) * 1_000_000_000L / hertz;
        }
    }
}
