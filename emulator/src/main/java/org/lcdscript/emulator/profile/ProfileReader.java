package org.lcdscript.emulator.profile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcdscript.emulator.font.Rom;
import org.lcdscript.emulator.profile.ProfileException.Kind;

/** Checks a profile's JSON, options and inherited keys already merged in, and turns it into a {@link Profile}. */
final class ProfileReader {
    static final Set<String> KEYS = Stream.concat(
                    Stream.of(
                            "$schema name description extends controller sizes addresses ram timing glass".split(" ")),
                    Arrays.stream(ModuleOption.values()).map(ModuleOption::key))
            .collect(Collectors.toUnmodifiableSet());
    static final Set<String> TIMING_KEYS = Set.of(
            "clock slowestClock instruction data slow powerOnReset powerOnWait writeCycle readCycle pulse response"
                    .split(" "));
    static final Set<String> GLASS_KEYS =
            Set.of("dotWidth dotHeight pitchX pitchY gapX gapY backlight dark ink".split(" "));

    private static final Pattern SIZE = Pattern.compile("(\\d{1,3})[xX](\\d{1,3})");
    private static final Map<String, Integer> ANALOGUE_REGISTERS =
            Map.of("waveform", 0x02, "power1", 0x03, "contrast", 0x04, "power2", 0x0C);
    private static final int LINE_LENGTH = 40;

    private record Size(int width, int height) {}

    private final Section json;
    private final Chip chip;

    ProfileReader(Section json) {
        this.json = json;
        chip = chip(json);
    }

    static Chip chip(Section json) {
        String name = json.text("controller");
        for (Chip chip : Chip.values()) {
            if (chip.name().equalsIgnoreCase(name)) {
                return chip;
            }
        }
        throw json.bad("controller", "one of " + Arrays.toString(Chip.values()));
    }

    Profile read() {
        json.allowOnly(KEYS);
        Size size = size();
        List<Integer> addresses = chip.graphic() ? List.of() : addresses(size);
        Size cell = cell(addresses);
        return new Profile(
                json.text("name", "custom " + chip),
                json.text("description", ""),
                chip,
                size.width() * (chip.graphic() ? 1 : cell.width()),
                size.height() * (chip.graphic() ? 1 : cell.height()),
                cell.width(),
                cell.height(),
                Rom.named(choice(ModuleOption.ROM)),
                wiring(),
                timing(json.section("timing")),
                glass(json.section("glass")),
                addresses,
                chip == Chip.T6963C ? ramSize() : 0,
                chip == Chip.HD66766 ? analogue() : Map.of());
    }

    private String choice(ModuleOption option) {
        return json.choice(option.key(), option.choices(chip));
    }

    private Size size() {
        Matcher match = SIZE.matcher(json.has("sizes") ? json.choice("size", sizes()) : json.text("size"));
        Size least = chip.graphic() ? new Size(8, 8) : new Size(1, 1);
        Size most =
                switch (chip) {
                    case HD44780 -> new Size(80, 4);
                    case T6963C -> new Size(320, 256);
                    case HD66766 -> new Size(132, 176);
                };
        if (match.matches()) {
            int width = Integer.parseInt(match.group(1));
            int height = Integer.parseInt(match.group(2));
            if (width >= least.width()
                    && height >= least.height()
                    && width <= most.width()
                    && height <= most.height()) {
                return new Size(width, height);
            }
        }
        throw json.bad(
                "size", "from " + least.width() + "x" + least.height() + " to " + most.width() + "x" + most.height());
    }

    private List<String> sizes() {
        List<String> sizes = json.list("sizes");
        if (sizes.isEmpty()) {
            throw json.bad("sizes", "a list of at least one size");
        }
        return sizes;
    }

    private Size cell(List<Integer> addresses) {
        String font = choice(ModuleOption.FONT);
        if (!font.equals("5x10")) {
            return new Size(font.charAt(0) - '0', 8);
        }
        if (Collections.max(addresses) >= 0x40) {
            throw new ProfileException(
                    Kind.UNSUPPORTED,
                    "font",
                    "The 5x10 font needs one-line mode, and this panel is wired as two lines");
        }
        return new Size(5, 11);
    }

