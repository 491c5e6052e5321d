package org.lcdscript.capture.script;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.lcdscript.emulator.profile.Chip;
import org.lcdscript.emulator.t6963c.T6963cCommand;

/** What the traffic gives away about a panel that nobody named. */
final class PanelGuess {
    private static final Map<Integer, String> T6963C_SIZES = Map.of(16, "128x128", 20, "160x128");
    private static final int NARROW_CELLS_PER_ROW = 40;

    private PanelGuess() {}

    static Map<String, String> options(Chip chip, List<Write> writes) {
        return switch (chip) {
            case HD44780 -> characterPanel(writes);
            case T6963C -> graphicPanel(writes);
            case HD66766 -> Map.of();
        };
    }

    /** Text that only runs past column 16 proves nothing: it may be the very fault that is looked for. */
    private static Map<String, String> characterPanel(List<Write> writes) {
        var commands = new BitSet();
        writes.stream()
                .filter(write -> !write.isData() && !write.nibble())
                .forEach(write -> commands.set(write.value()));
        boolean shifts = commands.get(0x05)
                || commands.get(0x07)
                || !commands.get(0x18, 0x20).isEmpty();
        if (!shifts && (commands.get(0x94) || commands.get(0xD4))) {
            return Map.of("size", "20x4");
        }
        return !shifts && commands.get(0x90) && commands.get(0xD0) ? Map.of("size", "16x4") : Map.of();
    }

    private static Map<String, String> graphicPanel(List<Write> writes) {
        for (int index = 2; index < writes.size(); index++) {
            if (writes.get(index).isCommand(T6963cCommand.SET_TEXT_AREA.encode())
                    || writes.get(index).isCommand(T6963cCommand.SET_GRAPHIC_AREA.encode())) {
                int stride = writes.get(index - 2).value();
                String size = T6963C_SIZES.get(stride);
                return size != null
                        ? Map.of("size", size)
                        : stride == NARROW_CELLS_PER_ROW ? Map.of("font", "6x8") : Map.of();
            }
        }
        return Map.of();
    }
}
