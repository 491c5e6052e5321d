package org.lcdscript.emulator.profile;

import java.util.List;
import java.util.Map;
import org.lcdscript.emulator.font.Rom;

/**
 * One module, with its options applied.
 *
 * @param width the glass in dots, without the gaps between cells
 * @param addresses HD44780: where each row starts in DDRAM, or each half of a row that is split over both lines
 * @param ramSize T6963C: the bytes of display RAM
 * @param analogue HD66766: the words that set voltages and contrast, by register index
 * @param rom the controller's character ROM; on the HD66766, which has none, the font that the host draws
 */
public record Profile(
        String name,
        String description,
        Chip chip,
        int width,
        int height,
        int cellWidth,
        int cellHeight,
        Rom rom,
        Wiring wiring,
        Timing timing,
        Glass glass,
        List<Integer> addresses,
        int ramSize,
        Map<Integer, Integer> analogue) {

    /** The same module, reached another way. */
    public Profile withWiring(Wiring other) {
        return new Profile(
                name,
                description,
                chip,
                width,
                height,
                cellWidth,
                cellHeight,
                rom,
                other,
                timing,
                glass,
                addresses,
                ramSize,
                analogue);
    }

    public int columns() {
        return width / cellWidth;
    }

    public int rows() {
        return height / cellHeight;
    }

    /** The time of one write strobe. Over I2C it is a message of three bytes: set-up, E high, E low. */
    public long writeCycle() {
        return wiring instanceof Wiring.I2c i2c ? i2c.messageTime(3) : timing.writeCycle();
    }

    /** The time of one read strobe. Over I2C it is three messages: set-up and E high, the read, E low. */
    public long readCycle() {
        return wiring instanceof Wiring.I2c i2c ? i2c.messageTime(2) + 2 * i2c.messageTime(1) : timing.readCycle();
    }
}
