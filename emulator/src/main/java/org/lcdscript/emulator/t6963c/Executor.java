package org.lcdscript.emulator.t6963c;

/** Carries out accepted commands on the registers and the RAM. */
final class Executor {
    private final Screen screen;
    private final Registers registers;
    private final Ram ram;
    private long revision;
    private int lastContentWrite = -1;
    private int lastTextWrite = -1;
    private int lastGraphicWrite = -1;

    Executor(Screen screen) {
        this.screen = screen;
        registers = screen.registers;
        ram = screen.ram;
    }

    long revision() {
        return revision;
    }

    int lastContentWrite() {
        return lastContentWrite;
    }

    int lastTextWrite() {
        return lastTextWrite;
    }

    int lastGraphicWrite() {
        return lastGraphicWrite;
    }

    void execute(T6963cCommand command, int code, int transfer) {
        switch (command) {
            case SET_ADDRESS_POINTER -> registers.pointer = registers.operandWord();
            case AUTO_WRITE -> registers.auto = AutoMode.WRITE;
            case AUTO_READ -> registers.auto = AutoMode.READ;
            case AUTO_RESET -> registers.auto = AutoMode.OFF;
            case WRITE_INCREMENT, WRITE_DECREMENT, WRITE_IN_PLACE ->
                store(registers.pointer, registers.newer, transfer);
            case READ_INCREMENT, READ_DECREMENT, READ_IN_PLACE -> registers.fetched = ram.get(registers.pointer);
            case BIT_SET -> store(registers.pointer, ram.get(registers.pointer) | (1 << (code & 7)), transfer);
            case BIT_RESET -> store(registers.pointer, ram.get(registers.pointer) & ~(1 << (code & 7)), transfer);
            case SCREEN_PEEK -> registers.fetched = allowed(command) ? screen.peek(registers.pointer) : -1;
            case SCREEN_COPY -> copyRow(transfer);
            default -> configure(command, code, transfer);
        }
        registers.step(command.step());
    }

    private void configure(T6963cCommand command, int code, int transfer) {
        switch (command) {
            case SET_CURSOR_POINTER -> {
                registers.cursorColumn = registers.operandColumn();
                registers.cursorRow = registers.operandRow();
            }
            case SET_OFFSET_REGISTER -> {
                registers.cgBase = registers.operandCgBase();
                registers.cgBaseSetBy = transfer;
            }
            case SET_TEXT_HOME -> setHome(registers.text, transfer);
            case SET_TEXT_AREA -> setStride(registers.text, transfer);
            case SET_GRAPHIC_HOME -> setHome(registers.graphic, transfer);
            case SET_GRAPHIC_AREA -> setStride(registers.graphic, transfer);
            case MODE_SET -> registers.mode = code & 0x0F;
            case DISPLAY_MODE -> {
                registers.display = code & 0x0F;
                registers.displaySetBy = transfer;
            }
            case CURSOR_PATTERN -> registers.cursorHeight = (code & 7) + 1;
            default -> throw new IllegalArgumentException(command.title() + " is no setting");
        }
        revision++;
    }

    private void setHome(Layer layer, int transfer) {
        layer.home = registers.operandWord();
        layer.homeSetBy = transfer;
    }

    private void setStride(Layer layer, int transfer) {
        layer.stride = registers.older;
        layer.strideSetBy = transfer;
    }

    private boolean allowed(T6963cCommand command) {
        registers.screenError = screen.refusal(command).isPresent();
        return !registers.screenError;
    }

    private void copyRow(int transfer) {
        if (!allowed(T6963cCommand.SCREEN_COPY)) {
            return;
        }
        int stride = registers.graphic.stride;
        int rest = stride - screen.graphicOffset(registers.pointer) % stride;
        for (int address = registers.pointer; address < registers.pointer + rest; address++) {
            store(address, screen.peek(address), transfer);
        }
    }

    void store(int address, int value, int transfer) {
        ram.set(address, value, transfer);
        revision++;
        if (value != 0) {
            noteContent(address, transfer);
        }
    }

    private void noteContent(int address, int transfer) {
        boolean text = screen.textOffset(address) >= 0;
        boolean graphic = screen.graphicOffset(address) >= 0;
        // Until an area is set, any byte may turn out to be part of the picture.
        if (text || graphic || (registers.text.stride == 0 && registers.graphic.stride == 0)) {
            lastContentWrite = transfer;
        }
        if (text && !graphic) {
            lastTextWrite = transfer;
        } else if (graphic && !text) {
            lastGraphicWrite = transfer;
        }
    }
}
