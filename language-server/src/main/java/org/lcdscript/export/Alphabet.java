package org.lcdscript.export;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lcdscript.emulator.font.Drawings;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.emulator.font.Rom;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.program.Text;

/**
 * The letters that firmware has to know: the script's, and where there are fields, all that a script could print.
 * ASCII that is in the ROM needs no table.
 */
final class Alphabet {
    private static final int[] SPACES =
            IntStream.rangeClosed(0x80, 0x3000).filter(Character::isSpaceChar).toArray();

    private final Profile profile;
    private final Rom rom;
    private final NavigableSet<Integer> used = new TreeSet<>();
    private final NavigableSet<Integer> all = new TreeSet<>();

    Alphabet(Profile profile, List<Text.Piece> pieces, boolean live) {
        this.profile = profile;
        rom = profile.rom();
        for (Text.Piece piece : pieces) {
            String text = piece instanceof Text.Letters letters
                    ? letters.text()
                    : piece instanceof Text.Decimal ? "-0123456789" : "";
            shown(text).codePoints().forEach(used::add);
        }
        used.addAll(List.of((int) ' ', (int) '?'));
        if (live) {
            IntStream.rangeClosed(' ', '~').filter(this::known).forEach(used::add);
            all.addAll(rom.letters());
            all.addAll(Drawings.letters());
            Arrays.stream(SPACES).forEach(all::add);
        }
        all.addAll(used);
    }

    /** The text with every kind of space as a plain one, and '?' for what cannot be shown. */
    String shown(String text) {
        var shown = new StringBuilder();
        text.codePoints().forEach(letter -> shown.appendCodePoint(blank(letter) ? ' ' : known(letter) ? letter : '?'));
        return shown.toString();
    }

    private static boolean blank(int letter) {
        return letter == '\t' || Character.isSpaceChar(letter);
    }

    private boolean known(int letter) {
        return rom.code(letter) >= 0 || Drawings.of(letter).isPresent();
    }

    /** Whether only a live value could hold the letter. */
    boolean spare(int letter) {
        return !used.contains(letter);
    }

    int highest() {
        return all.last();
    }

    int code(int letter) {
        return rom.code(blank(letter) ? ' ' : letter);
    }

    /** What to take from an ASCII letter to get its code. */
    int asciiOffset() {
        return 'A' - code('A');
    }

    /** The ASCII letters for which that does not hold. */
    IntStream asciiGaps() {
        return IntStream.rangeClosed(' ', '~').filter(letter -> !plain(letter));
    }

    private boolean plain(int letter) {
        return letter <= '~' && code(letter) == letter - asciiOffset();
    }

    /** The letters to look up in a table of codes. */
    List<Integer> coded() {
        return letters(letter -> !profile.chip().color() && code(letter) >= 0 && !plain(letter));
    }

    /** The letters whose dots the firmware has to carry. */
    List<Integer> drawn() {
        return letters(letter -> profile.chip().color() || code(letter) < 0);
    }

    private List<Integer> letters(Predicate<Integer> wanted) {
        return all.stream()
                .filter(wanted)
                .sorted(Comparator.comparing(this::spare))
                .toList();
    }

    int[] rows(int letter) {
        Glyph glyph = code(letter) >= 0
                ? rom.glyph(code(letter))
                : Drawings.of(letter, rom).orElseThrow();
        return IntStream.range(0, profile.cellHeight()).map(glyph::row).toArray();
    }
}
