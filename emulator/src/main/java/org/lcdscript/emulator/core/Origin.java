package org.lcdscript.emulator.core;

/**
 * Why a dot looks as it does.
 *
 * @param description the place, address and value, for a person
 * @param writer the transfer that last wrote that memory, or -1
 */
public record Origin(String description, int writer) {}
