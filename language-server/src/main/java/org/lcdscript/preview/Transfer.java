package org.lcdscript.preview;

import org.lcdscript.analysis.Analysis;
import org.lcdscript.analysis.Replay;
import org.lcdscript.compile.Trace;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Register;

/** One row of the bus log. */
public record Transfer(
        long time,
        String register,
        boolean read,
        String bits,
        String hex,
        String meaning,
        boolean lost,
        SourceRange range) {
    static Transfer of(int index, Analysis analysis, Replay replay) {
        Trace trace = analysis.run().trace();
        int width = analysis.profile().wiring().width();
        int value = trace.lines(index) >> (8 - width);
        Decoded decoded = replay.decode(index);
        String meaning = decoded instanceof Decoded.Whole whole
                ? whole.instruction().title() + ": " + whole.meaning()
                : ((Decoded.Half) decoded).description();
        return new Transfer(
                trace.time(index),
                trace.register(index) == Register.DATA ? "data" : "command",
                trace.isRead(index),
                Figures.binary(value, width),
                "0x" + Figures.digits(value, width / 4),
                meaning,
                replay.isLost(index),
                SourceRange.of(trace.cause(index), analysis.lines()));
    }
}
