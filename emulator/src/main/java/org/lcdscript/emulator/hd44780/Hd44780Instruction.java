package org.lcdscript.emulator.hd44780;

import java.util.EnumSet;
import java.util.List;
import org.lcdscript.emulator.core.BitLayout;
import org.lcdscript.emulator.core.Instruction;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.profile.Timing;

/** The instruction table: HD44780U datasheet, table 6. */
public enum Hd44780Instruction implements Instruction {
    /** Not in the datasheet; the low nibble of a driver's first reset byte can produce it. */
    NO_OPERATION("No Operation", "0:8", "Does nothing."),
    CLEAR_DISPLAY("Clear Display", "0:7 1", "Fills DDRAM with spaces, undoes any shift and goes to address 0."),
    RETURN_HOME("Return Home", "0:6 1 -", "Undoes any shift and goes to address 0; DDRAM is kept."),
    ENTRY_MODE_SET(
            "Entry Mode Set", "0:5 1 I/D S", "Sets which way the address moves, and whether writes shift the display."),
    DISPLAY_CONTROL("Display On/Off Control", "0:4 1 D C B", "Switches the display, the cursor line and blinking."),
    SHIFT("Cursor or Display Shift", "0:3 1 S/C R/L - -", "Moves the cursor or the whole display by one cell."),
    FUNCTION_SET("Function Set", "0:2 1 DL N F - -", "Sets the bus width, the line count and the font."),
    SET_CGRAM_ADDRESS("Set CGRAM Address", "0 1 AC:6", "Makes data go to a row of a glyph."),
    SET_DDRAM_ADDRESS("Set DDRAM Address", "1 AC:7", "Makes data go to a cell of the display."),
    READ_STATUS("Read Busy Flag and Address", "BF AC:7", "Tells whether an instruction is running."),
    WRITE_DATA("Write Data to RAM", "D:8", "Stores a character code or a glyph row, and moves the address."),
    READ_DATA("Read Data from RAM", "D:8", "Fetches a character code or a glyph row, and moves the address.");

    /** The instructions that are written with RS low. The highest set bit of the code picks one. */
    public static final List<Hd44780Instruction> COMMANDS = List.copyOf(EnumSet.range(NO_OPERATION, SET_DDRAM_ADDRESS));

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A layout never changes once it is made.
    private final BitLayout layout;

    private final String summary;

    Hd44780Instruction(String title, String pattern, String summary) {
        this.title = title;
        this.layout = new BitLayout(pattern);
        this.summary = summary;
    }

    public static Hd44780Instruction of(Register register, int code) {
        return register == Register.DATA ? WRITE_DATA : COMMANDS.get(Integer.SIZE - Integer.numberOfLeadingZeros(code));
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public BitLayout layout() {
        return layout;
    }

    /** The code with these field values. */
    public int encode(int... fields) {
        return layout.encode(fields);
    }

    /** Whether a one-bit field is set in that code. */
    public boolean flag(String field, int code) {
        return layout.field(field).of(code) == 1;
    }

    /** The execution time at the nominal clock. */
    public long time(Timing timing) {
        return switch (this) {
            case READ_STATUS -> 0;
            case CLEAR_DISPLAY, RETURN_HOME -> timing.slow();
            case WRITE_DATA, READ_DATA -> timing.data();
            default -> timing.instruction();
        };
    }
}
