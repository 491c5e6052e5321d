package org.lcdscript.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lcdscript.testing.Scripts;

class OverwrittenTextTest {
    @Test
    void shortTextThatIsOverwrittenBeforeItIsSeenIsNotStale() {
        Analysis analysis = Scripts.analyse("""
                init
                print "100"
                goto 0, 0
                print "99"
                goto 0, 0
                print "101"
                """);
        assertThat(analysis.diagnostics()).isEmpty();
    }
}
