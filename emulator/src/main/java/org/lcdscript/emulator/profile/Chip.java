package org.lcdscript.emulator.profile;

/** The controller families. */
public enum Chip {
    HD44780,
    T6963C,
    HD66766;

    public boolean graphic() {
        return this != HD44780;
    }

    public boolean color() {
        return this == HD66766;
    }
}
