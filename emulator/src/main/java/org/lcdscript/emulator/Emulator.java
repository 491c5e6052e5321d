package org.lcdscript.emulator;

import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.hd44780.Hd44780;
import org.lcdscript.emulator.hd66766.Hd66766;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.t6963c.T6963c;

/** Makes controllers. */
public final class Emulator {
    private Emulator() {}

    /** The module's controller, just powered on. */
    public static Controller create(Profile profile) {
        return switch (profile.chip()) {
            case HD44780 -> new Hd44780(profile);
            case T6963C -> new T6963c(profile);
            case HD66766 -> new Hd66766(profile);
        };
    }
}
