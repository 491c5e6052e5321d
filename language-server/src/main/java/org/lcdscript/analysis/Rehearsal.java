package org.lcdscript.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.lcdscript.compile.Run;
import org.lcdscript.grammar.Statement;
import org.lcdscript.program.Op;
import org.lcdscript.program.Pacing;
import org.lcdscript.program.Program;
import org.lcdscript.program.Screen;
import org.lcdscript.program.Text;
import org.lcdscript.program.Value;

/** Firmware may call a screen that the script never shows, so each such screen is checked in a run of its own. */
final class Rehearsal {
    private Rehearsal() {}

    /** A program that shows those screens with blank fields; empty if there are none. */
    static Optional<Program> of(Program program, Run run) {
        if (program.screens().isEmpty() || !run.whole()) {
            return Optional.empty();
        }
        var unshown = new LinkedHashSet<>(program.screens());
        for (int step = 0; step < run.steps().size(); step++) {
            if (run.steps().op(step) instanceof Op.Show show) {
                unshown.remove(show.screen());
            }
        }
        if (unshown.isEmpty()) {
            return Optional.empty();
        }
        Statement first = unshown.iterator().next().symbol().declaration();
        // As the fields are made up, the picture proves nothing; a broken op says so.
        var ops = new ArrayList<Op>(List.of(new Op.Broken(first, null), new Op.Init(first)));
        program.ops().stream().filter(Op.Defchar.class::isInstance).forEach(ops::add);
        for (Screen screen : unshown) {
            Statement source = screen.symbol().declaration();
            var blank = new Text(screen.symbol().name().span(), List.of());
            ops.add(new Op.Pace(source, Pacing.AUTO, new Value.Fixed(source.span(), 0)));
            ops.add(program.profile().chip().color() ? new Op.Home(source) : new Op.Clear(source));
            ops.add(new Op.Show(
                    source, screen, Collections.nCopies(screen.fields().size(), blank)));
        }
        return Optional.of(new Program(program.profile(), true, ops, List.of(), List.of()));
    }
}
