package org.lcdscript.lsp;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.Launcher;

/** Connects a server to standard input and output, and ends the process with the conversation. */
public final class StdioServer {
    private StdioServer() {}

    /** Does not return. */
    public static void serve() {
        var protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        System.setOut(System.err);
        var server = new Server(Runtime.getRuntime()::halt);
        Launcher<Client> launcher = new Launcher.Builder<Client>()
                .setLocalServices(server.services())
                .setClassLoader(Client.class.getClassLoader())
                .setRemoteInterface(Client.class)
                .setInput(System.in)
                .setOutput(protocol)
                .create();
        server.connect(launcher.getRemoteProxy());
        try {
            launcher.startListening().get();
        } catch (ExecutionException | InterruptedException e) {
            System.err.println("lcdscript: the connection failed: " + e.getMessage());
        }
        server.exit();
    }
}
