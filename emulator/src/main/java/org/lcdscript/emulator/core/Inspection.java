package org.lcdscript.emulator.core;

import java.util.List;

/** The inside of a controller, described so that a viewer needs to know nothing about the chip. */
public record Inspection(
        List<Value> registers, List<Grid> grids, List<Picture> pictures, List<Region> regions, int memorySize) {
    /** A register or flag. */
    public record Value(String name, String value, String meaning) {}

    /** Memory that holds character codes. */
    public record Grid(String title, List<List<Entry>> rows) {}

    /** One code in a grid; {@code current} marks the one that the address counter points at. */
    public record Entry(int address, int code, String text, boolean visible, boolean current) {}

    /** A glyph, a layer or graphic memory. Pictures of one group belong side by side. */
    public record Picture(String group, String title, Frame frame, List<Outline> outlines) {}

    /** A marked rectangle of a picture. */
    public record Outline(String label, int x, int y, int width, int height) {}

    /** An area of the memory map. */
    public record Region(String name, int start, int length) {}
}
