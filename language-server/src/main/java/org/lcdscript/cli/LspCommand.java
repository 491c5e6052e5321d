package org.lcdscript.cli;

import org.lcdscript.lsp.StdioServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves the Language Server Protocol on standard input and output.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", hidden = true, description = "Many editors pass this; there is no other transport.")
    boolean stdio;

    @Override
    public Integer call() {
        StdioServer.serve();
        return Main.OK;
    }
}
