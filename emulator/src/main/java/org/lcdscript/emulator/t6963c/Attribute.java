package org.lcdscript.emulator.t6963c;

/** What an attribute byte does to its character (Toshiba datasheet, page 20). */
enum Attribute {
    NORMAL("normal"),
    REVERSE("reversed"),
    INHIBIT("hidden");

    private final String meaning;

    Attribute(String meaning) {
        this.meaning = meaning;
    }

    static Attribute of(int value) {
        return switch (value & 7) {
            case 5 -> REVERSE;
            case 3 -> INHIBIT;
            default -> NORMAL;
        };
    }

    static boolean blinks(int value) {
        return (value & 8) != 0;
    }

    static String describe(int value) {
        return of(value).meaning + (blinks(value) ? ", blinking" : "");
    }

    int apply(int dots) {
        return switch (this) {
            case NORMAL -> dots;
            case REVERSE -> ~dots;
            case INHIBIT -> 0;
        };
    }
}
