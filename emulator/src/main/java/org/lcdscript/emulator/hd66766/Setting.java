package org.lcdscript.emulator.hd66766;

import org.lcdscript.emulator.core.BitLayout;

/** The register fields that bear on what the emulator does, under the sheet's names. */
enum Setting {
    CMS(Hd66766Register.DRIVER_OUTPUT),
    SGS(Hd66766Register.DRIVER_OUTPUT),
    NL(Hd66766Register.DRIVER_OUTPUT),
    RST(Hd66766Register.DRIVING_WAVEFORM),
    AP(Hd66766Register.POWER_CONTROL_1),
    SLP(Hd66766Register.POWER_CONTROL_1),
    STB(Hd66766Register.POWER_CONTROL_1),
    CT(Hd66766Register.CONTRAST),
    HWM(Hd66766Register.ENTRY_MODE),
    I_D(Hd66766Register.ENTRY_MODE),
    AM(Hd66766Register.ENTRY_MODE),
    LG(Hd66766Register.ENTRY_MODE),
    CP(Hd66766Register.COMPARE),
    VLE2(Hd66766Register.DISPLAY_CONTROL),
    VLE1(Hd66766Register.DISPLAY_CONTROL),
    SPT(Hd66766Register.DISPLAY_CONTROL),
    B_W(Hd66766Register.DISPLAY_CONTROL),
    REV(Hd66766Register.DISPLAY_CONTROL),
    D(Hd66766Register.DISPLAY_CONTROL),
    DIV(Hd66766Register.FRAME_FREQUENCY),
    RTN(Hd66766Register.FRAME_FREQUENCY),
    VL2(Hd66766Register.VERTICAL_SCROLL),
    VL1(Hd66766Register.VERTICAL_SCROLL),
    SE1(Hd66766Register.FIRST_SCREEN),
    SS1(Hd66766Register.FIRST_SCREEN),
    SE2(Hd66766Register.SECOND_SCREEN),
    SS2(Hd66766Register.SECOND_SCREEN),
    HEA(Hd66766Register.HORIZONTAL_WINDOW),
    HSA(Hd66766Register.HORIZONTAL_WINDOW),
    VEA(Hd66766Register.VERTICAL_WINDOW),
    VSA(Hd66766Register.VERTICAL_WINDOW),
    WM(Hd66766Register.WRITE_MASK);

    final int index;
    private final int shift;
    private final int mask;

    Setting(Hd66766Register register) {
        BitLayout.Field field = register.layout().field(name().replace('_', '/'));
        index = register.index();
        shift = field.shift();
        mask = (1 << field.width()) - 1;
    }

    /** Its value in a word of its register. */
    int of(int word) {
        return (word >> shift) & mask;
    }
}
