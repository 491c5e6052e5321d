package org.lcdscript.emulator.t6963c;

import static org.lcdscript.emulator.core.Figures.hex;
import static org.lcdscript.emulator.core.Figures.hexWord;

import org.lcdscript.emulator.core.Cell;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.profile.Timing;

/** Puts transfers and addresses into words, in terms of the present state. */
final class Explainer {
    private final Screen screen;
    private final Registers registers;
    private final Timing timing;

    Explainer(Screen screen) {
        this.screen = screen;
        registers = screen.registers;
        timing = screen.profile.timing();
    }

    Decoded write(Register register, int value) {
        if (register == Register.DATA) {
            long time = timing.scaled(timing.data());
            return switch (registers.auto) {
                case OFF ->
                    new Decoded.Whole(T6963cTransfer.OPERAND, value, hex(value) + " for the next command", time);
                case WRITE -> new Decoded.Whole(T6963cTransfer.AUTO_DATA, value, stored(value), time);
                case READ -> new Decoded.Whole(T6963cTransfer.OPERAND, value, "ignored in auto read mode", 0);
            };
        }
        T6963cCommand command = T6963cCommand.of(value).orElse(null);
        if (command == null) {
            return new Decoded.Whole(T6963cTransfer.UNDEFINED, value, "ignored", 0);
        }
        if (registers.auto != AutoMode.OFF && command != T6963cCommand.AUTO_RESET) {
            return new Decoded.Whole(command, value, "ignored: auto mode accepts only Auto Reset", 0);
        }
        String meaning = effect(command, value) + operands(command);
        return new Decoded.Whole(command, value, meaning, timing.scaled(command.time(timing)));
    }

    Decoded read(Register register, int value) {
        if (register == Register.COMMAND) {
            return new Decoded.Whole(T6963cTransfer.STATUS_READ, value, status(value), 0);
        }
        if (registers.auto == AutoMode.READ) {
            String meaning = hex(value) + " from " + place(registers.pointer);
            return new Decoded.Whole(T6963cTransfer.DATA_READ, value, meaning, timing.scaled(timing.data()));
        }
        String meaning = registers.fetched < 0 ? "undefined: no byte was fetched" : "the fetched byte, " + hex(value);
        return new Decoded.Whole(T6963cTransfer.DATA_READ, value, meaning, 0);
    }

    private String status(int value) {
        int mask = Status.readyMask(registers.auto);
        return ((value & mask) == mask ? "ready" : "busy")
                + (registers.auto == AutoMode.OFF ? "" : " in " + registers.auto.phrase)
                + ((value & Status.ERROR) == 0 ? "" : "; the last Screen Peek or Screen Copy was refused");
    }

    private String operands(T6963cCommand command) {
        if (command.operands() == 0) {
            return "";
        }
        String bytes = command.operands() == 1
                ? "; operand " + hex(registers.newer)
                : "; operands " + hex(registers.older) + ", " + hex(registers.newer);
        int missing = command.operands() - registers.freshOperands;
        return missing > 0 ? bytes + " (" + missing + " left over from before)" : bytes;
    }

    private String effect(T6963cCommand command, int code) {
        return switch (command) {
            case SET_CURSOR_POINTER -> "cursor at " + cell(registers.operandColumn(), registers.operandRow());
            case SET_OFFSET_REGISTER -> cgRam(registers.operandCgBase());
            case SET_ADDRESS_POINTER -> place(registers.operandWord());
            case SET_TEXT_HOME -> "text starts at " + hexWord(registers.operandWord());
            case SET_GRAPHIC_HOME -> "graphics start at " + hexWord(registers.operandWord());
            case SET_TEXT_AREA -> Figures.count(registers.older, "character") + " a row";
            case SET_GRAPHIC_AREA -> graphicStride(registers.older);
            case MODE_SET -> mode(code);
            case DISPLAY_MODE -> display(code);
            case CURSOR_PATTERN -> "a cursor of " + Figures.count((code & 7) + 1, "line");
            case AUTO_WRITE -> "data goes to " + place(registers.pointer) + " and onward";
            case AUTO_READ -> "data comes from " + place(registers.pointer) + " and onward";
            case AUTO_RESET ->
                registers.auto == AutoMode.OFF ? "auto mode is already off" : "leaves " + registers.auto.phrase;
            case WRITE_INCREMENT, WRITE_DECREMENT, WRITE_IN_PLACE -> stored(registers.newer);
            case READ_INCREMENT, READ_DECREMENT, READ_IN_PLACE -> "fetches from " + place(registers.pointer);
            case SCREEN_PEEK -> screenAccess(command, "fetches the displayed byte at ");
            case SCREEN_COPY -> screenAccess(command, "copies the displayed row from ");
            case BIT_SET, BIT_RESET -> bit(code & 7);
        };
    }

