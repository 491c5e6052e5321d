package org.lcdscript.compile;

import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import org.lcdscript.emulator.core.Cell;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.program.Bitmap;

/** What the drivers of graphic modules share: a text position of their own, colours, and clipping. */
abstract sealed class GraphicDriver implements Driver permits T6963cDriver, Hd66766Driver {
    /** The codes above the ROM's show glyphs. */
    static final int FIRST_GLYPH_CODE = 0x80;

    static final int CELL_HEIGHT = 8;

    protected final Host host;
    protected final Profile profile;
    protected int column;
    protected int row;
    protected int foreground;
    protected int background;

    private final Lettering lettering;

    GraphicDriver(Host host, Lettering lettering) {
        this.host = host;
        this.lettering = lettering;
        profile = host.profile;
        foreground = profile.chip().color() ? 0xFFFF : 1;
    }

    /** Gives the dots of an area that lies on the glass. A dot may be {@link Bitmap#TRANSPARENT} unless it is opaque. */
    protected abstract void paint(Area area, IntBinaryOperator dots, boolean opaque);

    protected abstract void drawLetter(int code);

    void color(int newForeground, OptionalInt newBackground) {
        foreground = newForeground;
        background = newBackground.orElse(background);
    }

    Area glass() {
        return new Area(0, 0, profile.width(), profile.height());
    }

    void fill(Area area) {
        Area shown = area.within(glass());
        if (!shown.isEmpty()) {
            paint(shown, (x, y) -> foreground, true);
        }
    }

    void blit(int left, int top, Bitmap bitmap) {
        Area shown = new Area(left, top, bitmap.width(), bitmap.height()).within(glass());
        if (!shown.isEmpty()) {
            paint(shown, (x, y) -> bitmap.dot(x - left, y - top), bitmap.opaque());
        }
    }

    @Override
    public void writeRaw(Register register, int value) {
        host.write(register, value);
    }

    @Override
    public boolean hasColumn(int column, int row) {
        return column < profile.columns();
    }

    @Override
    public void moveTo(int column, int row) {
        this.column = column;
        this.row = row;
    }

    @Override
    public int row() {
        return row;
    }

    @Override
    public final boolean put(int code) {
        if (column >= profile.columns()) {
            return false;
        }
        drawLetter(code);
        char letter = profile.rom().reading(code).orElse(Cell.UNREADABLE).charAt(0);
        lettering.add(host.trace.size() - 1, column, row, letter);
        column++;
        return true;
    }

    @Override
    public void home() {
        moveTo(0, 0);
    }

    @Override
    public int glyphSlots() {
        return 0x100 - FIRST_GLYPH_CODE;
    }

    @Override
    public int glyphRows() {
        return CELL_HEIGHT;
    }

    @Override
    public int glyphCode(int slot) {
        return FIRST_GLYPH_CODE + slot;
    }
}
