package org.lcdscript.program;

import java.util.List;
import java.util.Optional;
import org.lcdscript.diagnostic.Diagnostics;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.files.ScriptFolder;
import org.lcdscript.grammar.Script;

/**
 * A script, ready to run.
 *
 * @param moduleKnown false if the script's module cannot be used; the profile is then the default, and there are no ops
 */
public record Program(Profile profile, boolean moduleKnown, List<Op> ops, List<Screen> screens, List<Symbol> symbols) {
    public static Program resolve(Script script, ScriptFolder folder, Diagnostics diagnostics) {
        return new Resolver(script, folder, diagnostics).resolve();
    }

    /** The symbol whose name is spelt at that offset. */
    public Optional<Symbol> symbolAt(int offset) {
        return symbols.stream()
                .filter(symbol -> symbol.mentions().stream().anyMatch(span -> span.touches(offset)))
                .findFirst();
    }
}
