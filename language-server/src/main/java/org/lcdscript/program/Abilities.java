package org.lcdscript.program;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.lcdscript.emulator.profile.Chip;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.grammar.Keyword;

/** Which statements each module can carry out. */
public final class Abilities {
    private static final Set<Keyword> GRAPHIC = EnumSet.range(Keyword.COLOR, Keyword.IMAGE);

    private Abilities() {}

    /** Why the module cannot do that; empty if it can. */
    public static Optional<String> refusal(Profile profile, Keyword keyword) {
        Chip chip = profile.chip();
        if (GRAPHIC.contains(keyword) && !chip.graphic()) {
            return Optional.of(
                    "'" + keyword.word() + "' needs a graphic module; the " + chip + " shows only characters");
        }
        return Optional.ofNullable(
                switch (keyword) {
                    case REG ->
                        chip == Chip.HD66766 ? null : "The " + chip + " has no indexed registers; use 'cmd' and 'data'";
                    case NIBBLE ->
                        profile.wiring().width() == 4 ? null : "'nibble' needs a 4-bit bus; this one has 8 bits";
                    case SCROLL ->
                        chip.graphic() ? "The " + chip + " cannot shift its display sideways; try 'marquee'" : null;
                    case CURSOR -> chip == Chip.HD66766 ? "The HD66766 has no cursor" : null;
                    default -> null;
                });
    }

    /** Whether {@code pace busy} has anything to ask. */
    public static boolean reportsBusy(Chip chip) {
        return chip != Chip.HD66766;
    }
}
