package org.lcdscript.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lcdscript.files.AtomicFile;
import org.lcdscript.files.TextFile;
import org.lcdscript.grammar.Edit;
import org.lcdscript.grammar.Formatter;
import org.lcdscript.grammar.LineIndex;
import org.lcdscript.grammar.Script;
import org.lcdscript.grammar.SyntaxError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fmt", description = "Formats scripts in place, and names those that it changes.")
final class FmtCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Scripts, or folders to search for them.")
    List<Path> paths = List.of();

    @Option(names = "--check", description = "Changes nothing, and fails if a script is not formatted.")
    boolean check;

    private int status = Main.OK;

    @Override
    public Integer call() throws IOException {
        if (!ScriptPaths.forEach(paths, terminal(), this::format)) {
            status = Main.REFUSED;
        }
        return status;
    }

    private void format(Path path) throws IOException {
        TextFile file = TextFile.read(path);
        Script script = Script.parse(file.text());
        List<Edit> edits = Formatter.edits(script);
        String formatted = Edit.apply(file.text(), edits);
        if (!edits.isEmpty()) {
            if (!check) {
                AtomicFile.write(path, file.encode(formatted));
            }
            terminal().text().write(Terminal.printable(path.toString()) + "\n");
        }
        if (!script.errors().isEmpty()) {
            // The line is that of the file as it now is.
            Script stored = check ? script : Script.parse(formatted);
            SyntaxError first = stored.errors().get(0);
            int line = new LineIndex(stored.text()).line(first.span().start()) + 1;
            terminal().complain(path + ":" + line + ": cannot be formatted in full: " + first.message());
        }
        if (!script.errors().isEmpty() || (check && !edits.isEmpty())) {
            status = Main.SCRIPT_ERRORS;
        }
    }
}
