package org.lcdscript.program;

import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Problem;
import org.lcdscript.grammar.Operator;
import org.lcdscript.grammar.Span;

/** An integer or a count of nanoseconds. Whatever does not depend on a loop counter is {@link Fixed}. */
public sealed interface Value {
    Span span();

    /** How many operators it takes to work out. */
    default int operators() {
        return 0;
    }

    record Fixed(Span span, long value) implements Value {}

    record Counter(Span span, Symbol symbol) implements Value {}

    /**
     * Two values and an operator; {@code -x} is {@code 0 - x}, and {@code ~x} is {@code -1 ^ x}.
     *
     * @param time whether the result is a duration, which has 64 bits where a number has 32
     */
    record Binary(Span span, Operator operator, Value left, Value right, boolean time, int operators) implements Value {

        /** Works as in C, but a result that C leaves undefined is a {@link Problem}. */
        public long apply(long a, long b) {
            if (b == 0 && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
                throw new Problem(Code.OUT_OF_RANGE, span, "This divides " + a + " by zero");
            }
            if ((b < 0 || b > 31) && (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT)) {
                throw new Problem(Code.OUT_OF_RANGE, span, "A shift is by 0 to 31 bits, not " + b);
            }
            try {
                long result =
                        switch (operator) {
                            case TIMES -> Math.multiplyExact(a, b);
                            case DIVIDE -> a / b;
                            case REMAINDER -> a % b;
                            case PLUS -> Math.addExact(a, b);
                            case MINUS -> Math.subtractExact(a, b);
                            case SHIFT_LEFT -> a << b;
                            case SHIFT_RIGHT -> a >> b;
                            case AND -> a & b;
                            case XOR -> a ^ b;
                            case OR -> a | b;
                        };
                return time ? result : Math.toIntExact(result);
            } catch (ArithmeticException e) {
                throw new Problem(Code.OUT_OF_RANGE, span, "The result does not fit in " + (time ? 64 : 32) + " bits");
            }
        }
    }
}
