package org.lcdscript.program;

/** What an expression gives. */
public sealed interface Operand {
    /** For messages: "a number". */
    String description();

    record Count(Value value) implements Operand {
        @Override
        public String description() {
            return "a number";
        }
    }

    record Time(Value nanos) implements Operand {
        @Override
        public String description() {
            return "a duration";
        }
    }

    /** {@code on} and {@code off} are white and black, and the only colours that are {@code mono}. */
    record Color(int rgb, boolean mono) implements Operand {
        @Override
        public String description() {
            return "a colour";
        }
    }

    record Words(Text text) implements Operand {
        @Override
        public String description() {
            return "text";
        }
    }
}
