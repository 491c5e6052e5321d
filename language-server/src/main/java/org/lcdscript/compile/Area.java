package org.lcdscript.compile;

/** A rectangle of dots. */
record Area(int x, int y, int width, int height) {
    /** The rectangle with these two corner dots. */
    static Area between(int x0, int y0, int x1, int y1) {
        return new Area(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
    }

    /** The first column past it. */
    int right() {
        return x + width;
    }

    int bottom() {
        return y + height;
    }

    boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    Area within(Area other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Area(left, top, Math.min(right(), other.right()) - left, Math.min(bottom(), other.bottom()) - top);
    }
}
