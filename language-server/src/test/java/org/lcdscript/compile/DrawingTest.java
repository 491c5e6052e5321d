package org.lcdscript.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Frame;
import org.lcdscript.emulator.core.View;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.testing.Scripts;

/** Draws through the compiler and the emulator, and compares with a rasteriser that works from definitions. */
class DrawingTest {
    private static final List<String> MODULES =
            List.of("WG240128B", "WG240128B font=6x8", "t6963c size=128x64 font=6x8", "TM128160CKFWG");

    private interface Shape {
        boolean covers(int x, int y);
    }

    @Property(tries = 60, seed = "3")
    void randomShapesGiveThePictureOfAPlainRasteriser(@ForAll long seed) {
        var random = new Random(seed);
        var script = new StringBuilder("module " + MODULES.get(random.nextInt(MODULES.size())) + "\ninit\n");
        Profile profile = Scripts.analyse(script.toString()).profile();
        boolean color = profile.chip().color();
        var expected = new Frame.Builder(profile.width(), profile.height(), color);
        for (int i = 0; i < 12; i++) {
            int dot = color ? random.nextInt(0x10000) : Math.min(1, random.nextInt(4));
            int rgb = ((dot >> 11) << 19) | (((dot >> 5) & 0x3F) << 10) | ((dot & 0x1F) << 3);
            script.append("color ")
                    .append(color ? "#" + Figures.digits(rgb, 6) : dot == 1 ? "on" : "off")
                    .append('\n');
            Shape shape = addShape(script, random, profile);
            for (int y = 0; y < profile.height(); y++) {
                for (int x = 0; x < profile.width(); x++) {
                    if (shape.covers(x, y)) {
                        expected.set(x, y, dot);
                    }
                }
            }
        }
        Analysis analysis = Scripts.analyse(script.toString());

        assertThat(analysis.diagnostics()).allMatch(found -> found.code() == Code.OFF_SCREEN);
        assertThat(Scripts.end(analysis).frame(View.CONTENT).equals(expected.build()))
                .as("%s", script)
                .isTrue();
    }

    private static Shape addShape(StringBuilder script, Random random, Profile profile) {
        int left = random.nextInt(profile.width() + 20) - 10;
        int top = random.nextInt(profile.height() + 20) - 10;
        int a = random.nextInt(random.nextBoolean() ? 5 : 130);
        int b = random.nextInt(random.nextBoolean() ? 5 : 90);
        Shape filled = (x, y) -> x >= left && x < left + a && y >= top && y < top + b;
        String keyword = List.of("pixel", "line", "rect", "fill", "circle").get(random.nextInt(5));
        String rest = keyword.equals("pixel") ? "" : keyword.equals("circle") ? ", " + b : ", " + a + ", " + b;
        script.append(keyword + " " + left + ", " + top + rest + "\n");
        return switch (keyword) {
            case "pixel" -> (x, y) -> x == left && y == top;
            case "line" ->
                Math.abs(a - left) >= Math.abs(b - top)
                        ? (x, y) -> onLine(x - left, y - top, a - left, b - top)
                        : (x, y) -> onLine(y - top, x - left, b - top, a - left);
            case "rect" ->
                (x, y) -> filled.covers(x, y) && (x == left || y == top || x == left + a - 1 || y == top + b - 1);
            case "fill" -> filled;
            default -> (x, y) -> onCircle(Math.abs(x - left), Math.abs(y - top), b);
        };
    }

    /** For each step along the longer axis, the nearest dot across it. */
    private static boolean onLine(int along, int across, int length, int rise) {
        if (along < Math.min(0, length) || along > Math.max(0, length)) {
            return false;
        }
        long nearest = length == 0 ? 0 : Math.round((double) Math.abs(along * rise) / Math.abs(length));
        return across == Integer.signum(rise) * nearest;
    }

    private static boolean onCircle(int x, int y, int radius) {
        int along = Math.min(x, y);
        return along <= radius && Math.max(x, y) == Math.round(Math.sqrt((double) radius * radius - along * along));
    }
}
