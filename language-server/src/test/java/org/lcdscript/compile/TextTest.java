package org.lcdscript.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.analysis.Replay;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.core.View;
import org.lcdscript.testing.Scripts;

class TextTest {
    private static List<String> rows(String script) {
        return Scripts.rows(Scripts.working(script));
    }

    /** The writes that follow {@code init}. */
    private static List<String> writes(String module, String statements) {
        List<String> all = Scripts.writes(Scripts.working("module " + module + "\ninit\n" + statements));
        return all.subList(
                Scripts.writes(Scripts.working("module " + module + "\ninit")).size(), all.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MC20803A6W",
                "AMC1602F bus=4",
                "AMC1602F bus=i2c rom=A02",
                "MC22405C6WK",
                "WG240128B",
                "WG240128B font=6x8",
                "TM128160CKFWG",
                "hd44780 size=20x4",
                "t6963c size=128x64 font=6x8"
            })
    void aScriptMovesBetweenModulesByItsFirstLine(String module) {
        List<String> rows = rows("module " + module + """

                init
                print "gone"
                clear
                goto 1, 1
                print "a"
                defchar dot { #.#.. }
                print "{dot}č€"
                home
                display off
                print 6 * 7, "°C"
                display on
                sleep 1s
                expect 1, " a{dot}č€"
                """);

        assertThat(rows.subList(0, 2)).containsExactly("42°C", " a▯č€");
    }

    @Test
    void statementsAreTheDatasheetsInstructions() {
        assertThat(Scripts.writes(Scripts.working("init")))
                .containsExactly("C:30", "C:30", "C:30", "C:38", "C:08", "C:01", "C:06", "C:0C");
        assertThat(writes("AMC1602F", "goto 3, 1\ncursor both\ndisplay off\nscroll left\nscroll right 2\nhome\nclear"))
                .containsExactly("C:C3", "C:0F", "C:0B", "C:18", "C:1C", "C:1C", "C:02", "C:01");
        assertThat(writes("AMC1602F bus=4", "print \"°\"")).containsExactly("D:D0", "D:F0");
        assertThat(writes("hd44780 size=16x4", "goto 0, 2\ngoto 0, 3")).containsExactly("C:90", "C:D0");
    }

    @Test
    void defcharFillsItsSlotAndKeepsThePosition() {
        assertThat(writes("AMC1602F", "goto 2, 1\ndefchar a slot=1 {\n#\n.#.\n}"))
                .containsExactly(
                        "C:C2", "C:48", "D:10", "D:08", "D:00", "D:00", "D:00", "D:00", "D:00", "D:00", "C:C2");
    }

    @Test
    void defcharWorksWhileTheAddressRunsBackwards() {
        assertThat(Scripts.dots(Scripts.working("init\ncmd 0x04\ndefchar a 0x1F\nprint \"{a}\"")))
                .startsWith("#####.");
    }

    @Test
    void aTallGlyphHasElevenRowsAndEveryOtherCode() {
        assertThat(writes("hd44780 size=8x1 font=5x10", "defchar a 1\ndefchar b 2\nprint \"{b}\""))
                .hasSize(2 * 13 + 1)
                .contains("C:50")
                .endsWith("D:02");
    }

    @Test
    void aSlotIsReusedOnceItsLetterHasLeftTheMemory() {
        assertThat(rows("init\nprint \"čšžřěůťň\"\nhome\nprint \"БГДЖЗИЛП\"\nclear\nprint \"ąęłśćźżń\"")
                        .get(0))
                .isEqualTo("ąęłśćźżń");
    }

    @Test
    void aLetterInHiddenMemoryKeepsItsSlot() {
        Analysis analysis = Scripts.analyse("init\ngoto 20, 0\nprint \"čšžřěůťň\"\nhome\nprint \"ą\"");

        assertThat(analysis.diagnostics()).anyMatch(found -> found.code() == Code.MISSING_GLYPH);
    }

    @Test
    void aGlyphUploadedByHandKeepsItsSlot() {
        assertThat(writes("AMC1602F", "cmd 0x40\ndata 1\nhome\ndefchar a 1\nprint \"{a}\""))
                .endsWith("D:01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AMC1602F | cmd 0x78; data 0, 10, 21, 21, 14, 4, 0, 0                                   | \\x07
            AMC1602F | cmd 0x7B; data 31                                                           | \\x07
            t6963c   | data 0xF8, 0x1F; cmd 0x24, 0xB0; data 0, 10, 21, 21, 14, 4, 0, 0; cmd 0xB2  | \\xFF
            t6963c   | data 0xFB, 0x1F; cmd 0x24; data 31; cmd 0xC0                                | \\xFF
            """)
    void aLetterMovesOutOfASlotThatIsFilledByHand(String module, String upload, String code) {
        String script = "module %s\ninit\nprint \"č\"\nclear\n%s\nhome\nprint \"č%s\"".formatted(module, upload, code);

        assertThat(rows(script).get(0)).isEqualTo("č▯");
    }

    @Test
    void wipingTheT6963CsRamLosesItsLettersButNoSlots() {
        assertThat(rows("""
                        module t6963c
                        init
                        print "č"
                        data 0, 0; cmd 0x24, 0xB0
                        repeat 8192 { data 0 }
                        cmd 0xB2
                        home
                        print "č"
                        """).get(0)).isEqualTo("č");
    }

    @Test
    void decomposedAccentsAndNoBreakSpacesPrintAsTheCleanText() {
        assertThat(writes("AMC1602F", "print \"a\u0308\u00A0c\u030C\"")).isEqualTo(writes("AMC1602F", "print \"ä č\""));
    }

    @Test
    void valuesWorkAsInC() {
        assertThat(
                        rows("const t = 3ms\ninit\nprint 1 + 2 * 3 << 1 | 1, \" \", -7 / 2, -7 % 2, ~0, \" \", t * 2 / 500us, B101")
                                .get(0))
                .isEqualTo("15 -3-1-1 125");
    }

    @Test
    void fieldsArePaddedAndCanBePassedOn() {
        assertThat(rows("""
                        init
                        screen inner(text: 5) { print "[{text}]" }
                        screen outer(a: >3, b: 2) {
                          show inner(a)
                          print b, "|"
                        }
                        show outer(7, "x")
                        """).get(0)).isEqualTo("[  7  ]x |");
    }

    @Test
    void aMarqueeCrossesItsRowAndLeavesTheOther() {
        Analysis analysis = Scripts.working("module MC20803A6W\ninit\nprint \"still\"\nmarquee 1, \"abc\", 1s");
        var replay = new Replay(analysis.run());

        assertThat(replay.atTime(500_000_000).text()).containsExactly("still   ", "       a");
        assertThat(replay.atTime(8_500_000_000L).text()).containsExactly("still   ", "bc      ");
        assertThat(replay.atEnd().text()).containsExactly("still   ", "        ");
    }

    @Test
    void rawWritesAndTextShareTheT6963CsPosition() {
        assertThat(rows("module t6963c\ninit\ngoto 1, 0\ndata 0x21\ncmd 0xC0\nprint \"b\"")
                        .get(0))
                .isEqualTo(" Ab");
    }

    @Test
    void theT6963CsCursorFollowsTheText() {
        Controller end = Scripts.end(Scripts.working("module t6963c\ninit\ncursor line\ngoto 1, 1\nprint \" \""));

        assertThat(end.frame(View.BLINK_ON).toString().lines().toList().get(15))
                .startsWith(".".repeat(16) + "########.");
    }
}
