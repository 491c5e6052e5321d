package org.lcdscript.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.lcdscript.testing.LspClient;

/** The server never outlives its editor. */
class LifecycleTest {
    private static int statusOf(LspClient client) throws InterruptedException {
        assertThat(client.process().waitFor(60, TimeUnit.SECONDS))
                .as("the server has ended")
                .isTrue();
        return client.process().exitValue();
    }

    @Test
    void shutdownThenExit() throws Exception {
        try (var client = LspClient.initialized()) {
            client.ask("shutdown", Map.of());
            client.tell("exit", Map.of());

            assertThat(statusOf(client)).isZero();
        }
    }

    @Test
    void shutdownWithoutExit() throws Exception {
        try (var client = LspClient.initialized()) {
            client.ask("shutdown", Map.of());
            client.process().getOutputStream().close();

            assertThat(statusOf(client)).isZero();
        }
    }

    @Test
    void theEditorClosesDuringStartUp() throws Exception {
        try (var client = new LspClient()) {
            client.sendRaw("Content-Length: 500\r\n\r\n{");
            client.process().getOutputStream().close();

            assertThat(statusOf(client)).isOne();
        }
    }

    @Test
    void theEditorIsKilledButThePipeStaysOpen() throws Exception {
        try (var editor = new LspClient();
                var client = LspClient.initialized(Map.of(
                        "capabilities", Map.of(), "processId", editor.process().pid()))) {
            editor.process().destroyForcibly();

            assertThat(statusOf(client)).isOne();
        }
    }
}
