package org.lcdscript.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostics;
import org.lcdscript.testing.Scripts;

/** The server's tests run these same scripts under its real heap limit, and the benchmark times them. */
public class LimitsTest {
    /** The scripts that are "past" a limit, or "within" them all. */
    public static Map<String, String> scripts(String group) {
        var list = new InputStreamReader(LimitsTest.class.getResourceAsStream("/limits.json"), StandardCharsets.UTF_8);
        var scripts = new TreeMap<String, String>();
        JsonParser.parseReader(list)
                .getAsJsonObject()
                .getAsJsonObject(group)
                .asMap()
                .forEach((name, pieces) -> scripts.put(name, text(pieces.getAsJsonArray())));
        return scripts;
    }

    private static String text(JsonArray pieces) {
        var text = new StringBuilder();
        for (JsonElement element : pieces) {
            String piece = element.getAsJsonArray().get(0).getAsString();
            for (int pass = 0; pass < element.getAsJsonArray().get(1).getAsInt(); pass++) {
                text.append(piece.replace("#", Integer.toString(pass + 1)).replace("@", Integer.toString(pass)));
            }
        }
        return text.toString();
    }

    @TestFactory
    Stream<DynamicTest> eachLimitHasOneDiagnostic() {
        return scripts("past").entrySet().stream()
                .map(script -> DynamicTest.dynamicTest(
                        script.getKey(),
                        () -> assertThat(Scripts.analyse(script.getValue()).diagnostics())
                                .filteredOn(diagnostic -> diagnostic.code() == Code.LIMIT)
                                .hasSize(1)));
    }

    @Test
    void aFloodOfOneFaultDoesNotHideAnother() {
        Analysis analysis = Scripts.analyse("init\n" + "data 300\n".repeat(1_000) + "goto 0, 9");

        assertThat(analysis.diagnostics())
                .hasSize(Diagnostics.MOST_OF_A_KIND + 1)
                .anyMatch(found -> found.code() == Code.OFF_SCREEN);
    }
}
