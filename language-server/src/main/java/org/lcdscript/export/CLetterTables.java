package org.lcdscript.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lcdscript.emulator.core.Figures;

/** What the C driver needs to know of letters and their types. */
record CLetterTables(Plan plan) {
    void putInto(Template template) {
        Alphabet alphabet = plan.alphabet;
        Glyphs glyphs = plan.glyphs;
        template.put("letterType", wideLetters() ? "uint32_t" : "uint16_t")
                .put("timeType", plan.durations.wide() ? "uint64_t" : "uint32_t")
                .put("glyphCount", glyphs.all().size())
                .put(
                        "slotCode",
                        glyphs.firstCode() > 0
                                ? "(0x80U + (slot))"
                                : glyphs.codesPerSlot() > 1 ? "(2 * (slot))" : "(slot)")
                .put(
                        "asciiCode",
                        alphabet.asciiOffset() == 0
                                ? "letter"
                                : "(letter - " + Figures.hex(alphabet.asciiOffset()) + ")")
                .put(
                        "asciiGaps",
                        alphabet.asciiGaps()
                                .mapToObj(gap ->
                                        " && letter != '" + (gap == '\\' || gap == '\'' ? "\\" : "") + (char) gap + "'")
                                .collect(Collectors.joining()))
                .put("rom", table(alphabet.coded(), letter -> Figures.hex(alphabet.code(letter))))
                .put(
                        "drawings",
                        table(
                                alphabet.drawn(),
                                letter -> Arrays.stream(alphabet.rows(letter))
                                        .mapToObj(Figures::hex)
                                        .collect(Collectors.joining(", ", "{", "}"))));
    }

    private boolean wideLetters() {
        return plan.has(Feature.FIELDS) || plan.alphabet.highest() > 0xFFFF;
    }

    /** The letters that only live values could need can be compiled out, but for one: C has no empty arrays. */
    private String table(List<Integer> letters, Function<Integer, String> entry) {
        var lines = new ArrayList<String>();
        boolean optional = false;
        for (int letter : letters) {
            if (!optional && !lines.isEmpty() && plan.alphabet.spare(letter)) {
                lines.add("#ifndef LCD_FEW_LETTERS");
                optional = true;
            }
            lines.add(Lines.INDENT + "{" + Figures.hexWord(letter) + ", " + entry.apply(letter) + "}, "
                    + Language.C.comment(Character.toString(letter)));
        }
        return String.join("\n", lines) + (optional ? "\n#endif" : "");
    }

    /** The size of the tables that the driver has kept, where nothing is aligned. */
    long bytes(Library library) {
        long coded = library.needs("rom") ? plan.alphabet.coded().size() : 0;
        long drawn = library.needs("drawings") ? plan.alphabet.drawn().size() : 0;
        return coded * (wideLetters() ? 5 : 3) + drawn * (2 + plan.profile.cellHeight());
    }
}
