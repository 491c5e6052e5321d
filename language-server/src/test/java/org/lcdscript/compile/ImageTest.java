package org.lcdscript.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.emulator.core.Frame;
import org.lcdscript.emulator.core.View;
import org.lcdscript.files.ScriptFolder;
import org.lcdscript.testing.Scripts;

class ImageTest {
    @TempDir
    Path folder;

    private Analysis run(String module, String statements) {
        return Analysis.of("module " + module + "\ninit\n" + statements, new ScriptFolder(folder, null));
    }

    private Frame picture(String module, String statements) {
        Analysis analysis = run(module, statements);
        assertThat(analysis.diagnostics()).isEmpty();
        return Scripts.end(analysis).frame(View.CONTENT);
    }

    private Path save(String name, int type, int width, int height, IntBinaryOperator argb) throws IOException {
        var image = new BufferedImage(width, height, type);
        for (int i = 0; i < width * height; i++) {
            if (image.getColorModel().getNumComponents() == 1) {
                image.getRaster().setSample(i % width, i / width, 0, argb.applyAsInt(i % width, i / width));
            } else {
                image.setRGB(i % width, i / width, argb.applyAsInt(i % width, i / width));
            }
        }
        assertThat(ImageIO.write(
                        image,
                        name.substring(name.indexOf('.') + 1),
                        folder.resolve(name).toFile()))
                .isTrue();
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif", "jpg"})
    void everyFormatLightsItsDarkDots(String format) throws IOException {
        save("half." + format, BufferedImage.TYPE_INT_RGB, 16, 8, (x, y) -> x < 8 ? 0 : 0xFFFFFF);

        assertThat(picture("t6963c", "fill 0, 0, 24, 1\nimage 3, 0, \"half." + format + "\"")
                        .toString())
                .startsWith("###########........#####.");
    }

    @Test
    void transparentDotsKeepWhatIsBeneath() throws IOException {
        save("holes.png", BufferedImage.TYPE_INT_ARGB, 16, 1, (x, y) -> x % 2 == 0 ? 0xFFFFFFFF : 0x00000000);

        assertThat(picture("t6963c", "fill 0, 0, 4, 1\nimage 0, 0, \"holes.png\"")
                        .toString())
                .startsWith(".#.#....");
        assertThat(picture("TM128160CKFWG", "color #FF0000\nfill 0, 0, 2, 1\nimage 0, 0, \"holes.png\"")
                        .toString())
                .startsWith("FFFF F800 FFFF 0000");
    }

    @Test
    void greyKeepsItsLevel() throws IOException {
        save("grey.png", BufferedImage.TYPE_BYTE_GRAY, 1, 1, (x, y) -> 0x60);
        save("deep.png", BufferedImage.TYPE_USHORT_GRAY, 1, 1, (x, y) -> 0x6060);

        assertThat(picture("TM128160CKFWG", "image 0, 0, \"grey.png\"\nimage 1, 0, \"deep.png\"")
                        .toString())
                .startsWith("630C 630C");
        assertThat(picture("t6963c", "image 0, 0, \"grey.png\"\nimage 1, 0, \"grey.png\" threshold=96")
                        .toString())
                .startsWith("#.");
    }

    @Test
    void ditheringLightsAShareOfTheDots() throws IOException {
        save("quarter.png", BufferedImage.TYPE_BYTE_GRAY, 100, 100, (x, y) -> 191);

        assertThat(picture("t6963c", "image 0, 0, \"quarter.png\" dither=on")
                        .toString()
                        .chars()
                        .filter(dot -> dot == '#')
                        .count())
                .isBetween(2_400L, 2_600L);
    }

    @ParameterizedTest
    @CsvSource({"WG240128B, 240, 128, 3840", "WG240128B font=6x8, 240, 128, 5120", "TM128160CKFWG, 128, 160, 40960"})
    void aFullScreenImageCostsLittleMoreThanItsBytes(String module, int width, int height, int bytes)
            throws IOException {
        var random = new Random(4);
        save("noise.png", BufferedImage.TYPE_INT_RGB, width, height, (x, y) -> random.nextInt());

        int writes = Scripts.writes(run(module, "image 0, 0, \"noise.png\"")).size()
                - Scripts.writes(run(module, "")).size();

        assertThat(writes).isBetween(bytes, bytes * 105 / 100);
    }

    @Test
    void aBadFileIsADiagnosticAtItsLine() throws IOException {
        var random = new Random(5);
        for (String name : List.of("cut.png", "cut.jpg", "cut.bmp")) {
            Path file = save(name, BufferedImage.TYPE_INT_RGB, 64, 64, (x, y) -> random.nextInt());
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
        }
        Files.writeString(folder.resolve("text.png"), "not a picture");
        Path huge = save("huge.png", BufferedImage.TYPE_INT_RGB, 1, 1, (x, y) -> 0);
        Files.write(
                huge,
                ByteBuffer.wrap(Files.readAllBytes(huge))
                        .putInt(16, 60_000)
                        .putInt(20, 60_000)
                        .array());

        Map.of(
                        "absent.png",
                        "no such file",
                        ".",
                        "a folder",
                        "text.png",
                        "not a PNG",
                        "cut.png",
                        "damaged",
                        "cut.jpg",
                        "damaged",
                        "cut.bmp",
                        "damaged",
                        "huge.png",
                        "60000x60000")
                .forEach((name, reason) -> {
                    Analysis analysis = run("t6963c", "image 0, 0, \"" + name + "\"");
                    assertThat(analysis.diagnostics()).as(name).singleElement().satisfies(found -> {
                        assertThat(found.message()).contains(reason);
                        assertThat(found.span().of(analysis.text())).isEqualTo('"' + name + '"');
                    });
                });
    }
}
