package org.lcdscript.export;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.grammar.Operator;
import org.lcdscript.program.Symbol;
import org.lcdscript.program.Value;

/** Writes values as expressions that mean in C and in Python what they mean in the script, also where an int is 16 bits. */
final class Arithmetic {
    private static final Set<Operator> PRODUCTS = EnumSet.of(Operator.TIMES, Operator.DIVIDE, Operator.REMAINDER);
    private static final Set<Operator> SUMS = EnumSet.of(Operator.PLUS, Operator.MINUS);

    private final Language language;
    private final Library library;
    private final Function<Symbol, String> counters;
    private final String script;

    Arithmetic(Language language, Library library, Function<Symbol, String> counters, String script) {
        this.script = script;
        this.language = language;
        this.library = library;
        this.counters = counters;
    }

    String of(Value value) {
        if (value instanceof Value.Fixed fixed) {
            return Long.toString(fixed.value());
        } else if (value instanceof Value.Counter counter) {
            return counters.apply(counter.symbol());
        }
        var binary = (Value.Binary) value;
        return language == Language.C ? inC(binary) : inPython(binary);
    }

    /** Counters are longs, so a literal needs a suffix only to be shifted, or to make a duration 64 bits wide. */
    private String inC(Value.Binary binary) {
        boolean shift = binary.operator() == Operator.SHIFT_LEFT || binary.operator() == Operator.SHIFT_RIGHT;
        String suffix = binary.time() ? "LL" : "";
        String left = operand(binary, true, shift ? "L" : suffix);
        String right = operand(binary, false, suffix);
        if (binary.operator() == Operator.SHIFT_LEFT && !nonNegative(binary.left())) {
            return left + " * (1L << " + right + ")";
        }
        String plain = left + " " + binary.operator().symbol() + " " + right;
        boolean ratio = !binary.time() && (Durations.isTime(binary.left()) || Durations.isTime(binary.right()));
        return ratio ? "(long)(" + plain + ")" : plain;
    }

    private String inPython(Value.Binary binary) {
        boolean divides = binary.operator() == Operator.DIVIDE;
        if ((divides || binary.operator() == Operator.REMAINDER) && !nonNegative(binary)) {
            return library.call(divides ? "quotient" : "remainder", of(binary.left()), of(binary.right()));
        }
        return operand(binary, true, "") + " "
                + (divides ? "//" : binary.operator().symbol()) + " " + operand(binary, false, "");
    }

    private String operand(Value.Binary parent, boolean left, String suffix) {
        Value value = left ? parent.left() : parent.right();
        if (value instanceof Value.Fixed fixed) {
            // 2147483648 itself is no long, so its negation would make the whole expression a long long.
            String literal =
                    fixed.value() == Integer.MIN_VALUE ? -Integer.MAX_VALUE + suffix + " - 1" : spell(fixed) + suffix;
            return fixed.value() < 0 ? "(" + literal + ")" : literal;
        }
        return value instanceof Value.Binary child && !bindsFirst(child.operator(), parent.operator(), left)
                ? "(" + of(value) + ")"
                : of(value);
    }

    /** A bit pattern stays in hex, unless C could take that for an unsigned number. */
    private String spell(Value.Fixed fixed) {
        boolean hex = fixed.value() >= 0
                && fixed.value() <= Short.MAX_VALUE
                && script.regionMatches(true, fixed.span().start(), "0x", 0, 2);
        return hex ? "0x" + Figures.digits(fixed.value(), fixed.value() > 0xFF ? 4 : 2) : Long.toString(fixed.value());
    }

    /** Only what everyone learns at school is left to precedence. */
    private static boolean bindsFirst(Operator child, Operator parent, boolean left) {
        if (PRODUCTS.contains(child)) {
            return SUMS.contains(parent) || (left && PRODUCTS.contains(parent));
        }
        return left && SUMS.contains(child) && SUMS.contains(parent);
    }

    private static boolean nonNegative(Value value) {
        if (value instanceof Value.Binary binary) {
            return binary.operator() != Operator.MINUS && nonNegative(binary.left()) && nonNegative(binary.right());
        }
        return !(value instanceof Value.Fixed fixed) || fixed.value() >= 0;
    }
}
