package org.lcdscript.emulator.t6963c;

/** The bits of the status byte (Toshiba datasheet, page 9). */
public final class Status {
    /** STA0 and STA1, which are tested together outside auto mode. */
    public static final int READY = 0x03;

    public static final int AUTO_READ_READY = 0x04;
    public static final int AUTO_WRITE_READY = 0x08;
    public static final int RUNNING = 0x20;

    /** The last Screen Peek or Screen Copy was refused. */
    public static final int ERROR = 0x40;

    /** Blinking things are shown. */
    public static final int BLINK = 0x80;

    private Status() {}

    /** The bits that a host waits for before it moves a byte in this mode. */
    public static int readyMask(AutoMode mode) {
        return switch (mode) {
            case OFF -> READY;
            case WRITE -> AUTO_WRITE_READY;
            case READ -> AUTO_READ_READY;
        };
    }
}
