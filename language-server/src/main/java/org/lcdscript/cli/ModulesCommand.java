package org.lcdscript.cli;

import java.io.IOException;
import java.util.Locale;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Profiles;
import picocli.CommandLine.Command;

@Command(name = "modules", description = "Lists the built-in modules.")
final class ModulesCommand extends Subcommand {
    @Override
    public Integer call() throws IOException {
        for (String name : Profiles.names()) {
            Profile profile = Profiles.named(name);
            terminal()
                    .text()
                    .write(String.format(Locale.ROOT, "%-19s%-9s%s\n", name, profile.chip(), profile.description()));
        }
        return Main.OK;
    }
}
