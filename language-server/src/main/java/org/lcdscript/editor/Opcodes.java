package org.lcdscript.editor;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdscript.editor.Completion.Kind;
import org.lcdscript.emulator.Emulator;
import org.lcdscript.emulator.core.BitLayout;
import org.lcdscript.emulator.core.Controller;
import org.lcdscript.emulator.core.Decoded;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Instruction;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.font.Rom;
import org.lcdscript.emulator.hd44780.Hd44780;
import org.lcdscript.emulator.hd44780.Hd44780Instruction;
import org.lcdscript.emulator.hd66766.Hd66766Register;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Wiring;
import org.lcdscript.emulator.t6963c.T6963cCommand;
import org.lcdscript.grammar.Edit;
import org.lcdscript.grammar.Span;

/** Offers raw codes with their meaning, from the controllers' instruction tables and ROMs. */
final class Opcodes {
    private Opcodes() {}

    static Stream<Completion> commands(Profile profile, Span replaced) {
        Stream<Decoded> codes =
                switch (profile.chip()) {
                    case HD44780 -> hd44780(profile);
                    case T6963C -> t6963c(profile);
                    case HD66766 -> Stream.empty();
                };
        return codes.map(Decoded.Whole.class::cast).map(code -> {
            Instruction instruction = code.instruction();
            String meaning = instruction.layout().fields().isEmpty() ? "" : ": " + code.meaning();
            return offer(code.word(), instruction.title() + meaning, instruction.summary(), replaced);
        });
    }

    /** Every setting, but of the addresses only the start of each glyph and row. */
    private static Stream<Decoded> hd44780(Profile profile) {
        Hd44780 chip = new Hd44780(profile.withWiring(new Wiring.Parallel(8)));
        int functionSet = Hd44780Instruction.FUNCTION_SET.encode(
                1, chip.layout().twoLines() ? 1 : 0, profile.cellHeight() > 8 ? 1 : 0);
        chip.write(chip.readyAt(), Register.COMMAND, functionSet);
        return IntStream.range(1, 256)
                .filter(code -> switch (Hd44780Instruction.of(Register.COMMAND, code)) {
                    case SET_CGRAM_ADDRESS -> code % (chip.state().tallFont() ? 16 : 8) == 0;
                    case SET_DDRAM_ADDRESS -> profile.addresses().contains(code & 0x7F);
                    default -> isUsualSpelling(Hd44780Instruction.of(Register.COMMAND, code), code);
                })
                .mapToObj(code -> chip.decodeWrite(Register.COMMAND, code));
    }

    private static Stream<Decoded> t6963c(Profile profile) {
        Controller chip = Emulator.create(profile);
        return IntStream.range(0, 256)
                .filter(code -> T6963cCommand.of(code)
                        .filter(command -> isUsualSpelling(command, code))
                        .isPresent())
                .filter(code -> T6963cCommand.of(code).orElseThrow() != T6963cCommand.MODE_SET
                        || Set.of(0, 1, 3, 4).contains(code & 7))
                .mapToObj(code -> chip.decodeWrite(Register.COMMAND, code));
    }

    /** Whether the bits that the controller ignores are 0. */
    private static boolean isUsualSpelling(Instruction instruction, int code) {
        BitLayout layout = instruction.layout();
        return layout.encode(layout.fields().stream()
                        .mapToInt(field -> field.of(code))
                        .toArray())
                == code;
    }

    static Stream<Completion> registers(Span replaced) {
        return Stream.of(Hd66766Register.values())
                .map(register -> offer(register.index(), register.title(), describe(register), replaced));
    }

    /** What a register does, and which bits its fields take. */
    static String describe(Hd66766Register register) {
        return register.layout().fields().stream()
                .map(field -> field.name() + " " + (field.width() == 1 ? "" : (field.shift() + field.width() - 1) + "–")
                        + field.shift())
                .collect(Collectors.joining(", ", register.summary() + " Bits: ", "."));
    }

    static Stream<Completion> characters(Rom rom, Span replaced) {
        return IntStream.range(0, 256)
                .filter(code -> !rom.glyph(code).isBlank())
                .mapToObj(code -> Completion.of(
                        Kind.CODE,
                        "\\x" + Figures.digits(code, 2),
                        rom.reading(code).orElse(""),
                        replaced));
    }

    private static Completion offer(int code, String detail, String documentation, Span replaced) {
        return new Completion(
                Kind.CODE, Figures.hex(code), detail, documentation, new Edit(replaced, Figures.hex(code)));
    }
}
