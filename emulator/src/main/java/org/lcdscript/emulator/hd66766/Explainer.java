package org.lcdscript.emulator.hd66766;

import org.jspecify.annotations.Nullable;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Instruction;

/** Puts whole words into words, in terms of the present state. */
final class Explainer {
    private final Registers registers;
    private final GramPort port;
    private final long oscillatorStart;

    Explainer(Registers registers, GramPort port, long oscillatorStart) {
        this.registers = registers;
        this.port = port;
        this.oscillatorStart = oscillatorStart;
    }

    static String selection(int index) {
        return "register " + Figures.hex(index) + ", "
                + Hd66766Register.at(index).map(Hd66766Register::title).orElse("which does not exist");
    }

    static Decoded index(int word) {
        return new Decoded.Whole(Hd66766Transfer.INDEX, word, selection(word % Hd66766Register.INDEXES), 0);
    }

    static Decoded status(int word) {
        String meaning = "row " + (word >> 8) + " is being driven; the contrast is " + (word & 0x7F);
        return new Decoded.Whole(Hd66766Transfer.STATUS_READ, word, meaning, 0);
    }

    Decoded write(@Nullable Hd66766Register register, int word) {
        if (register == null) {
            return new Decoded.Whole(Hd66766Transfer.UNDEFINED, word, "ignored", 0);
        }
        String meaning = Meanings.of(register, word);
        if (!registers.power().accepts(register)) {
            return new Decoded.Whole(register, word, meaning + "; ignored while " + registers.power().clause, 0);
        }
        if (register == Hd66766Register.RAM_DATA) {
            meaning += " to " + Meanings.place(port.counter.address()) + treatment(word);
        }
        boolean starts = register == Hd66766Register.START_OSCILLATION && (word & 1) != 0;
        return new Decoded.Whole(register, word, meaning, starts ? oscillatorStart : 0);
    }

    /** What keeps a word from simply replacing the one in GRAM. */
    private String treatment(int word) {
        int mask = registers.get(Setting.WM);
        int operation = registers.get(Setting.LG);
        String masked = mask == 0 ? "" : "; bits " + Figures.hexWord(mask) + " are masked";
        if (!Gram.holds(port.counter.x(), port.counter.y())) {
            return "; lost, as GRAM has no such address";
        }
        if (registers.isSet(Setting.HWM)) {
            String dummy = port.counter.onDummy() ? ", a dummy outside the window" : "";
            return "; word " + (port.held() + 1) + " of " + GramPort.BURST + dummy + masked;
        }
        if (operation == 0) {
            return masked;
        }
        String result = port.passesComparison(word) ? "writes " + Figures.hexWord(port.combined(word)) : "not written";
        String stale = operation <= 5 && !port.latchCurrent() ? " (the latch was not read from this address)" : "";
        return "; " + Meanings.of("LG", operation) + stale + ": " + result + masked;
    }

    /** A data word that has been read; {@code dummy} if it came from a latch filled at another address. */
    Decoded read(@Nullable Hd66766Register register, int word, boolean dummy) {
        if (register == Hd66766Register.START_OSCILLATION) {
            return new Decoded.Whole(Hd66766Transfer.DEVICE_CODE, word, Figures.hexWord(word), 0);
        }
        Instruction instruction = register == null ? Hd66766Transfer.UNDEFINED : register;
        String refusal = readRefusal(register);
        String place = Meanings.place(port.counter.address());
        String meaning = dummy ? "a dummy read, which fetches " + place : Meanings.color(word) + " from " + place;
        return new Decoded.Whole(instruction, word, refusal == null ? meaning : "undefined: " + refusal, 0);
    }

    /** Why a data read at this register cannot give GRAM, or null. */
    @Nullable
    String readRefusal(@Nullable Hd66766Register register) {
        if (register != Hd66766Register.RAM_DATA) {
            return "only registers 0x00 and 0x22 can be read";
        }
        if (!registers.power().accepts(register)) {
            return registers.power().clause;
        }
        return registers.isSet(Setting.HWM) ? "high-speed mode (HWM = 1) only writes" : null;
    }
}
