package org.lcdscript.emulator.hd66766;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Figures;

/** Finds the faults in whole words. Each is given once, and again only after its cause has been set anew. */
final class Checker {
    private final Registers registers;
    private final AddressCounter counter;
    private final BiConsumer<Fault.Kind, String> report;
    private boolean reservedKnown;
    private boolean powerKnown;
    private boolean windowKnown;
    private boolean addressChecked;
    private int columnsSetBy = -1;
    private int rowsSetBy = -1;

    Checker(Registers registers, AddressCounter counter, BiConsumer<Fault.Kind, String> report) {
        this.registers = registers;
        this.counter = counter;
        this.report = report;
    }

    void indexWritten() {
        reservedKnown = false;
    }

    void undefinedRegister(int index) {
        if (!reservedKnown) {
            reserved("There is no register " + Figures.hex(index) + "; its data is ignored");
        }
    }

    void refused(Hd66766Register register) {
        if (!powerKnown) {
            power(register.title() + " is ignored while " + registers.power().clause);
        }
    }

    /** The window counts only now, because it may be wrong in passing while its registers are set. */
    void beforeRamWrite() {
        if (!powerKnown && !registers.isSet(Setting.AP)) {
            power("RAM is written while " + Power.UNPOWERED.clause);
        }
        if (addressChecked) {
            return;
        }
        addressChecked = true;
        String flaw = counter.windowFlaw();
        if (flaw == null) {
            flaw = counter.addressFlaw();
        } else if (windowKnown) {
            return;
        }
        if (flaw != null) {
            windowKnown = true;
            report.accept(Fault.Kind.BAD_WINDOW, flaw);
        }
    }

    /** Looks at a word that a register other than RAM Data has just taken. */
    void written(Hd66766Register register, int word, Power before, int transfer) {
        int wrong = register.layout().wrongBits(word);
        if (wrong != 0 && !reservedKnown) {
            String bits = Integer.bitCount(wrong) == 1
                    ? "Bit " + Integer.numberOfTrailingZeros(wrong)
                    : "Bits " + Figures.hexWord(wrong);
            reserved(bits + " of " + register.title() + " must be 0, but the word is " + Figures.hexWord(word));
        }
        Power power = registers.power();
        powerKnown &= power == before;
        switch (register) {
            case HORIZONTAL_WINDOW, VERTICAL_WINDOW -> windowWritten(register, transfer);
            case RAM_ADDRESS, ENTRY_MODE -> addressChecked = false;
            case DISPLAY_CONTROL -> {
                if (!powerKnown && power != Power.ON && Setting.D.of(word) == Registers.DISPLAY_ON) {
                    power("The display is switched on while " + power.clause);
                }
            }
            case POWER_CONTROL_1 -> {
                if (!powerKnown && power == Power.STOPPED) {
                    power("Standby ends with the oscillator stopped; Start Oscillation (register 0x00) comes first");
                }
            }
            default -> {}
        }
    }

    private void windowWritten(Hd66766Register register, int transfer) {
        if (register == Hd66766Register.HORIZONTAL_WINDOW) {
            columnsSetBy = transfer;
        } else {
            rowsSetBy = transfer;
        }
        windowKnown = false;
        addressChecked = false;
    }

    Optional<Fault> unusedBadWindow() {
        String flaw = windowKnown ? null : counter.windowFlaw();
        return Optional.ofNullable(flaw)
                .map(message -> new Fault(
                        Fault.Kind.BAD_WINDOW, counter.columnFlaw() == null ? rowsSetBy : columnsSetBy, message));
    }

    private void reserved(String message) {
        reservedKnown = true;
        report.accept(Fault.Kind.RESERVED_BITS, message);
    }

    private void power(String message) {
        powerKnown = true;
        report.accept(Fault.Kind.POWER_OFF, message);
    }
}
