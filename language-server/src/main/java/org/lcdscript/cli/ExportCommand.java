package org.lcdscript.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.export.Destination;
import org.lcdscript.export.Firmware;
import org.lcdscript.export.FlashSize;
import org.lcdscript.export.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a script as firmware source, and prints its flash size.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The script.")
    @Nullable
    Path file;

    @Option(
            names = "--target",
            required = true,
            paramLabel = "c|arduino|micropython",
            description = "The kind of firmware.")
    @Nullable
    Target target;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write into. Only files from an earlier export are replaced.")
    @Nullable
    Path output;

    @Override
    public Integer call() throws IOException {
        Path script = requireNonNull(file);
        Path folder = requireNonNull(output);
        Analysis analysis = analyseAndReport(script);
        if (analysis.hasErrors()) {
            terminal().complain("nothing was exported, because the script has errors");
            return Main.SCRIPT_ERRORS;
        }
        Path folderName = folder.toAbsolutePath().normalize().getFileName();
        Firmware firmware = Firmware.of(
                analysis,
                requireNonNull(target),
                String.valueOf(script.getFileName()),
                Objects.toString(folderName, "sketch"));
        for (Map.Entry<Path, Destination.Outcome> entry :
                Destination.write(firmware, folder).entrySet()) {
            Path path = entry.getKey();
            say(
                    entry.getValue() == Destination.Outcome.WRITTEN
                            ? "Wrote " + path
                            : "Kept " + path + ", which you have edited");
            if (entry.getValue() == Destination.Outcome.KEPT_STALE) {
                terminal()
                        .complain(
                                path
                                        + " was made for another script or other wiring. Move it away and export again for one that fits");
            }
        }
        firmware.notes().forEach(terminal()::complain);
        say(FlashSize.of(firmware));
        return Main.OK;
    }

    private void say(String line) throws IOException {
        terminal().text().write(Terminal.printable(line) + "\n");
    }
}
