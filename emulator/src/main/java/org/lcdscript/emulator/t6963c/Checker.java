package org.lcdscript.emulator.t6963c;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lcdscript.emulator.core.Fault;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Register;

/** Finds breaches of the bus protocol. What only follows from an earlier fault is not reported. */
final class Checker {
    /** The Winstar module sheet prints this code for Set Offset Register. */
    private static final int MISPRINTED_OFFSET_CODE = 0x23;

    private final Registers registers;
    private final BiConsumer<Fault.Kind, String> report;

    /** The command with bit 7 clear that has not been followed by a status read yet. */
    private @Nullable T6963cCommand unchecked;

    private boolean operandLost;
    private boolean autoFaultKnown;

    Checker(Registers registers, BiConsumer<Fault.Kind, String> report) {
        this.registers = registers;
        this.report = report;
    }

    void statusRead() {
        unchecked = null;
    }

    void lost(Register register, int lines) {
        if (register == Register.DATA) {
            operandLost = true;
        } else if (T6963cCommand.AUTO_RESET.layout().matches(lines)) {
            autoFaultKnown = registers.auto != AutoMode.OFF;
        }
    }

    void beforeWrite() {
        if (unchecked != null) {
            report.accept(
                    Fault.Kind.STATUS_CHECK,
                    unchecked.title() + " needs a status read before the next write; waiting is not always enough");
            unchecked = null;
        }
    }

    void beforeCommand(T6963cCommand command, int code) {
        if (command.operands() > 0 && !operandLost) {
            checkOperands(command);
        }
        if (command == T6963cCommand.MODE_SET && Combination.of(code) == Combination.UNDEFINED) {
            report.accept(
                    Fault.Kind.RESERVED_BITS,
                    "Mode Set has no mode " + (code & 7) + "; there are 0 (OR), 1 (XOR), 3 (AND) and 4 (attributes)");
        }
        operandLost = false;
        autoFaultKnown = false;
        unchecked = (code & 0x80) == 0 ? command : null;
    }

    private void checkOperands(T6963cCommand command) {
        if (registers.freshOperands < command.operands()) {
            String needed = Figures.count(command.operands(), "data byte");
            String sent = registers.freshOperands == 0 ? "none" : "only 1";
            report.accept(
                    Fault.Kind.MISSING_OPERAND,
                    command.title() + " takes " + needed + " before the command; " + sent + " was sent");
        } else if (command.padded() && registers.newer != 0) {
            report.accept(
                    Fault.Kind.RESERVED_BITS,
                    "The second operand of " + command.title() + " must be 0x00, not " + Figures.hex(registers.newer));
        }
    }

    void undefinedCommand(int code) {
        String hint = code == MISPRINTED_OFFSET_CODE ? "; Set Offset Register is 0x22" : "";
        report.accept(Fault.Kind.RESERVED_BITS, Figures.hex(code) + " is no T6963C command and is ignored" + hint);
    }

    void refusedInAutoMode(String what) {
        if (!autoFaultKnown) {
            autoFaultKnown = true;
            report.accept(
                    Fault.Kind.AUTO_MODE,
                    what + " is ignored in " + registers.auto.phrase + ", which lasts until Auto Reset (0xB2)");
        }
    }
}
