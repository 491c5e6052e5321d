package org.lcdscript.analysis;

import org.lcdscript.compile.Run;
import org.lcdscript.compile.Trace;
import org.lcdscript.emulator.Emulator;
import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.hd44780.Hd44780;

/** Plays a run's transfers into a controller, to see any moment of it. Going back starts again from power-on. */
public final class Replay {
    private final Run run;
    private Controller controller;
    private int done;

    public Replay(Run run) {
        this.run = run;
        controller = Emulator.create(run.profile());
    }

    /** The controller just after that many transfers. It is valid until the next call. */
    public Controller after(int transfers) {
        if (transfers < done) {
            controller = Emulator.create(run.profile());
            done = 0;
        }
        for (Trace trace = run.trace(); done < transfers; done++) {
            trace.play(done, controller);
        }
        return controller;
    }

    public Controller atTime(long time) {
        return after(run.trace().countAt(time));
    }

    public Controller atEnd() {
        return after(run.trace().size());
    }

    /** What the controller takes a transfer to mean. */
    public Decoded decode(int transfer) {
        Trace trace = run.trace();
        Controller before = after(transfer);
        return trace.isRead(transfer)
                ? before.decodeRead(trace.register(transfer), trace.lines(transfer))
                : before.decodeWrite(trace.register(transfer), trace.lines(transfer));
    }

    /** Whether a transfer is a write that the controller is too busy to take, or the second half of such a byte. */
    public boolean isLost(int transfer) {
        Trace trace = run.trace();
        if (trace.isRead(transfer)) {
            return false;
        }
        Controller before = after(transfer);
        // A lost nibble starts nothing, so the controller is still busy with what it lost it to.
        int first = before instanceof Hd44780 chip && chip.midByte() ? transfer - 1 : transfer;
        return trace.time(first) < before.readyAt();
    }
}
