package org.lcdscript.lsp;

import java.util.List;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.lcdscript.preview.Mark;
import org.lcdscript.preview.Moment;
import org.lcdscript.preview.Panel;

/** The editor, with the notifications that {@code docs/protocol.md} adds. */
public interface Client extends LanguageClient {
    /** {@code stale} says that all but the counts describe the last text that was not half typed. */
    record Preview(
            String uri,
            int version,
            boolean stale,
            int errors,
            int warnings,
            Panel panel,
            long duration,
            int transfers,
            int steps,
            List<Mark> marks,
            Moment moment) {}

    /** For a status bar. */
    record Status(String uri, int version, String module, long duration) {}

    @JsonNotification("lcd/preview")
    void preview(Preview preview);

    @JsonNotification("lcd/status")
    void status(Status status);
}
