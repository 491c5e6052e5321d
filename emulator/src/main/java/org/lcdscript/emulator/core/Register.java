package org.lcdscript.emulator.core;

/** What a transfer addresses, whatever the pin is called: RS low or C/D high is {@code COMMAND}. */
public enum Register {
    /** Instructions or a register index when written, the status when read. */
    COMMAND,
    DATA
}
