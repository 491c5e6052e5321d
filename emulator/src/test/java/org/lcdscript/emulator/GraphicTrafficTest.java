package org.lcdscript.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdscript.emulator.core.BitLayout;
import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.core.Frame;
import org.lcdscript.emulator.core.Inspection;
import org.lcdscript.emulator.core.Origin;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.core.View;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Profiles;
import org.lcdscript.emulator.t6963c.T6963cCommand;

/** A capture can hold any bytes at all, so no state of a graphic controller may break its views. */
class GraphicTrafficTest {
    private static final int STEPS = 400;

    @ParameterizedTest
    @CsvSource({"WG240128B, font, 8x8", "WG240128B, font, 6x8", "t6963c, size, 128x64"})
    void randomT6963cCommands(String module, String option, String value) {
        List<T6963cCommand> commands = List.of(T6963cCommand.values());
        run(Profiles.named(module, Map.of(option, value)), (random, host) -> {
            T6963cCommand command = commands.get(random.nextInt(commands.size()));
            host.accept(Register.DATA, random.nextInt(256));
            host.accept(Register.DATA, random.nextBoolean() ? 0 : random.nextInt(256));
            host.accept(Register.COMMAND, command.encode() | (random.nextInt(256) & freeBits(command.layout())));
            if (random.nextBoolean()) {
                host.accept(Register.COMMAND, T6963cCommand.AUTO_RESET.encode());
            }
        });
    }

    @Test
    void randomHd66766Registers() {
        run(Profiles.named("TM128160CKFWG", Map.of()), (random, host) -> {
            // Left to chance, the chip would nearly always be asleep or dark.
            int[] words = {
                0, 1, 3, 8, 7, 3, random.nextInt(0x40), random.nextInt(0x10000), 0x22, random.nextInt(0x10000)
            };
            for (int i = 0; i < words.length; i++) {
                Register register = i % 2 == 0 ? Register.COMMAND : Register.DATA;
                host.accept(register, words[i] >> 8);
                host.accept(register, words[i] & 0xFF);
            }
        });
    }

    private static int freeBits(BitLayout layout) {
        return ~layout.wrongBits(~layout.encode());
    }

    private static void run(Profile profile, BiConsumer<Random, BiConsumer<Register, Integer>> step) {
        var random = new Random(6963);
        Controller controller = Emulator.create(profile);
        long[] time = {0};
        int changes = 0;
        Frame before = controller.frame(View.BLINK_ON);
        for (int i = 0; i < STEPS; i++) {
            long revision = controller.revision();
            step.accept(random, (register, lines) -> {
                time[0] = Math.max(time[0], controller.readyAt());
                assertThat(controller.decodeWrite(register, lines)).isNotNull();
                controller.write(time[0], register, lines);
            });
            Frame after = controller.frame(View.BLINK_ON);
            if (!after.equals(before)) {
                changes++;
                assertThat(controller.revision()).isGreaterThan(revision);
            }
            before = after;
            assertThat(controller.text()).hasSize(profile.rows());
            Origin origin = controller.origin(random.nextInt(profile.width()), random.nextInt(profile.height()));
            assertThat(origin.description()).isNotBlank();
            assertInBounds(controller.inspect());
        }
        assertThat(changes).as("steps that changed the picture").isGreaterThan(10);
    }

    private static void assertInBounds(Inspection inspection) {
        for (Inspection.Region region : inspection.regions()) {
            assertThat(region.start() + region.length()).isBetween(1, inspection.memorySize());
        }
        for (Inspection.Picture picture : inspection.pictures()) {
            for (Inspection.Outline outline : picture.outlines()) {
                assertThat(outline.x() + outline.width())
                        .isBetween(1, picture.frame().width());
                assertThat(outline.y() + outline.height())
                        .isBetween(1, picture.frame().height());
            }
        }
    }
}