    private String screenAccess(T6963cCommand command, String action) {
        return screen.refusal(command)
                .map(reason -> "ignored, and STA6 is set: " + reason)
                .orElseGet(() -> action + place(registers.pointer));
    }

    String graphicStride(int stride) {
        return Figures.count(stride, "byte") + " a row, which is " + stride * screen.profile.cellWidth() + " dots";
    }

    static String cgRam(int base) {
        return "CG RAM at " + hexWord(base) + ", with code 0x80 at " + hexWord(base + Registers.CG_SIZE / 2);
    }

    static String mode(int bits) {
        boolean allRam = (bits & Registers.ALL_GLYPHS_IN_RAM) != 0;
        return Combination.of(bits).meaning
                + (allRam ? "; every glyph from CG RAM" : "; codes below 0x80 from the ROM, the rest from CG RAM");
    }

    static String display(int bits) {
        return "graphics " + onOff(bits & Registers.GRAPHIC_ON) + ", text " + onOff(bits & Registers.TEXT_ON)
                + ", cursor " + onOff(bits & Registers.CURSOR_ON) + ", blink " + onOff(bits & Registers.CURSOR_BLINKS);
    }

    private static String onOff(int bit) {
        return bit == 0 ? "off" : "on";
    }

    static String cell(int column, int row) {
        return "column " + column + ", row " + row;
    }

    private String bit(int bit) {
        int width = screen.profile.cellWidth();
        int offset = screen.graphicOffset(registers.pointer);
        if (holdsText(registers.pointer) || offset < 0 || holdsAttributes() || bit >= width) {
            return "bit " + bit + " of " + place(registers.pointer);
        }
        int stride = registers.graphic.stride;
        int x = (offset % stride) * width + width - 1 - bit;
        return "bit " + bit + ": the dot at x " + x + ", y " + offset / stride + address(registers.pointer);
    }

    private String stored(int value) {
        String reading = "";
        if (holdsText(registers.pointer)) {
            String text = screen.character(value, -1).text();
            reading = text.equals(Cell.UNREADABLE) ? "" : " \"" + text + "\"";
        } else if (holdsAttributes() && screen.graphicOffset(registers.pointer) >= 0) {
            reading = " (" + Attribute.describe(value) + ")";
        }
        return hex(value) + reading + " to " + place(registers.pointer);
    }

    /** Where the areas overlap, a byte belongs to the graphics if only they are shown. */
    private boolean holdsText(int address) {
        boolean graphicsOnly = registers.graphicsShown() && !registers.textShown();
        return screen.textOffset(address) >= 0 && !(graphicsOnly && screen.graphicOffset(address) >= 0);
    }

    private boolean holdsAttributes() {
        return registers.combination() == Combination.ATTRIBUTES;
    }

    /** What an address stands for, such as "column 3, row 1 (address 0x0021)". */
    String place(int address) {
        if (holdsText(address)) {
            int offset = screen.textOffset(address);
            return cell(offset % registers.text.stride, offset / registers.text.stride) + address(address);
        }
        int offset = screen.graphicOffset(address);
        if (offset >= 0) {
            int column = offset % registers.graphic.stride;
            int row = offset / registers.graphic.stride;
            if (holdsAttributes()) {
                return "the attribute of " + cell(column, row) + address(address);
            }
            int width = screen.profile.cellWidth();
            return "x " + column * width + " to " + (column * width + width - 1) + ", y " + row + address(address);
        }
        int inCg = screen.ram.distance(registers.cgBase, address);
        if (registers.cgBaseSetBy >= 0 && inCg < Registers.CG_SIZE && inCg / 8 >= registers.firstRamCode()) {
            return "row " + inCg % 8 + " of glyph " + hex(inCg / 8) + address(address);
        }
        return "address " + location(address);
    }

    private String address(int address) {
        return " (address " + location(address) + ")";
    }

    private String location(int address) {
        int real = screen.ram.locate(address);
        return hexWord(address) + (real == address ? "" : ", which wraps to " + hexWord(real));
    }
}
