package org.lcdscript.emulator.core;

/** Which picture of the glass to draw. */
public enum View {
    /** The memory as displayed: no cursor, blinking things shown, colours before the palette. */
    CONTENT,
    /** What the eye sees while blinking things, a blinking cursor among them, are shown. */
    BLINK_ON,
    /** What the eye sees while they are hidden. */
    BLINK_OFF
}
