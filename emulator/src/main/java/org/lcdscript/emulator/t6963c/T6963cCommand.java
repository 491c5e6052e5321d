package org.lcdscript.emulator.t6963c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lcdscript.emulator.core.BitLayout;
import org.lcdscript.emulator.core.Instruction;
import org.lcdscript.emulator.profile.Timing;

/** The command table (Toshiba datasheet, pages 11 and 12). Operands are sent first, as data bytes. */
public enum T6963cCommand implements Instruction {
    SET_CURSOR_POINTER("Set Cursor Pointer", "0 0 1 0 0 0 0 1", 2, "Moves the cursor, which nothing else does."),
    SET_OFFSET_REGISTER("Set Offset Register", "0 0 1 0 0 0 1 0", 2, "Chooses the 2 KB of RAM that hold glyphs."),
    SET_ADDRESS_POINTER("Set Address Pointer", "0 0 1 0 0 1 0 0", 2, "Sets where RAM is next read or written."),
    SET_TEXT_HOME("Set Text Home Address", "0 1 0 0 0 0 0 0", 2, "Sets the address of the top left character."),
    SET_TEXT_AREA("Set Text Area", "0 1 0 0 0 0 0 1", 2, "Sets the bytes from one text row to the next."),
    SET_GRAPHIC_HOME("Set Graphic Home Address", "0 1 0 0 0 0 1 0", 2, "Sets the address of the top left dots."),
    SET_GRAPHIC_AREA("Set Graphic Area", "0 1 0 0 0 0 1 1", 2, "Sets the bytes from one dot row to the next."),
    MODE_SET("Mode Set", "1 0 0 0 CG MD:3", 0, "Chooses how the layers combine, and where glyphs come from."),
    DISPLAY_MODE("Display Mode", "1 0 0 1 GRPH TEXT CUR BLK", 0, "Switches each layer and the cursor on or off."),
    CURSOR_PATTERN("Cursor Pattern Select", "1 0 1 0 0 N:3", 0, "Sets the height of the cursor."),
    AUTO_WRITE("Set Data Auto Write", "1 0 1 1 0 0 0 0", 0, "Stores every data byte that follows, until Auto Reset."),
    AUTO_READ("Set Data Auto Read", "1 0 1 1 0 0 0 1", 0, "Makes each data read fetch a byte, until Auto Reset."),
    AUTO_RESET("Auto Reset", "1 0 1 1 0 0 1 -", 0, "Leaves auto mode, so that commands are accepted again."),
    WRITE_INCREMENT("Data Write and Increment ADP", "1 1 0 0 0 0 0 0", 1, "Stores a byte and steps forward."),
    READ_INCREMENT("Data Read and Increment ADP", "1 1 0 0 0 0 0 1", 0, "Fetches a byte and steps forward."),
    WRITE_DECREMENT("Data Write and Decrement ADP", "1 1 0 0 0 0 1 0", 1, "Stores a byte and steps back."),
    READ_DECREMENT("Data Read and Decrement ADP", "1 1 0 0 0 0 1 1", 0, "Fetches a byte and steps back."),
    WRITE_IN_PLACE("Data Write and Nonvariable ADP", "1 1 0 0 0 1 - 0", 1, "Stores a byte and keeps the address."),
    READ_IN_PLACE("Data Read and Nonvariable ADP", "1 1 0 0 0 1 - 1", 0, "Fetches a byte and keeps the address."),
    SCREEN_PEEK("Screen Peek", "1 1 1 0 0 0 0 0", 0, "Fetches a byte of the picture, with both layers combined."),
    SCREEN_COPY("Screen Copy", "1 1 1 0 1 0 0 0", 0, "Copies one dot row of the picture into the graphic area."),
    BIT_RESET("Bit Reset", "1 1 1 1 0 N:3", 0, "Clears one bit of the byte at the address pointer."),
    BIT_SET("Bit Set", "1 1 1 1 1 N:3", 0, "Sets one bit of the byte at the address pointer.");

    private static final List<Optional<T6963cCommand>> BY_CODE = decodeAll();

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A layout never changes once it is made.
    private final BitLayout layout;

    private final int operands;
    private final String summary;

    T6963cCommand(String title, String pattern, int operands, String summary) {
        this.title = title;
        this.layout = new BitLayout(pattern);
        this.operands = operands;
        this.summary = summary;
    }

    private static List<Optional<T6963cCommand>> decodeAll() {
        var table = new ArrayList<Optional<T6963cCommand>>(Collections.nCopies(256, Optional.empty()));
        for (T6963cCommand command : values()) {
            for (int code = 0; code < table.size(); code++) {
                if (command.layout.matches(code)) {
                    table.set(code, Optional.of(command));
                }
            }
        }
        return table;
    }

    /** The command that a byte stands for, if any. */
    public static Optional<T6963cCommand> of(int code) {
        return BY_CODE.get(code & 0xFF);
    }

    /** The command byte with these field values, most significant first. */
    public int encode(int... fields) {
        return layout.encode(fields);
    }

    /** How many data bytes go before it. */
    public int operands() {
        return operands;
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

    /** How far it moves the address pointer. */
    int step() {
        return switch (this) {
            case WRITE_INCREMENT, READ_INCREMENT -> 1;
            case WRITE_DECREMENT, READ_DECREMENT -> -1;
            default -> 0;
        };
    }

    /** Whether the datasheet gives its second operand as 0x00. */
    boolean padded() {
        return this == SET_OFFSET_REGISTER || this == SET_TEXT_AREA || this == SET_GRAPHIC_AREA;
    }

    /** Its execution time at the nominal clock. */
    long time(Timing timing) {
        return switch (this) {
            case WRITE_INCREMENT, WRITE_DECREMENT, WRITE_IN_PLACE, READ_INCREMENT, READ_DECREMENT, READ_IN_PLACE ->
                timing.data();
            default -> timing.instruction();
        };
    }
}
