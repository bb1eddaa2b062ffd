package org.clockwheel.simulation;

import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Register;
import org.jspecify.annotations.Nullable;

/** One bit of what every agent pulled. The pulls are only made when, and where, something comes to read them. */
final class Pulled {
    private static final Pulled ZEROS = new Pulled(Plane.ZEROS, null, 0);
    private static final Pulled ONES = new Pulled(Plane.ONES, null, 0);

    private final Plane source;

    /** Null if the source holds what each agent got, and not what each displayed. */
    private final @Nullable Pulls pulls;

    private final int index;

    private Pulled(Plane source, @Nullable Pulls pulls, int index) {
        this.source = source;
        this.pulls = pulls;
        this.index = index;
    }

    /** What the agents get of a displayed plane in the pull with this index. */
    static Pulled from(Plane displayed, Pulls pulls, int index) {
        if (displayed.isUniform()) {
            return displayed.at(0) == 0 ? ZEROS : ONES;
        }
        return new Pulled(displayed, pulls, index);
    }

    static Pulled already(Plane received) {
        return new Pulled(received, null, 0);
    }

    /** The message that everyone got, if it is plain without pulling that they all got the same. */
    static OptionalLong common(Pulled[] message) {
        long value = 0;
        for (int bit = 0; bit < message.length; bit++) {
            if (!message[bit].source.isUniform()) {
                return OptionalLong.empty();
            }
            value |= message[bit].source.at(0) << bit;
        }
        return OptionalLong.of(value);
    }

    /** Gives the bits of 64 agents at a time, by the first one's number, which must not go down. For one thread only. */
    IntToLongFunction reader() {
        Pulls draws = pulls;
        if (draws == null) {
            return source::wordAt;
        }
        return new IntToLongFunction() {
            private final Batch batch = new Batch(draws);
            private int first;
            private int count;

            @Override
            public long applyAsLong(int start) {
                if (start >= first + count) {
                    first = start;
                    count = (int) Math.min(Batch.SIZE, draws.agents() - start);
                    batch.draw(first, count, index);
                }
                return source.gather(batch, start - first, Math.min(count, start - first + Long.SIZE));
            }
        };
    }

    /** Writes a message's bits, lowest first, into a register of every agent. */
    static void store(Pulled[] message, Register register, Population population) {
        long[] column = population.column(register.word());
        long others = ~(register.mask() << register.shift());
        // The first agent's bit is likely that of most. It is set for all, and then flipped back for the rest.
        long usual = IntStream.range(0, message.length)
                .mapToLong(bit -> message[bit].source.at(0) << (register.shift() + bit))
                .sum();
        Chunks.run(column.length, (first, end) -> {
            for (int agent = first; agent < end; agent++) {
                column[agent] = (column[agent] & others) | usual;
            }
            for (int bit = 0; bit < message.length; bit++) {
                if (!message[bit].source.isUniform()) {
                    message[bit].flipWhereUnusual(column, first, end, 1L << (register.shift() + bit));
                }
            }
        });
    }

    private void flipWhereUnusual(long[] column, int first, int end, long flip) {
        IntToLongFunction words = reader();
        for (int start = first; start < end; start += Long.SIZE) {
            long unusual = (words.applyAsLong(start) ^ -source.at(0)) & Plane.lowest(end - start);
            for (; unusual != 0; unusual &= unusual - 1) {
                column[start + Long.numberOfTrailingZeros(unusual)] ^= flip;
            }
        }
    }
}
