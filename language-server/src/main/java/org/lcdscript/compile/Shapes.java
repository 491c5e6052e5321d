package org.lcdscript.compile;

import java.util.function.Consumer;

/** Breaks outlines into as few rectangles as is simple, because each one costs an address or a window. */
final class Shapes {
    private Shapes() {}

    /** Each dot is the one nearest the true line; a tie goes towards the second end. */
    static void line(int x0, int y0, int x1, int y1, Consumer<Area> fill) {
        int dx = Math.abs(x1 - x0);
        int dy = Math.abs(y1 - y0);
        int major = Math.max(dx, dy);
        int minor = Math.min(dx, dy);
        int sx = Integer.signum(x1 - x0);
        int sy = Integer.signum(y1 - y0);
        int start = 0;
        int across = 0;
        int error = major;
        for (int along = 0; along <= major; along++) {
            error += 2 * minor;
            if (along == major || error >= 2 * major) {
                fill.accept(
                        dx >= dy
                                ? Area.between(x0 + sx * start, y0 + sy * across, x0 + sx * along, y0 + sy * across)
                                : Area.between(x0 + sx * across, y0 + sy * start, x0 + sx * across, y0 + sy * along));
                error -= 2 * major;
                start = along + 1;
                across++;
            }
        }
    }

    static void outline(Area area, Consumer<Area> fill) {
        if (area.width() <= 2 || area.height() <= 2) {
            fill.accept(area);
            return;
        }
        fill.accept(new Area(area.x(), area.y(), area.width(), 1));
        fill.accept(new Area(area.x(), area.y() + 1, 1, area.height() - 2));
        fill.accept(new Area(area.right() - 1, area.y() + 1, 1, area.height() - 2));
        fill.accept(new Area(area.x(), area.bottom() - 1, area.width(), 1));
    }

    /** The midpoint circle. Each run of one octant is mirrored into the other seven. */
    static void circle(int cx, int cy, int radius, Consumer<Area> fill) {
        int out = radius;
        int start = 0;
        int error = 1 - radius;
        for (int along = 0; along <= out; along++) {
            boolean steps = error >= 0;
            if (steps || along == out) {
                for (int sx = -1; sx <= 1; sx += 2) {
                    for (int sy = -1; sy <= 1; sy += 2) {
                        fill.accept(Area.between(cx + sx * start, cy + sy * out, cx + sx * along, cy + sy * out));
                        fill.accept(Area.between(cx + sx * out, cy + sy * start, cx + sx * out, cy + sy * along));
                    }
                }
                start = along + 1;
            }
            error += 2 * along + 3 - (steps ? 2 * (out - 1) : 0);
            out -= steps ? 1 : 0;
        }
    }
}
