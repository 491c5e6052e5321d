package org.lcdscript.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.capture.format.CaptureException;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.testing.Scripts;

/** Imports captures that a test holds in memory. */
final class Imports {
    /** An imported script, checked. */
    record Imported(String script, List<String> warnings, Analysis analysis) {
        List<String> rows() {
            return Scripts.rows(analysis);
        }

        List<Code> codes() {
            return analysis.diagnostics().stream().map(Diagnostic::code).toList();
        }
    }

    private Imports() {}

    static Imported of(Path file, String module, String... pins) throws IOException {
        var choices = new LinkedHashMap<String, String>();
        Arrays.stream(pins).map(pin -> pin.split("=", 2)).forEach(pin -> choices.put(pin[0], pin[1]));
        Importer.Result result = new Importer(module, choices, done -> {}).read(file);
        return new Imported(result.script(), result.warnings(), Scripts.analyse(result.script()));
    }

    static Imported of(byte[] capture, String module, String... pins) {
        try {
            Path file = Files.write(Files.createTempFile("capture", null), capture);
            try {
                return of(file, module, pins);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Imported of(String capture, String module, String... pins) {
        return of(capture.getBytes(UTF_8), module, pins);
    }

    static Imported of(Bench bench) {
        return of(bench.csv(), null);
    }

    static String refusal(byte[] capture, String module, String... pins) {
        return assertThrows(CaptureException.class, () -> of(capture, module, pins))
                .getMessage();
    }

    static String refusal(String capture, String module, String... pins) {
        return refusal(capture.getBytes(UTF_8), module, pins);
    }

    static String vcd(Analysis analysis) throws IOException {
        var text = new StringBuilder();
        VcdWriter.write(analysis.script(), analysis.run(), text);
        return text.toString();
    }
}
