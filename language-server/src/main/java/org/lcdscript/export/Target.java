package org.lcdscript.export;

/** The kinds of firmware. */
public enum Target {
    C,
    ARDUINO,
    MICROPYTHON
}
