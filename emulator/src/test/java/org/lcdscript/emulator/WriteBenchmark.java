package org.lcdscript.emulator;

import java.util.Locale;
import java.util.Map;
import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.profile.Profiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How many writes a second the HD44780 emulator takes, with a fault listener, against the real chip's one in 37 µs. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class WriteBenchmark {
    private static final long EXECUTION_TIME = 37_000;
    private static final int COLUMNS = 16;

    /** Two rows with an address each, and the cursor switched off before them and on after. */
    private static final int WRITES = 2 * (1 + COLUMNS) + 2;

    @Param({"8", "4"})
    public int bus;

    private Controller lcd;
    private long time;

    @Setup
    public void powerOn() {
        lcd = Emulator.create(Profiles.named("hd44780", Map.of("bus", Integer.toString(bus))));
        lcd.onFault(fault -> {
            throw new IllegalStateException(fault.message());
        });
        time = lcd.safeAt();
        lcd.write(time, Register.COMMAND, bus == 4 ? 0x20 : 0x30);
        send(Register.COMMAND, bus == 4 ? 0x28 : 0x38);
    }

    @Benchmark
    @OperationsPerInvocation(WRITES)
    public long redraw() {
        send(Register.COMMAND, 0x0C);
        for (int row = 0; row < 2; row++) {
            send(Register.COMMAND, 0x80 | row << 6);
            for (int column = 0; column < COLUMNS; column++) {
                send(Register.DATA, 'A' + column);
            }
        }
        send(Register.COMMAND, 0x0E);
        return lcd.revision();
    }

    private void send(Register register, int value) {
        time += EXECUTION_TIME;
        lcd.write(time, register, value);
        if (bus == 4) {
            lcd.write(time, register, value << 4);
        }
    }

    public static void main(String[] args) throws RunnerException {
        var options = new OptionsBuilder()
                .include(WriteBenchmark.class.getName())
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .resultFormat(ResultFormatType.JSON)
                .result("target/benchmark/jmh.json")
                .build();
        for (RunResult run : new Runner(options).run()) {
            double perSecond = run.getPrimaryResult().getScore();
            System.out.printf(
                    Locale.ROOT,
                    "%s-bit bus: %.1f million writes a second, %.0f times the real chip, %.3f bytes allocated per write%n",
                    run.getParams().getParam("bus"),
                    perSecond / 1e6,
                    perSecond * EXECUTION_TIME / 1e9,
                    run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }
}
