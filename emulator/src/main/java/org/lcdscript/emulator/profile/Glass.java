package org.lcdscript.emulator.profile;

/**
 * How a panel looks. Lengths are millimetres and colours 0xRRGGBB.
 *
 * @param gapX what lies between two cells, beyond the dot pitch
 * @param backlight the glass with its backlight on
 * @param dark the glass with it off
 * @param ink a lit dot of a one-colour panel
 */
public record Glass(
        double dotWidth,
        double dotHeight,
        double pitchX,
        double pitchY,
        double gapX,
        double gapY,
        int backlight,
        int dark,
        int ink) {}
