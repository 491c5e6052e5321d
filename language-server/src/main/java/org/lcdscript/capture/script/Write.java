package org.lcdscript.capture.script;

import org.lcdscript.emulator.core.Register;
import org.lcdscript.program.Pacing;

/**
 * One byte, or one lone nibble, as the script will send it.
 *
 * @param first when its first strobe ended in the capture
 * @param last when its last strobe did
 * @param pacing BUSY if a status read just before it found the controller ready; AUTO if the controller is out of step
 *     and had time to execute something between its nibbles, which no fixed pace can say
 * @param note what a reader must know about it; mostly empty
 */
record Write(
        Register register,
        int value,
        boolean nibble,
        long first,
        long last,
        Pacing pacing,
        boolean backlight,
        String note) {

    boolean polled() {
        return pacing == Pacing.BUSY;
    }

    boolean isData() {
        return register == Register.DATA;
    }

    boolean isCommand(int code) {
        return !isData() && !nibble && value == code;
    }
}
