package org.lcdscript.capture.bus;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.profile.Chip;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Timing;

/** Measures each strobe against the datasheet. It reports only what is too short even if sampling cut it short. */
final class BusTiming {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    /** Hitachi's pulse width for a supply under 4.5 V. Page 52 of its datasheet allows less at 5 V. */
    private static final long HITACHI_PULSE = 450;

    /** One least time, with how often each shorter one was measured, and when first. */
    private static final class Rule {
        private record Sighting(long count, long first) {}

        private final String title;
        private final long least;
        private final String remark;
        private final NavigableMap<Long, Sighting> sightings = new TreeMap<>();

        Rule(String title, long least, String remark) {
            this.title = title;
            this.least = least;
            this.remark = remark;
        }

        Rule(String title, long least) {
            this(title, least, "");
        }

        void measure(long time, long length) {
            if (length < least) {
                sightings.merge(length, new Sighting(1, time), Rule::both);
            }
        }

        private static Sighting both(Sighting one, Sighting other) {
            return new Sighting(one.count() + other.count(), Math.min(one.first(), other.first()));
        }

        /** An interval is less than one sample period longer than it was measured. */
        Optional<String> violation(double samplePeriod) {
            NavigableMap<Long, Sighting> certain = sightings.headMap(least - Math.round(samplePeriod), true);
            return certain.values().stream().reduce(Rule::both).map(all -> {
                long worst = certain.firstKey();
                String measured =
                        worst < 0 ? "the pin changes during the strobe" : "it is as short as " + Figures.time(worst);
                return title + " must be at least " + Figures.time(least) + remark + ", but " + measured + " ("
                        + Figures.count(all.count(), "strobe") + ", the first at " + Figures.time(all.first()) + ")";
            });
        }
    }

    private final Rule pulse;
    private final Rule cycle;
    private final Rule addressSetup;
    private final Rule addressHold;
    private final Rule dataSetup;
    private final Rule dataHold;

    /** The T6963C's set-up is measured to the end of the strobe, which is the lenient reading of its sheet. */
    private final boolean setupEndsWithStrobe;

    private long began = LONG_AGO;
    private long beganBefore = LONG_AGO;
    private long ended = LONG_AGO;
    private long writeEnded = LONG_AGO;
    private long addressChanged = LONG_AGO;
    private long dataChanged = LONG_AGO;

    /** Where a sheet has figures for several supplies or modes, these are the shortest. */
    BusTiming(Profile profile) {
        Timing timing = profile.timing();
        setupEndsWithStrobe = profile.chip() == Chip.T6963C;
        switch (profile.chip()) {
            case T6963C -> {
                pulse = new Rule("The WR or RD pulse", timing.pulse());
                cycle = new Rule("The bus cycle", 0);
                addressSetup = new Rule("The set-up time of C/D", 100);
                addressHold = new Rule("The hold time of C/D", 10);
                dataSetup = new Rule("The data set-up time", 80);
                dataHold = new Rule("The data hold time", 40);
            }
            case HD66766 -> {
                pulse = new Rule("The WR or RD pulse", 40);
                cycle = new Rule("The bus cycle", 100);
                addressSetup = new Rule("The set-up time of RS", 10);
                addressHold = new Rule("The hold time of RS", 2);
                dataSetup = new Rule("The data set-up time", 60);
                dataHold = new Rule("The data hold time", 2);
            }
            default -> {
                boolean hitachi = timing.pulse() == HITACHI_PULSE;
                pulse = new Rule("The E pulse", timing.pulse(), hitachi ? " (230 ns at 5 V)" : "");
                cycle = new Rule("The E cycle", timing.writeCycle(), hitachi ? " (500 ns at 5 V)" : "");
                addressSetup = new Rule("The set-up time of RS and R/W", hitachi ? 40 : 0);
                addressHold = new Rule("The hold time of RS and R/W", 10);
                dataSetup = new Rule("The data set-up time", hitachi ? 80 : 40);
                dataHold = new Rule("The data hold time", 10);
            }
        }
    }

    void strobeBegins(long time) {
        beganBefore = began;
        began = time;
    }

    void strobeEnds(long time, boolean write) {
        pulse.measure(time, time - began);
        cycle.measure(time, began - beganBefore);
        long setup = (setupEndsWithStrobe ? time : began) - addressChanged;
        // The first strobe is spared: E often floats high until the host has set up its pins.
        if (beganBefore != LONG_AGO) {
            // A change in a later sample is certainly late, so one figure serves for all of them.
            addressSetup.measure(time, setup < 0 ? LONG_AGO : setup);
        }
        ended = time;
        if (write) {
            dataSetup.measure(time, time - dataChanged);
            writeEnded = time;
        }
    }

    void addressChanges(long time) {
        addressHold.measure(ended, time - ended);
        ended = LONG_AGO;
        addressChanged = time;
    }

    void dataChanges(long time) {
        dataHold.measure(writeEnded, time - writeEnded);
        writeEnded = LONG_AGO;
        dataChanged = time;
    }

    List<String> violations(double samplePeriod) {
        return Stream.of(pulse, cycle, addressSetup, addressHold, dataSetup, dataHold)
                .flatMap(rule -> rule.violation(samplePeriod).stream())
                .toList();
    }
}
