package org.clockwheel.bench;

import ec.util.MersenneTwisterFast;
import java.time.Clock;

/** Phase-Spread beside Syn-Clock, as one agent of the MASON model. */
final class MasonSpread extends MasonRule {
    private static final int G = 20;

    /** A source's bit, or −1. */
    private final int input;

    private final int pollLength;
    private final MasonRule clock;
    private boolean speaking;
    private boolean heard;
    private boolean sawZero;
    private int bit;
    private int out;
    private int zeros;
    private int ones;

    MasonSpread(int lambda, int input) {
        super(4, 0);
        this.input = input;
        pollLength = G * lambda;
        clock = reduce(new Clock(lambda, 7 * pollLength));
    }

    @Override
    int display() {
        int time = clock.output();
        int shown = input >= 0 ? input : speaking || time >= 6 * pollLength ? bit : 1 - time % 2;
        return shown << 3 | clock.display();
    }

    @Override
    void update(int first, int second) {
        int time = clock.output();
        if (time >= 6 * pollLength) {
            poll(time, first >> 3);
        } else {
            listen(time, first >> 3);
        }
        clock.update(first & 7, second & 7);
    }

    private void listen(int time, int message) {
        if (input < 0 && !speaking && !heard) {
            if (time % 2 == 0) {
                sawZero = message == 0;
            } else if (sawZero != (message == 1)) {
                bit = message;
                heard = true;
            }
        }
        speaking |= heard && time + 1 >= 2 * pollLength && (time + 1) % (2 * G) == 0;
    }

    private void poll(int time, int message) {
        ones = Math.min(pollLength, ones + message);
        zeros = Math.min(pollLength, zeros + 1 - message);
        if (time == 7 * pollLength - 1) {
            out = ones > zeros ? 1 : 0;
            ones = 0;
            zeros = 0;
            speaking = false;
            heard = false;
        }
    }

    @Override
    int output() {
        return out;
    }

    @Override
    long cycle() {
        return Math.max(7L * pollLength, clock.cycle());
    }

    @Override
    void scramble(MersenneTwisterFast random) {
        clock.scramble(random);
        speaking = random.nextBoolean();
        heard = random.nextBoolean();
        sawZero = random.nextBoolean();
        bit = random.nextInt(2);
        out = random.nextInt(2);
        zeros = random.nextInt(pollLength + 1);
        ones = random.nextInt(pollLength + 1);
    }
}
