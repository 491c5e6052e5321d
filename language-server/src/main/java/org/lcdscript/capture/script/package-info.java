/**
 * Writes strobes down as a script. {@link Framer} groups them into writes, {@link Pauses} measures the waits between
 * those, {@link Pacer} finds the paces, and a {@link Phrasebook} picks the statements.
 */
@NullMarked
package org.lcdscript.capture.script;

import org.jspecify.annotations.NullMarked;
