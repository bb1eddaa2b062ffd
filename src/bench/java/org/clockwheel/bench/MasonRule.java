package org.clockwheel.bench;

import static org.clockwheel.protocol.Bits.lg;

import ec.util.MersenneTwisterFast;

/** One agent of the MASON model. The clocks are written out again here, with fields, as a modeller would write them. */
abstract class MasonRule {
    final int bits;

    /** 0 for a rule that is no clock. */
    final int modulus;

    MasonRule(int bits, int modulus) {
        this.bits = bits;
        this.modulus = modulus;
    }

    abstract int display();

    abstract void update(int first, int second);

    abstract int output();

    abstract long cycle();

    abstract void scramble(MersenneTwisterFast random);

    static int majority(int a, int b, int c) {
        return (a & b) | (a & c) | (b & c);
    }

    static MasonRule reduce(MasonRule rule) {
        return rule.bits > 3 ? reduce(new Emul(rule)) : rule;
    }

    /** Syn-Simple. */
    static final class Simple extends MasonRule {
        private int clock;

        Simple(int modulus) {
            super(lg(modulus), modulus);
        }

        @Override
        int display() {
            return clock;
        }

        @Override
        void update(int first, int second) {
            clock = (majority(clock, first, second) + 1) & (modulus - 1);
        }

        @Override
        int output() {
            return clock;
        }

        @Override
        long cycle() {
            return 1;
        }

        @Override
        void scramble(MersenneTwisterFast random) {
            clock = random.nextInt(modulus);
        }
    }

    /** The message-reduction compiler. */
    static final class Emul extends MasonRule {
        private final MasonRule inner;
        private final int width;
        private int counter;
        private int firstBuffer;
        private int secondBuffer;

        Emul(MasonRule inner) {
            super(lg(inner.bits) + 1, inner.modulus);
            this.inner = inner;
            width = bits - 1;
        }

        @Override
        int display() {
            return (counter < inner.bits ? (inner.display() >> counter & 1) << width : 0) | counter;
        }

        @Override
        void update(int first, int second) {
            if (counter < inner.bits) {
                firstBuffer = firstBuffer & ~(1 << counter) | first >> width << counter;
                secondBuffer = secondBuffer & ~(1 << counter) | second >> width << counter;
            }
            int mask = (1 << width) - 1;
            counter = (majority(counter, first & mask, second & mask) + 1) & mask;
            if (counter == 0) {
                inner.update(firstBuffer, secondBuffer);
            }
        }

        @Override
        int output() {
            return modulus == 0 ? inner.output() : ((inner.output() << width) + counter) % modulus;
        }

        @Override
        long cycle() {
            return inner.cycle() << width;
        }

        @Override
        void scramble(MersenneTwisterFast random) {
            inner.scramble(random);
            counter = random.nextInt(1 << width);
            firstBuffer = random.nextInt(1 << inner.bits);
            secondBuffer = random.nextInt(1 << inner.bits);
        }
    }

    /** The 4-bit Syn-Clock, with γ = 3. */
    static final class Clock extends MasonRule {
        private final int phases;
        private final int phaseLength;
        private final MasonRule shortClock;
        private int epochs;

        Clock(int lambda, int modulus) {
            super(4, modulus);
            phases = lg(modulus);
            phaseLength = 3 * (lambda + lg(phases));
            shortClock = reduce(new Simple(2 * Integer.highestOneBit(phases * phaseLength)));
        }

        @Override
        int display() {
            int phase = shortClock.output() / phaseLength;
            return (phase < phases ? (epochs >> phase & 1) << 3 : 0) | shortClock.display();
        }

        @Override
        void update(int first, int second) {
            int phase = shortClock.output() / phaseLength;
            if (phase < phases) {
                epochs = epochs & ~(1 << phase) | majority(epochs >> phase & 1, first >> 3, second >> 3) << phase;
            }
            shortClock.update(first & 7, second & 7);
            if (shortClock.output() == 0) {
                epochs = (epochs + 1) % modulus;
            }
        }

        @Override
        int output() {
            return (shortClock.output() + epochs * shortClock.modulus) % modulus;
        }

        @Override
        long cycle() {
            return Math.max(shortClock.modulus, shortClock.cycle());
        }

        @Override
        void scramble(MersenneTwisterFast random) {
            shortClock.scramble(random);
            epochs = random.nextInt(1 << phases);
        }
    }
}
