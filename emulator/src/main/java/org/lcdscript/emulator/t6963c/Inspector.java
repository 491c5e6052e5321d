package org.lcdscript.emulator.t6963c;

import static org.lcdscript.emulator.core.Figures.hex;
import static org.lcdscript.emulator.core.Figures.hexWord;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Frame;
import org.lcdscript.emulator.core.Inspection;
import org.lcdscript.emulator.core.Origin;
import org.lcdscript.emulator.profile.Profile;

/** Describes the controller's inside for a debugger. */
final class Inspector {
    private final Screen screen;
    private final Registers registers;
    private final Ram ram;
    private final Profile profile;
    private final Explainer explainer;

    Inspector(Screen screen) {
        this.screen = screen;
        registers = screen.registers;
        ram = screen.ram;
        profile = screen.profile;
        explainer = new Explainer(screen);
    }

    Inspection inspect() {
        List<Inspection.Grid> grids = registers.text.stride == 0 ? List.of() : List.of(textGrid());
        return new Inspection(values(), grids, pictures(), new MemoryMap(screen).regions(), ram.size());
    }

    private List<Inspection.Value> values() {
        Layer text = registers.text;
        Layer graphic = registers.graphic;
        boolean auto = registers.auto != AutoMode.OFF;
        return List.of(
                new Inspection.Value("Address pointer", hexWord(registers.pointer), explainer.place(registers.pointer)),
                new Inspection.Value(
                        "Auto mode",
                        registers.auto.name().toLowerCase(Locale.ROOT),
                        auto ? "only Auto Reset is accepted" : "data bytes are operands"),
                new Inspection.Value(
                        "Operands",
                        hex(registers.older) + ", " + hex(registers.newer),
                        registers.freshOperands + " sent since the last command"),
                new Inspection.Value(
                        "Display mode", hex(0x90 | registers.display), Explainer.display(registers.display)),
                new Inspection.Value("Mode", hex(0x80 | registers.mode), Explainer.mode(registers.mode)),
                setting("Text home", text.homeSetBy, hexWord(text.home), "the top left character"),
                setting("Text area", text.strideSetBy, hex(text.stride), text.stride + " characters a row"),
                setting("Graphic home", graphic.homeSetBy, hexWord(graphic.home), "the top left dots"),
                setting(
                        "Graphic area",
                        graphic.strideSetBy,
                        hex(graphic.stride),
                        explainer.graphicStride(graphic.stride)),
                setting(
                        "Offset",
                        registers.cgBaseSetBy,
                        hex(registers.cgBase / Registers.CG_SIZE),
                        Explainer.cgRam(registers.cgBase)),
                new Inspection.Value(
                        "Cursor",
                        registers.cursorColumn + ", " + registers.cursorRow,
                        Figures.count(registers.cursorHeight, "line") + " high"),
                new Inspection.Value(
                        "STA6",
                        registers.screenError ? "1" : "0",
                        registers.screenError ? "the last Screen Peek or Screen Copy was refused" : "no error"));
    }

    private static Inspection.Value setting(String name, int setBy, String value, String meaning) {
        return new Inspection.Value(name, value, setBy < 0 ? "never set, so undefined on a real chip" : meaning);
    }

    private Inspection.Grid textGrid() {
        var rows = new ArrayList<List<Inspection.Entry>>();
        for (int row = 0; row < screen.rows; row++) {
            var entries = new ArrayList<Inspection.Entry>();
            for (int column = 0; column < Math.max(registers.text.stride, profile.columns()); column++) {
                int address = registers.text.address(column, row);
                int code = screen.code(column, row);
                String text = code < 0 ? " " : screen.character(code, -1).text();
                boolean current = ram.distance(address, registers.pointer) == 0;
                entries.add(new Inspection.Entry(address, ram.get(address), text, column < screen.columns, current));
            }
            rows.add(entries);
        }
        return new Inspection.Grid("Text area", rows);
    }

