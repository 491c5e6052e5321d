package org.lcdscript.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostics;
import org.lcdscript.testing.Scripts;

/** The server's tests run these same scripts under its real heap limit. */
public class LimitsTest {
    public static final Map<String, String> PAST_A_LIMIT = new TreeMap<>(Map.ofEntries(
            Map.entry("characters", "// padding\n".repeat(800_000)),
            Map.entry("nesting", "repeat 1 {\n".repeat(5_000)),
            Map.entry("parentheses", "data " + "(".repeat(5_000) + "1" + ")".repeat(5_000)),
            Map.entry("a long sum", "data 0" + " + 0".repeat(5_000)),
            Map.entry("empty loops", "repeat 2000000000 {\n  repeat 2000000000 {\n  }\n}"),
            Map.entry("statements", "repeat 900000 {\n  sleep 1ns\n  sleep 1ns\n}"),
            Map.entry("transfers", "module TM128160CKFWG\ninit\nrepeat 1000 {\n  clear\n}"),
            Map.entry("letters on the bus", "init\nrepeat 900000 {\n  print \"0123456789\"\n}"),
            Map.entry("scrolling", "init\nscroll left 2000000000"),
            Map.entry("time", "repeat 100 {\n  sleep 86400s\n}"),
            Map.entry("one sleep", "sleep 1s\nsleep 9000000000s"),
            Map.entry("recursion", "screen a {\n  show a\n}"),
            Map.entry("drawing unseen", "module t6963c\ninit\nrepeat 900000 {\n  circle 4000, 4000, 3000\n}"),
            Map.entry("doubling text", doubling("const c0 = \"ab\"\n", "const c%d = \"{c%d}{c%2$d}\"\n")),
            Map.entry("doubling sums", doubling("repeat 1 as c0 {\n", "const c%d = c%d + c%2$d\n") + "}")));

    public static final Map<String, String> WITHIN_THE_LIMITS = new TreeMap<>(Map.of(
            "100,000 lines", "module AMC1602F bus=4\ninit\n" + "goto 0, 0\nprint \"0123456789abcdef\"\n".repeat(50_000),
            "25,000 values", "init\ncmd 0x80" + ", 0x80".repeat(25_000)));

    private static String doubling(String first, String next) {
        return first
                + IntStream.range(1, 60)
                        .mapToObj(i -> String.format(Locale.ROOT, next, i, i - 1))
                        .collect(Collectors.joining());
    }

    @TestFactory
    Stream<DynamicTest> eachLimitHasOneDiagnostic() {
        return PAST_A_LIMIT.entrySet().stream()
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
