package org.lcdscript.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcdscript.emulator.profile.ProfileException;
import org.lcdscript.emulator.profile.Profiles;
import org.lcdscript.testing.Fuzzer;

/** Whatever the profile, it is refused with a reason, or it is a module on which scripts run and are drawn. */
public class ProfileFuzzTest {
    private static final EveryRequest REQUESTS = new EveryRequest(Path.of("").toAbsolutePath());
    private static final String SCRIPT = """
            module "panel.json"
            init
            defchar a 1, 2
            print "a{a}č\\nb"
            pace busy
            cursor both
            marquee 0, "ab", 1ms
            fill 1, 1, 9, 9
            scroll left
            cmd 0xC5
            clear
            """;

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            Profiles.parse(new String(input, UTF_8), Map.of());
        } catch (ProfileException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
            return;
        }
        Files.write(Path.of("panel.json"), input);
        REQUESTS.survive(SCRIPT, SCRIPT.indexOf("print"), SCRIPT.indexOf("0xC5"));
    }

    @Test
    void noProfileBreaksTheServer() throws Exception {
        var seeds = new ArrayList<byte[]>();
        for (String name : List.of("hd44780", "t6963c", "TM128160CKFWG")) {
            try (InputStream in = Profiles.class.getResourceAsStream(name + ".json")) {
                seeds.add(in.readAllBytes());
            }
        }
        Stream.of("""
                        {"extends":"hd44780","size":"12x2","addresses":[0,"0x40",16,80],"bus":"i2c","speed":"10kHz"}
                        {"extends":"hd44780","size":"9x1","font":"5x10","osc":"99kHz","timing":{"data":"9s"}}
                        {"extends":"t6963c","size":"319x99","ram":2048,"font":"6x8"}
                        {"extends":"TM128160CKFWG","size":"99x19","power1":3,"glass":{"gapX":19}}
                        """.split("\n")).forEach(profile -> seeds.add(profile.getBytes(UTF_8)));
        Fuzzer.run(ProfileFuzzTest.class, "org.lcdscript.emulator.profile", seeds, 2_000);
    }
}
