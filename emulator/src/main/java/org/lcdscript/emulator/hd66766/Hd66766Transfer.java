package org.lcdscript.emulator.hd66766;

import org.lcdscript.emulator.core.BitLayout;
import org.lcdscript.emulator.core.Instruction;

/** The words that are not the contents of a register. */
public enum Hd66766Transfer implements Instruction {
    INDEX("Index", "-:9 ID:7", "Selects the register that data words go to."),
    STATUS_READ("Status Read", "L:8 0 C:7", "Reads the row being driven and the contrast. There is no busy flag."),
    DEVICE_CODE("Device Code Read", "D:16", "Identifies the chip."),
    UNDEFINED("Undefined Register", "D:16", "The HD66766 has no register with this index.");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A layout never changes once it is made.
    private final BitLayout layout;

    private final String summary;

    Hd66766Transfer(String title, String pattern, String summary) {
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
