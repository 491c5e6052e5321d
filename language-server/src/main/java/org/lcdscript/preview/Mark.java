package org.lcdscript.preview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.compile.Steps;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.diagnostic.Severity;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.program.Op;

/** A sleep or a fault on the timeline. */
public record Mark(String kind, long time, long duration, String label, SourceRange range) {
    private static final int MOST_SLEEPS = 200;
    private static final int MOST_FAULTS = 100;

    static List<Mark> of(Analysis analysis) {
        Steps steps = analysis.run().steps();
        var longest = new PriorityQueue<Integer>(Comparator.comparingLong(step -> length(steps, step)));
        for (int step = 0; step < steps.size(); step++) {
            boolean room = longest.size() < MOST_SLEEPS;
            if (steps.op(step) instanceof Op.Sleep
                    && (room || length(steps, step) > length(steps, longest.element()))) {
                if (!room) {
                    longest.remove();
                }
                longest.add(step);
            }
        }
        var marks = new ArrayList<Mark>();
        for (int step : longest) {
            long length = length(steps, step);
            marks.add(new Mark(
                    "sleep",
                    steps.start(step),
                    length,
                    "sleep " + Figures.time(length),
                    SourceRange.of(steps.op(step).span(), analysis.lines())));
        }
        analysis.diagnostics().stream()
                .filter(fault -> fault.time() != Diagnostic.NO_TIME && fault.severity() != Severity.INFO)
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(MOST_FAULTS)
                .forEach(fault -> marks.add(new Mark(
                        fault.severity().word(),
                        fault.time(),
                        0,
                        fault.message(),
                        SourceRange.of(fault.span(), analysis.lines()))));
        marks.sort(Comparator.comparingLong(Mark::time));
        return marks;
    }

    private static long length(Steps steps, int step) {
        return steps.start(step + 1) - steps.start(step);
    }
}
