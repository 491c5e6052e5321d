package org.lcdscript.emulator.t6963c;

/** Everything that the chip itself remembers. What is undefined at power-on starts as 0. */
final class Registers {
    static final int GRAPHIC_ON = 8;
    static final int TEXT_ON = 4;
    static final int CURSOR_ON = 2;
    static final int CURSOR_BLINKS = 1;
    static final int ALL_GLYPHS_IN_RAM = 8;
    static final int CG_SIZE = 0x800;

    final Layer text = new Layer();
    final Layer graphic = new Layer();
    int pointer;
    int cgBase;
    int cgBaseSetBy = -1;
    int mode;
    int display;
    int displaySetBy = -1;
    int cursorColumn;
    int cursorRow;
    int cursorHeight = 1;
    AutoMode auto = AutoMode.OFF;
    boolean screenError;

    /** The operand stack. A command leaves the bytes in it, so one with too few operands takes stale ones. */
    int older;

    int newer;

    /** How many of the two have come since the last command. */
    int freshOperands;

    /** The byte that waits for a data read, or -1. */
    int fetched = -1;

    void push(int operand) {
        older = newer;
        newer = operand;
        freshOperands = Math.min(2, freshOperands + 1);
    }

    /** The two operands as an address, which is sent low byte first. */
    int operandWord() {
        return (newer << 8) | older;
    }

    int operandColumn() {
        return older & 0x7F;
    }

    int operandRow() {
        return newer & 0x1F;
    }

    int operandCgBase() {
        return (older & 0x1F) * CG_SIZE;
    }

    void step(int by) {
        pointer = (pointer + by) & 0xFFFF;
    }

    Combination combination() {
        return Combination.of(mode);
    }

    boolean textShown() {
        return (display & TEXT_ON) != 0;
    }

    boolean graphicsShown() {
        return (display & GRAPHIC_ON) != 0 && combination() != Combination.ATTRIBUTES;
    }

    boolean attributesShown() {
        return textShown() && (display & GRAPHIC_ON) != 0 && combination() == Combination.ATTRIBUTES;
    }

    boolean showing() {
        return textShown() || graphicsShown();
    }

    /** The lowest character code whose dots come from RAM. */
    int firstRamCode() {
        return (mode & ALL_GLYPHS_IN_RAM) != 0 ? 0 : 0x80;
    }

    int glyphAddress(int code) {
        return cgBase + code * 8;
    }
}
