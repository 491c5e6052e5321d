package org.lcdscript.analysis;

import java.util.List;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.emulator.core.AbstractController;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Instruction;
import org.lcdscript.grammar.Fix;
import org.lcdscript.program.Op;
import org.lcdscript.program.Pacing;

/** Finds a sleep that does nothing, because {@code pace auto} waits longer anyway. */
record ShortSleep(Scene scene) implements Rule {
    @Override
    public void beginStep() {
        if (!(scene.op() instanceof Op.Sleep sleep) || !scene.paceIs(Pacing.AUTO) || isSleep(scene.step + 1)) {
            return;
        }
        var chip = (AbstractController) scene.controller;
        Instruction running = chip.running();
        boolean failed = scene.duration() == 0 && !scene.run.whole();
        if (running == null
                || failed
                || scene.steps.start(scene.step + 1) >= chip.readyAt()
                || scene.reported(Code.SHORT_SLEEP, sleep.span())) {
            return;
        }
        String message = running.title() + " takes " + Figures.time(chip.readyAt() - chip.startedAt())
                + ", so this sleep of " + Figures.time(scene.duration()) + " is too short; 'pace auto' waits the rest";
        String enough = Waits.spell(chip.safeAt() - chip.startedAt());
        List<Fix> fixes = List.of(
                new Fix("Remove the sleep", List.of(scene.source.remove(sleep.span()))),
                new Fix("Change to 'sleep " + enough + "'", sleep.nanos().span(), enough));
        scene.reportOnce(
                sleep.span(),
                new Diagnostic(Code.SHORT_SLEEP, sleep.span(), message)
                        .with(fixes)
                        .at(scene.steps.start(scene.step)));
    }

    /** Sleeps in a row count as one. */
    private boolean isSleep(int step) {
        return step < scene.steps.size() && scene.steps.op(step) instanceof Op.Sleep;
    }
}
