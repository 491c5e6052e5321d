package org.lcdscript.analysis;

import org.jspecify.annotations.Nullable;
import org.lcdscript.compile.Run;
import org.lcdscript.compile.Steps;
import org.lcdscript.compile.Trace;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.diagnostic.Diagnostics;
import org.lcdscript.diagnostic.SourceEdits;
import org.lcdscript.emulator.Emulator;
import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.program.Op;
import org.lcdscript.program.Pacing;

/** Where a replay has got to, for the rules to look at and report on. */
final class Scene {
    final Run run;
    final Trace trace;
    final Steps steps;
    final Profile profile;
    final Controller controller;
    final SourceEdits source;

    int step;
    /** The pace in force; null while it is the default. */
    Op.@Nullable Pace pace;
    /** Host and controller disagree about where bytes begin, so nothing that arrives means anything. */
    boolean garbled;
    /** Something has been lost, garbled or skipped, so the controller is not in the state that the author means. */
    boolean damaged;
    /** The same, of the text position alone. */
    boolean adrift;

    private final Diagnostics diagnostics;

    Scene(Run run, SourceEdits source, Diagnostics diagnostics) {
        this.run = run;
        this.source = source;
        this.diagnostics = diagnostics;
        trace = run.trace();
        steps = run.steps();
        profile = run.profile();
        controller = Emulator.create(profile);
    }

    Op op() {
        return steps.op(step);
    }

    boolean paceIs(Pacing pacing) {
        return (pace == null ? Pacing.AUTO : pace.pacing()) == pacing;
    }

    /** How long the running statement takes, without any statements inside it. */
    long duration() {
        return steps.start(step + 1) - steps.start(step);
    }

    /** A diagnostic at the letter or value that causes a transfer. */
    Diagnostic at(int transfer, Code code, String message) {
        return new Diagnostic(code, trace.cause(transfer), message).at(trace.time(transfer));
    }

    /** A diagnostic on the whole statement that makes a transfer. */
    Diagnostic atStatement(int transfer, Code code, String message) {
        return new Diagnostic(code, source.firstLine(run.op(transfer).span()), message).at(trace.time(transfer));
    }

    /** Reports once for the statement that makes that transfer. */
    void report(int transfer, Diagnostic diagnostic) {
        diagnostics.add(run.op(transfer).span(), diagnostic);
    }

    void reportOnce(Object cause, Diagnostic diagnostic) {
        diagnostics.add(cause, diagnostic);
    }

    boolean reported(Code code, Object cause) {
        return diagnostics.has(code, cause);
    }

    boolean reported(Code code, int transfer) {
        return diagnostics.has(code, run.op(transfer).span());
    }
}
