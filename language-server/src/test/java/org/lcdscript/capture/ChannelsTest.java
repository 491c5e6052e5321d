package org.lcdscript.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsTest {
    private static String titled(String names) {
        return FourBitHost.greeting().csv().replaceFirst(".*", Matcher.quoteReplacement("Time [s]," + names));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rs,r/w,En,db4,db5,db6,db7",
                "LCD_RS,LCD_RW,LCD_E,LCD_D4,LCD_D5,LCD_D6,LCD_D7",
                "lcdRs,spare,lcdEnable,Data4,Data5,Data6,Data7",
                "CH0 (RS),CH1 (R/W),CH2 (E),CH3 (D4),CH4 (D5),CH5 (D6),CH6 (D7)",
                "RS,WR,E,D0,D1,D2,D3",
                "REGİSTER SELECT,RW,E,D4,D5,D6,D7"
            })
    void usualNamesAreFound(String names) {
        assertThat(Imports.of(titled(names), null).rows()).containsExactly("Hi", "you");
    }

    @Test
    void unnamedChannelsAreListedWithWhatToPass() {
        String capture = titled("Channel 0,Channel 1,Channel 2,Channel 3,Channel 4,Channel 5,Channel 6");
        assertThat(Imports.refusal(capture, null)).contains("'Channel 0', 'Channel 1'", "--pin rs=CHANNEL");
        assertThat(Imports.refusal(capture, null, "rs=CH0", "e=2", "d4=channel 3"))
                .endsWith("pass --pin d5=CHANNEL --pin d6=CHANNEL --pin d7=CHANNEL");
        assertThat(Imports.of(capture, null, "RS=CH0", "en=2", "db4=ch3", "d5=4", "d6=5", "d7=Channel 6")
                        .rows())
                .containsExactly("Hi", "you");
    }

    @Test
    void aChoiceBeatsTheAnalysersOwnNames() {
        String capture = titled("D0,D1,D2,D3,D4,D5,D6");
        assertThat(Imports.of(capture, null, "rs=D0", "e=D2", "d4=D3", "d5=D4", "d6=D5", "d7=D6")
                        .rows())
                .containsExactly("Hi", "you");
    }

    @Test
    void doubtIsNeverSettledSilently() {
        assertThat(Imports.refusal(titled("RS,EN,E,D4,D5,D6,D7"), null))
                .startsWith("Both 'EN' and 'E' could be E")
                .endsWith("pass --pin e=CHANNEL");
        assertThat(Imports.refusal(titled("RS D7,RW,E,D4,D5,D6,x"), null)).contains("'RS D7' could be RS or D7");
    }

    @Test
    void badChoicesAreNamed() {
        String capture = FourBitHost.greeting().csv();
        assertThat(Imports.refusal(capture, null, "vcc=RS")).contains("no pin 'vcc'", "rs, cd, rw, e");
        assertThat(Imports.refusal(capture, null, "rs=CH9")).contains("No channel is named 'CH9'", "'RS', 'RW'");
        assertThat(Imports.refusal(capture, null, "rs=E", "e=E")).contains("to two pins");
        assertThat(Imports.refusal(capture, null, "e=RW", "rw=E")).contains("no transfer", "e='RW'");
        assertThat(Imports.refusal(capture, "AMC1602F bus=8")).contains("--pin d0=CHANNEL");
        assertThat(Imports.refusal(capture, "AMC1602")).contains("no module named AMC1602");
        assertThat(Imports.refusal(capture, "hd44780 size=99x9")).contains("size");
        assertThat(Imports.refusal(capture, "hd44780\ninit")).contains("is not a module");
    }

    @Test
    void eightRecordedLinesMayCarryAFourBitBus() {
        var host = new FourBitHost("RS RW E D0 D1 D2 D3 D4 D5 D6 D7");
        Imports.Imported imported = Imports.of(host.init().print("four"));
        assertThat(imported.script()).contains("bus=4");
        assertThat(imported.rows()).startsWith("four");
    }

    @Test
    void aDeadDataLineIsPointedOut() {
        var host = new FourBitHost("RS RW E D4 D5 D6 D7 spare");
        host.init().print("a loose wire");
        assertThat(Imports.of(host.csv(), null, "d6=spare").warnings())
                .anyMatch(text -> text.startsWith("D6 never changed"));
    }
}
