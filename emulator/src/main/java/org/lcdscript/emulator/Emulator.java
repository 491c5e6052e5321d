package org.lcdscript.emulator;

import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.hd44780.Hd44780;
import org.lcdscript.emulator.profile.Profile;

/** Makes controllers. */
public final class Emulator {
    private Emulator() {}

    /** The module's controller, just powered on. */
    public static Controller create(Profile profile) {
        return switch (profile.chip()) {
            case HD44780 -> new Hd44780(profile);
            default -> throw new IllegalArgumentException("No emulator for the " + profile.chip());
        };
    }
}
