package org.lcdscript.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.testing.Outside;

/**
 * Runs the marked scripts in {@code src/test/resources/diagnostics}: a file for each code, in which a line that starts
 * with {@code ---} names each script. Those without carets are near misses, which must stay quiet.
 */
class DiagnosticsTest {
    @TestFactory
    Stream<DynamicTest> everyCodeFiresOnItsSpanAndNotOnANearMiss() {
        return Arrays.stream(Code.values()).flatMap(DiagnosticsTest::scriptsOf);
    }

    private static Stream<DynamicTest> scriptsOf(Code code) {
        List<String> scripts = List.of(read(code).substring("--- ".length()).split("(?m)^--- ", -1));
        assertThat(scripts)
                .as(code.id())
                .anyMatch(script -> script.contains("^ " + code.id()))
                .anyMatch(script -> !script.contains("^ "));
        return scripts.stream()
                .map(script -> script.split("\n", 2))
                .map(parts -> DynamicTest.dynamicTest(code.id() + ": " + parts[0], () -> Carets.check(parts[1])));
    }

    private static String read(Code code) {
        try (InputStream in = DiagnosticsTest.class.getResourceAsStream("/diagnostics/" + code.id() + ".txt")) {
            assertThat(in).as("scripts for " + code.id()).isNotNull();
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aCommentAllowsAWarningOnItsLineOrInTheWholeFileButNeverAnError() {
        Carets.check("""
                // allow: borrowed-glyph, out-of-range
                module AMC1602F
                init
                print "€ and too much text" // allow: text-overflow
                goto 0, 1
                print "0123456789abcdefg"
                                       ^ text-overflow
                data 256 // allow: out-of-range
                     ^^^ out-of-range
                """);
    }

    @Test
    void aScreenThatIsNeverShownIsCheckedToo() {
        Carets.check("""
                init
                screen spare(value: 4) {
                  expect 0, "anything"
                  goto 0, 2
                          ^ off-screen
                }
                """);
    }

    @Test
    void theExamplesHaveNone() throws IOException {
        for (Path example : Outside.examples()) {
            assertThat(Analysis.of(example).diagnostics()).as("%s", example).isEmpty();
        }
    }
}