    private List<Integer> addresses(Size size) {
        int columns = size.width();
        boolean split = choice(ModuleOption.LAYOUT).equals("split") && size.equals(new Size(16, 1));
        if (json.has("layout") && !size.equals(new Size(16, 1))) {
            throw new ProfileException(Kind.UNSUPPORTED, "layout", "Only a 16x1 panel has two layouts");
        }
        List<Integer> starts = json.has("addresses")
                ? json.list("addresses").stream()
                        .map(text -> json.integer("addresses", text, 0, 0x67))
                        .toList()
                : List.of(0, 0x40, columns, 0x40 + columns).subList(0, split ? 2 : size.height());
        int parts = starts.size() / size.height();
        if (parts < 1 || parts > 2 || starts.size() % size.height() != 0 || columns % parts != 0) {
            throw json.bad("addresses", "one start address per row, or two for rows that are split in halves");
        }
        boolean twoLines = Collections.max(starts) >= 0x40;
        var used = new BitSet();
        for (int start : starts) {
            int end = start + columns / parts;
            if (end > (twoLines ? (start & 0x40) + LINE_LENGTH : 2 * LINE_LENGTH)
                    || !used.get(start, end).isEmpty()) {
                throw json.bad(
                        json.has("addresses") ? "addresses" : "size",
                        "such that the rows lie apart in one controller's 80 bytes of DDRAM");
            }
            used.set(start, end);
        }
        return starts;
    }

    private Wiring wiring() {
        String bus = choice(ModuleOption.BUS);
        if (!bus.equals("i2c")) {
            return new Wiring.Parallel(Integer.parseInt(bus));
        }
        int address = json.has("address") ? json.integer("address", 0, 0x7F) : 0x27;
        if ((address & ~7) != 0x20 && (address & ~7) != 0x38) {
            throw json.bad("address", "0x20 to 0x27 (PCF8574) or 0x38 to 0x3F (PCF8574A)");
        }
        var backpack = Backpack.valueOf(choice(ModuleOption.BACKPACK).toUpperCase(Locale.ROOT));
        return new Wiring.I2c(backpack, address, json.has("speed") ? json.frequency("speed") : 100_000);
    }

    private int ramSize() {
        int size = json.integer("ram", 2048, 65536);
        if (Integer.bitCount(size) != 1) {
            throw json.bad("ram", "a power of two");
        }
        return size;
    }

    private Map<Integer, Integer> analogue() {
        var words = new TreeMap<Integer, Integer>();
        ANALOGUE_REGISTERS.forEach((key, index) -> words.put(index, json.integer(key, 0, 0xFFFF)));
        return Collections.unmodifiableMap(words);
    }

    private Timing timing(Section timing) {
        timing.allowOnly(TIMING_KEYS);
        int nominal = timing.frequency("clock");
        return new Timing(
                nominal,
                json.has("osc") ? json.frequency("osc") : nominal,
                timing.frequency("slowestClock"),
                timing.time("instruction", 0),
                timing.time("data", 0),
                timing.time("slow", 0),
                timing.time("powerOnReset", 0),
                timing.time("powerOnWait", 0),
                timing.time("writeCycle", 10),
                timing.time("readCycle", 10),
                timing.time("pulse", 1),
                timing.time("response", 0));
    }

    private static Glass glass(Section glass) {
        glass.allowOnly(GLASS_KEYS);
        double dotWidth = glass.length("dotWidth", 0.01);
        double dotHeight = glass.length("dotHeight", 0.01);
        return new Glass(
                dotWidth,
                dotHeight,
                glass.length("pitchX", dotWidth),
                glass.length("pitchY", dotHeight),
                glass.length("gapX", 0),
                glass.length("gapY", 0),
                glass.color("backlight"),
                glass.color("dark"),
                glass.color("ink"));
    }
}
