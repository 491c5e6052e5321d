package org.lcdscript.emulator.profile;

/**
 * A module's times, in nanoseconds, and its clocks, in hertz.
 *
 * @param nominalClock the clock at which the execution times hold
 * @param clock the clock of this run
 * @param slowestClock the slowest that the datasheet allows
 * @param instruction most instructions
 * @param data a RAM access
 * @param slow the slow instructions: Clear and Home, or the HD66766's oscillator start
 * @param powerOnReset until when writes are lost
 * @param powerOnWait until when they may be lost on some chip of the family
 * @param pulse the shortest write strobe
 * @param response how long the glass takes to show a change
 */
public record Timing(
        int nominalClock,
        int clock,
        int slowestClock,
        long instruction,
        long data,
        long slow,
        long powerOnReset,
        long powerOnWait,
        long writeCycle,
        long readCycle,
        long pulse,
        long response) {

    /** An execution time at this run's clock. */
    public long scaled(long nominal) {
        return at(nominal, clock);
    }

    /** An execution time at the slowest clock, or at this run's if that is slower still. */
    public long slowest(long nominal) {
        return at(nominal, Math.min(clock, slowestClock));
    }

    private long at(long nominal, int hertz) {
        return (nominal * nominalClock + hertz - 1) / hertz;
    }
}
