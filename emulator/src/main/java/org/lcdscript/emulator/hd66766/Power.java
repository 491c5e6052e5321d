package org.lcdscript.emulator.hd66766;

/** How much of the chip is running. What each state accepts is unconfirmed. */
enum Power {
    ON("the LCD supply is on"),
    UNPOWERED("the LCD supply is off (AP = 0)"),
    ASLEEP("the controller is asleep (SLP = 1)"),
    STANDBY("the controller is in standby (STB = 1)"),
    STOPPED("the oscillator has not been started since standby");

    /** The state as a clause that can follow "while". */
    final String clause;

    Power(String clause) {
        this.clause = clause;
    }

    boolean accepts(Hd66766Register register) {
        return switch (register) {
            case START_OSCILLATION, POWER_CONTROL_1 -> true;
            case POWER_CONTROL_2, CONTRAST -> this != STANDBY && this != STOPPED;
            default -> this == ON || this == UNPOWERED;
        };
    }
}
