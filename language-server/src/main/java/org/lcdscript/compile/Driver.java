package org.lcdscript.compile;

import java.util.BitSet;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.font.Glyph;

/** What firmware does for one family of controllers. A driver knows the state that its own writes have left. */
sealed interface Driver permits Hd44780Driver, GraphicDriver {
    void init();

    /** Whether the controller has been set up far enough to take text, by {@code init} or by hand. */
    boolean configured();

    /** Writes a byte that the script spells out itself. */
    void writeRaw(Register register, int value);

    /** Catches up with a statement of such writes. */
    void afterRawWrites(Register register);

    /** Whether there is memory for that column of a row, be it on the glass or not. */
    boolean hasColumn(int column, int row);

    void moveTo(int column, int row);

    /** The row that the text being written began on. */
    int row();

    /** Writes a character code at the text position; false if the row has ended and nothing was written. */
    boolean put(int code);

    /** Ends a run of {@link #put}s. */
    default void endText() {}

    void clear();

    void home();

    void display(boolean on);

    void cursor(boolean line, boolean blink);

    int glyphSlots();

    int glyphRows();

    /** The character code that shows a slot. */
    int glyphCode(int slot);

    /** What a character code shows now. */
    Glyph dots(int code);

    /** Gives a slot its dots, and keeps the text position. */
    void upload(int slot, Glyph glyph);

    /** Whether the script has filled a slot with raw writes. */
    default boolean holdsRawGlyph(int slot) {
        return false;
    }

    /** Whether anything has been written into a slot since its last {@link #upload}. */
    default boolean overwritten(int slot) {
        return false;
    }

    /** The slots that some cell of memory shows. With {@code overwriting}, the cell at the text position does not count. */
    BitSet slotsInMemory(boolean overwriting);

    static Driver of(Host host, Lettering lettering) {
        return switch (host.profile.chip()) {
            case HD44780 -> new Hd44780Driver(host);
            case T6963C -> new T6963cDriver(host, lettering);
            case HD66766 -> new Hd66766Driver(host, lettering);
        };
    }
}
