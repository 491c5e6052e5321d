package org.lcdscript.emulator.core;

/** What one transfer means in the controller's present state. */
public sealed interface Decoded {
    /** The first nibble of a byte, or the first byte of a word. The transfer that completes it has the meaning. */
    record Half(String description) implements Decoded {}

    /**
     * A complete instruction, operand, data value or read.
     *
     * @param word all its bits, laid out as the instruction says
     * @param meaning what its fields or operands do here, such as "column 3, row 1 (address 0x43)"
     * @param duration how long the controller is then busy
     */
    record Whole(Instruction instruction, int word, String meaning, long duration) implements Decoded {}
}
