package org.lcdscript.emulator.t6963c;

/** What a bare data transfer does. */
public enum AutoMode {
    /** A written byte is an operand. */
    OFF("command mode"),
    WRITE("auto write mode"),
    READ("auto read mode");

    final String phrase;

    AutoMode(String phrase) {
        this.phrase = phrase;
    }
}
