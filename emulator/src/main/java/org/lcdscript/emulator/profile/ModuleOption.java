package org.lcdscript.emulator.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a script may set after the module's name. Each is also a key of a profile. */
public enum ModuleOption {
    SIZE("Columns and rows of a character panel, or dots of a graphic one", Chip.HD44780, Chip.T6963C),
    LAYOUT("Whether a 16x1 panel is wired as two halves of eight, or as one line", Chip.HD44780),
    BUS("The data lines in use, or a PCF8574 backpack", Chip.values()),
    ROM("The character ROM", Chip.HD44780),
    FONT("The dots of a character cell", Chip.HD44780, Chip.T6963C),
    OSC("The controller's oscillator, which scales every execution time", Chip.HD44780),
    BACKPACK("The I2C backpack's pin map", Chip.HD44780),
    ADDRESS("The I2C backpack's address", Chip.HD44780),
    SPEED("The I2C bus clock", Chip.HD44780),
    WAVEFORM("What init writes to R02, the driving waveform", Chip.HD66766),
    POWER1("What init writes to R03: bias, boosters and amplifiers", Chip.HD66766),
    CONTRAST("What init writes to R04: regulator and contrast", Chip.HD66766),
    POWER2("What init writes to R0C, the reference voltage", Chip.HD66766);

    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Chip> chips;

    ModuleOption(String summary, Chip... chips) {
        this.summary = summary;
        this.chips = Set.of(chips);
    }

    public static Optional<ModuleOption> named(String key) {
        return Arrays.stream(values())
                .filter(option -> option.name().equalsIgnoreCase(key))
                .findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String summary() {
        return summary;
    }

    public boolean appliesTo(Chip chip) {
        return chips.contains(chip);
    }

    public boolean needsI2c() {
        return this == BACKPACK || this == ADDRESS || this == SPEED;
    }

    /** The values on that controller: all of them, or the usual ones where any number will do. */
    public List<String> choices(Chip chip) {
        boolean character = chip == Chip.HD44780;
        return switch (this) {
            case SIZE ->
                character
                        ? List.of("16x2", "8x1", "8x2", "16x1", "16x4", "20x2", "20x4", "24x2", "40x2")
                        : List.of("240x128", "128x64", "128x128", "160x128", "240x64");
            case LAYOUT -> List.of("split", "linear");
            case BUS -> character ? List.of("8", "4", "i2c") : List.of("8");
            case ROM -> character ? List.of("A00", "A02", "0B") : List.of("0101");
            case FONT -> character ? List.of("5x8", "5x10") : chip.color() ? List.of("6x8") : List.of("8x8", "6x8");
            case OSC -> List.of("270kHz", "190kHz", "350kHz");
            case BACKPACK -> List.of("ywrobot", "lcm1602", "mjkdz", "lcdxio");
            case ADDRESS -> List.of("0x27", "0x3F", "0x20");
            case SPEED -> List.of("100kHz", "400kHz");
            case WAVEFORM, POWER1, CONTRAST, POWER2 -> List.of();
        };
    }
}
