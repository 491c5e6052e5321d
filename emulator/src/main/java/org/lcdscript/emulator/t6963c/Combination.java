package org.lcdscript.emulator.t6963c;

/** How the graphic area bears on the text: bits 2 to 0 of Mode Set. */
enum Combination {
    OR("text OR graphics"),
    XOR("text XOR graphics"),
    AND("text AND graphics"),
    ATTRIBUTES("text only, with its attributes in the graphic area"),
    UNDEFINED("undefined, drawn as OR");

    final String meaning;

    Combination(String meaning) {
        this.meaning = meaning;
    }

    static Combination of(int mode) {
        return switch (mode & 7) {
            case 0 -> OR;
            case 1 -> XOR;
            case 3 -> AND;
            case 4 -> ATTRIBUTES;
            default -> UNDEFINED;
        };
    }

    int apply(int text, int graphic) {
        return switch (this) {
            case OR, UNDEFINED -> text | graphic;
            case XOR -> text ^ graphic;
            case AND -> text & graphic;
            case ATTRIBUTES -> text;
        };
    }
}
