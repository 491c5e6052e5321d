package org.lcdscript.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings in SARIF 2.1.0, which code-scanning services read. */
final class Sarif {
    private Sarif() {}

    static Map<String, Object> of(List<Finding> findings) {
        List<Map<String, Object>> rules = findings.stream()
                .map(Finding::code)
                .distinct()
                .sorted()
                .map(code -> object("id", code))
                .toList();
        Map<String, Object> run = object(
                "tool", object("driver", object("name", "LCDScript", "rules", rules)),
                "columnKind", "utf16CodeUnits",
                "results", findings.stream().map(Sarif::result).toList());
        return object(
                "$schema", "https://json.schemastore.org/sarif-2.1.0.json", "version", "2.1.0", "runs", List.of(run));
    }

    private static Map<String, Object> result(Finding finding) {
        Map<String, Object> region = object(
                "startLine",
                finding.line(),
                "startColumn",
                finding.column(),
                "endLine",
                finding.endLine(),
                "endColumn",
                finding.endColumn());
        Map<String, Object> place =
                object("artifactLocation", object("uri", uri(Path.of(finding.file()))), "region", region);
        return object(
                "ruleId", finding.code(),
                "level", finding.severity().equals("info") ? "note" : finding.severity(),
                "message", object("text", finding.message()),
                "locations", List.of(object("physicalLocation", place)));
    }

    /** Relative to the working folder where it can be, as services match results to a checkout by that. */
    private static String uri(Path file) {
        return Path.of("")
                .toUri()
                .relativize(file.toAbsolutePath().normalize().toUri())
                .toASCIIString();
    }

    /** Keys and values in turn; their order is kept. */
    private static Map<String, Object> object(Object... pairs) {
        var object = new LinkedHashMap<String, Object>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put((String) pairs[i], pairs[i + 1]);
        }
        return object;
    }
}
