package org.lcdscript.export;

import java.util.Locale;

/** What a driver may need. A template asks for one by its name in camel case. */
enum Feature {
    ARDUINO,
    HD44780,
    T6963C,
    HD66766,
    GRAPHIC,
    I2C,
    NIBBLES,
    TWO_LINES,
    /** A row that is wired as two lines. */
    SPLIT,
    /** The controller may be in a state that {@code init} does not leave. */
    RAW,
    /** Raw traffic on a 4-bit bus, where it matters how the controller pairs the nibbles. */
    PHASE,
    /** The host keeps a copy of the HD44780's address counter. */
    TRACKS,
    /** The host keeps a copy of the text on the display, to tell when a borrowed slot is free again. */
    SHADOW,
    /** The display or the cursor is switched. */
    SWITCHES,
    BACKLIGHT,
    /** There is a {@code pace} statement. */
    PACED,
    POLLS,
    SCREENS,
    FIELDS,
    /** Text holds a counter's value. */
    NUMBERS,
    /** Text holds a line break. */
    BREAKS,
    /** Text holds more than ASCII. */
    UNICODE,
    /** Text holds character codes. */
    CODES,
    FORMATS,
    /** A {@code show} has to put a value together. */
    COMPOSES,
    MARQUEE,
    IMAGES,
    GLYPHS,
    /** Glyphs get their slots as the firmware runs. */
    NAMED_GLYPHS,
    /** There is a table of the ROM's letters. */
    ROM,
    /** There is a table of letters as dots. */
    DRAWINGS,
    BORROWS,
    ALLOCATES;

    static Feature named(String camelCase) {
        return valueOf(camelCase.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT));
    }
}
