package org.lcdscript.emulator.profile;

/** Which PCF8574 port bit drives which pin. DB4 to DB7 are four bits in a row, from {@code db4} up. */
public enum Backpack {
    /** Also DFRobot and SainSmart, and the fixed map of LiquidCrystal_I2C. */
    YWROBOT(0, 1, 2, 4, 3, true),
    LCM1602(0, 1, 2, 4, 3, false),
    /** Also GY-I2CLCD. */
    MJKDZ(6, 5, 4, 0, 7, false),
    LCDXIO(4, 5, 6, 0, 7, false);

    public final int rs;
    public final int rw;
    public final int enable;
    public final int db4;
    public final int backlight;
    public final boolean backlightActiveHigh;

    Backpack(int rs, int rw, int enable, int db4, int backlight, boolean backlightActiveHigh) {
        this.rs = rs;
        this.rw = rw;
        this.enable = enable;
        this.db4 = db4;
        this.backlight = backlight;
        this.backlightActiveHigh = backlightActiveHigh;
    }
}
