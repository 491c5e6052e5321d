package org.lcdscript.capture.format;

import java.util.ArrayList;
import java.util.List;

/** Works out the sample rate of a file that lists only its changes, from the grid that their times lie on. */
final class SampleGrid {
    private static final double[] USUAL_RATES = {1, 1.2, 1.25, 1.5, 1.6, 2, 2.4, 2.5, 3, 3.2, 4, 4.8, 5, 6, 6.25, 8};
    private static final int ENOUGH_CHANGES = 5_000;

    /** The file rounds each time, and so does the reader. */
    private static final double ROUNDING = 1.1;

    private final List<Double> periods = new ArrayList<>();
    private int changes;
    private long last;

    SampleGrid() {
        for (double decade = 1e4; decade < 1e9; decade *= 10) {
            for (double rate : USUAL_RATES) {
                periods.add(1e9 / (rate * decade));
            }
        }
    }

    void add(long time) {
        if (changes < ENOUGH_CHANGES) {
            long interval = time - last;
            if (changes++ > 0) {
                periods.removeIf(period -> Math.abs(Math.IEEEremainder((double) interval, period)) > ROUNDING);
            }
            last = time;
        }
    }

    double period() {
        return periods.isEmpty() ? 1 : periods.get(0);
    }
}
