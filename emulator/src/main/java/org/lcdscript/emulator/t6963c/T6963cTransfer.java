package org.lcdscript.emulator.t6963c;

import org.lcdscript.emulator.core.BitLayout;
import org.lcdscript.emulator.core.Instruction;

/** The transfers that are not commands. */
public enum T6963cTransfer implements Instruction {
    OPERAND("Operand", "D:8", "Waits for the next command. Only the last two operands are kept."),
    AUTO_DATA("Data Auto Write", "D:8", "Stores a byte and steps the address pointer forward."),
    DATA_READ("Data Read", "D:8", "Reads the byte that was fetched last, or the next one in auto read mode."),
    STATUS_READ("Status Read", "STA7 STA6 STA5 - STA3 STA2 STA1 STA0", "Tells whether the controller is ready."),
    UNDEFINED("Undefined Command", "D:8", "The T6963C has no command with this code.");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A layout never changes once it is made.
    private final BitLayout layout;

    private final String summary;

    T6963cTransfer(String title, String pattern, String summary) {
        this.title = title;
        this.layout = new BitLayout(pattern);
        this.summary = summary;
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
}
