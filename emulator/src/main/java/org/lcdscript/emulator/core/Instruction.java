package org.lcdscript.emulator.core;

/** A row of a controller's instruction table. The one table serves decoding, encoding and explaining. */
public interface Instruction {
    /** The datasheet's name for it. */
    String title();

    /** What it does, in one sentence. */
    String summary();

    BitLayout layout();
}
