package org.lcdscript.cli;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;

/** Passes on a percentage at most once a second, so that a short job says nothing. */
final class Progress implements DoubleConsumer {
    private static final long INTERVAL = 1_000_000_000;

    private final IntConsumer report;
    private final LongSupplier clock;
    private long reportedAt;
    private int reported;

    Progress(IntConsumer report, LongSupplier clock) {
        this.report = report;
        this.clock = clock;
        reportedAt = clock.getAsLong();
    }

    @Override
    public void accept(double fraction) {
        int percent = (int) (fraction * 100);
        if (percent > reported && clock.getAsLong() - reportedAt >= INTERVAL) {
            reported = percent;
            reportedAt = clock.getAsLong();
            report.accept(percent);
        }
    }
}
