package org.clockwheel.rulefile.code;

/** A compiled expression. Its kind is known before it runs. */
sealed interface Value {
    /** What an expression can be, as a message names it. */
    enum Kind {
        NUMBER("a number"),
        LIST("a list"),
        AGENT("the agent itself"),
        NOTHING("a call that returns nothing");

        final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    Kind kind();

    /** Gives a whole number. */
    @FunctionalInterface
    non-sealed interface Whole extends Value {
        long of(Frame frame);

        @Override
        default Kind kind() {
            return Kind.NUMBER;
        }
    }

    /** Gives a list of numbers, which nothing ever changes. */
    @FunctionalInterface
    non-sealed interface Wholes extends Value {
        long[] of(Frame frame);

        @Override
        default Kind kind() {
            return Kind.LIST;
        }
    }

    /** Has no value, and is only run for its effect. */
    @FunctionalInterface
    non-sealed interface Effect extends Value {
        void on(Frame frame);

        @Override
        default Kind kind() {
            return Kind.NOTHING;
        }
    }

    /** The agent. There is only ever one, so there is nothing to work out. */
    record Agent() implements Value {
        @Override
        public Kind kind() {
            return Kind.AGENT;
        }
    }
}
