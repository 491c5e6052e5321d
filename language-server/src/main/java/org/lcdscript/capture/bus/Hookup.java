package org.lcdscript.capture.bus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.lcdscript.capture.format.CaptureException;
import org.lcdscript.emulator.profile.Chip;

/**
 * How the analyser was clipped on: which bus it saw, and which channel is which pin.
 *
 * @param pins the channel of each pin that was recorded; RS also stands for the T6963C's C/D
 */
public record Hookup(Chip chip, Kind kind, Map<Pin, Integer> pins) {
    /** The buses, by their value of the {@code bus} option. */
    public enum Kind {
        FOUR_BIT("4"),
        EIGHT_BIT("8"),
        I2C("i2c");

        public final String option;

        Kind(String option) {
            this.option = option;
        }
    }

    /**
     * Matches channels to pins.
     *
     * @param choices what the user said, from pin to channel
     * @param chip the controller, if the user named a module
     * @param bus the module's {@code bus} option, if the user gave one
     */
    public static Hookup match(
            List<String> names, Map<String, String> choices, Optional<Chip> chip, Optional<String> bus) {
        var channels = new Channels(names, choices);
        Chip found = chip.orElseGet(() -> guessChip(channels));
        Pin select = channels.isChosen(Pin.CD) || (channels.has(Pin.CD) && !channels.has(Pin.RS)) ? Pin.CD : Pin.RS;
        if (found.graphic()) {
            Pin asked = found == Chip.T6963C && !channels.has(Pin.RS) ? Pin.CD : select;
            return parallel(found, channels, Kind.EIGHT_BIT, List.of(asked, Pin.WR), List.of(Pin.RD, Pin.CS));
        }
        Kind kind = Arrays.stream(Kind.values())
                .filter(candidate ->
                        bus.filter(candidate.option::equalsIgnoreCase).isPresent())
                .findFirst()
                .orElseGet(() -> guessBus(channels));
        if (kind == Kind.I2C) {
            return new Hookup(found, kind, channels.resolve(List.of(Pin.SDA, Pin.SCL)));
        }
        return parallel(found, channels, kind, List.of(select, Pin.E), List.of(Pin.RW));
    }

    /** People also label the HD44780's R/W pin "WR", so an E pin decides. */
    private static Chip guessChip(Channels channels) {
        boolean graphic = channels.has(Pin.WR) && !channels.has(Pin.E) && !channels.isChosen(Pin.SDA);
        return !graphic ? Chip.HD44780 : channels.has(Pin.CD) ? Chip.T6963C : Chip.HD66766;
    }

    private static Kind guessBus(Channels channels) {
        boolean parallel = channels.has(Pin.E) && (channels.has(Pin.RS) || channels.isChosen(Pin.E));
        if (channels.isChosen(Pin.SDA) || (!parallel && (channels.has(Pin.SDA) || channels.has(Pin.SCL)))) {
            return Kind.I2C;
        }
        if (!channels.has(Pin.E) && !channels.has(Pin.RS)) {
            throw channels.unclear(
                    "No channel is named after a display's control pins",
                    "--pin rs=CHANNEL, and the same for e and d4 to d7 (HD44780), or name sda and scl (I2C),"
                            + " or cd or rs, wr and d0 to d7 (graphic)");
        }
        // Analysers call their own inputs D0 to D7, so four chosen data pins rule out a wider bus.
        boolean fourChosen = Pin.HIGH_NIBBLE.stream().allMatch(channels::isChosen)
                && Pin.LOW_NIBBLE.stream().noneMatch(channels::isChosen);
        boolean eight = Pin.LOW_NIBBLE.stream().allMatch(channels::has)
                && Pin.HIGH_NIBBLE.stream().anyMatch(channels::has);
        return eight && !fourChosen ? Kind.EIGHT_BIT : Kind.FOUR_BIT;
    }

    private static Hookup parallel(Chip chip, Channels channels, Kind kind, List<Pin> control, List<Pin> optional) {
        // The four lines of a 4-bit bus are often counted from 0.
        boolean fromZero = kind == Kind.FOUR_BIT
                && Pin.LOW_NIBBLE.stream().allMatch(channels::has)
                && (Pin.HIGH_NIBBLE.stream().noneMatch(channels::has)
                        || (Pin.LOW_NIBBLE.stream().allMatch(channels::isChosen)
                                && Pin.HIGH_NIBBLE.stream().noneMatch(channels::isChosen)));
        var wanted = new ArrayList<>(control);
        wanted.addAll(kind == Kind.EIGHT_BIT || fromZero ? Pin.LOW_NIBBLE : List.of());
        wanted.addAll(fromZero ? List.of() : Pin.HIGH_NIBBLE);
        optional.stream().filter(channels::has).forEach(wanted::add);
        if (chip == Chip.HD44780 && !channels.has(Pin.RW) && channels.has(Pin.WR)) {
            wanted.add(Pin.WR);
        }
        var pins = new EnumMap<Pin, Integer>(Pin.class);
        channels.resolve(wanted).forEach((pin, channel) -> {
            if (fromZero && Pin.LOW_NIBBLE.contains(pin)) {
                pins.put(Pin.HIGH_NIBBLE.get(Pin.LOW_NIBBLE.indexOf(pin)), channel);
            } else {
                pins.put(pin == Pin.CD ? Pin.RS : pin == Pin.WR && !chip.graphic() ? Pin.RW : pin, channel);
            }
        });
        return new Hookup(chip, kind, pins);
    }

    public String describe(List<String> channels) {
        var text = new StringJoiner(" ");
        pins.forEach((pin, channel) -> text.add(pin.key() + "=" + CaptureException.quote(channels.get(channel))));
        return text.toString();
    }

    /** What {@code Recording.play} needs to give levels by pin. */
    public int[] masks(int channels) {
        int[] masks = new int[channels];
        pins.forEach((pin, channel) -> masks[channel] |= pin.mask());
        return masks;
    }
}