    private List<Inspection.Picture> pictures() {
        var pictures = new ArrayList<Inspection.Picture>();
        pictures.add(new Inspection.Picture(
                "Layers",
                registers.textShown() ? "Text" : "Text (off)",
                screen.draw(screen::textDots),
                pointer(screen.textOffset(registers.pointer), registers.text, Screen.CELL_HEIGHT)));
        pictures.add(registers.combination() == Combination.ATTRIBUTES ? attributeLayer() : graphicLayer());
        screen.ramCodesShown().stream().mapToObj(this::glyph).forEach(pictures::add);
        return pictures;
    }

    private Inspection.Picture graphicLayer() {
        return new Inspection.Picture(
                "Layers",
                registers.graphicsShown() ? "Graphics" : "Graphics (off)",
                screen.draw(screen::graphicDots),
                pointer(screen.graphicOffset(registers.pointer), registers.graphic, 1));
    }

    /** Lights the cells that have an attribute. */
    private Inspection.Picture attributeLayer() {
        return new Inspection.Picture(
                "Layers",
                registers.attributesShown() ? "Attributes" : "Attributes (off)",
                screen.draw((column, y) -> (screen.attribute(column, y / Screen.CELL_HEIGHT) & 0x0F) == 0 ? 0 : 0xFF),
                pointer(screen.graphicOffset(registers.pointer), registers.graphic, Screen.CELL_HEIGHT));
    }

    private List<Inspection.Outline> pointer(int offset, Layer layer, int height) {
        if (offset < 0 || offset % layer.stride >= profile.columns()) {
            return List.of();
        }
        int x = (offset % layer.stride) * profile.cellWidth();
        int y = (offset / layer.stride) * height;
        return List.of(new Inspection.Outline("Address pointer", x, y, profile.cellWidth(), height));
    }

    private Inspection.Picture glyph(int code) {
        var frame = new Frame.Builder(profile.cellWidth(), Screen.CELL_HEIGHT, false);
        for (int line = 0; line < Screen.CELL_HEIGHT; line++) {
            frame.setBits(0, line, profile.cellWidth(), screen.glyphRow(code, line));
        }
        return new Inspection.Picture("CG RAM", hex(code), frame.build(), List.of());
    }

    Origin origin(int x, int y) {
        int column = x / profile.cellWidth();
        int row = y / Screen.CELL_HEIGHT;
        int bit = profile.cellWidth() - 1 - x % profile.cellWidth();
        int textAddress = registers.text.address(column, row);
        int graphicAddress = registers.graphic.address(column, y);
        String place = "x " + x + ", y " + y + ": ";
        String text = Explainer.cell(column, row) + ", code " + contents(textAddress);
        String graphic = "bit " + bit + " of graphic byte " + contents(graphicAddress);
        if (!registers.showing()) {
            return new Origin(place + "the display is off", -1);
        }
        if (!registers.textShown()) {
            return new Origin(place + graphic, ram.writer(graphicAddress));
        }
        if (registers.attributesShown()) {
            String attribute = Attribute.describe(screen.attribute(column, row));
            return new Origin(place + text + "; " + attribute, ram.writer(textAddress));
        }
        if (!registers.graphicsShown()) {
            return new Origin(place + text, ram.writer(textAddress));
        }
        boolean graphicLit = ((screen.graphicDots(column, y) >> bit) & 1) != 0;
        boolean textLit = ((screen.textDots(column, y) >> bit) & 1) != 0;
        int textWriter = ram.writer(textAddress);
        int graphicWriter = ram.writer(graphicAddress);
        int writer = Math.max(textWriter, graphicWriter);
        if (graphicLit != textLit) {
            writer = graphicLit ? graphicWriter : textWriter;
        } else if (!textLit && !screen.cell(column, row).glyph().isBlank()) {
            // A click between the strokes of a letter still means the letter.
            writer = textWriter;
        }
        return new Origin(place + text + "; " + graphic, writer);
    }

    private String contents(int address) {
        return (ram.writer(address) < 0 ? "undefined" : hex(ram.get(address))) + " at " + hexWord(address);
    }
}
