package org.clockwheel.simulation.internal.census;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.internal.adversary.Liars;
import org.clockwheel.simulation.internal.adversary.Opening;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.random.Multinomial;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.PackedAgent;
import org.clockwheel.simulation.internal.state.RuleLimits;

/** Takes the number of honest agents in each state from one round to the next, by exact multinomial draws. */
public final class CensusEngine {
    private final Protocol protocol;
    private final Channel channel;
    private final Transitions transitions;
    private final Opening opening;
    private final Liars liars;
    private final List<Layer> handed;

    public CensusEngine(Protocol protocol, Channel channel, Opening opening, Liars liars) {
        this.protocol = protocol;
        this.channel = channel;
        this.opening = opening;
        this.liars = liars;
        transitions = new Transitions(protocol, channel);
        handed = protocol.layers().stream().filter(Layer::handed).toList();
    }

    /** The counts of {@code newRound}. */
    public SortedMap<Long, Long> step(SortedMap<Long, Long> counts, long newRound, SplitMix dice) {
        Multinomial dealer = new Multinomial(dice);
        double[] chances = channel.chances(displayed(counts, dealer));
        SortedMap<Long, Long> next = new TreeMap<>();
        counts.forEach((state, count) -> {
            SortedMap<Long, Double> outcomes = transitions.from(state, chances);
            long[] dealt = dealer.deal(
                    count,
                    outcomes.values().stream().mapToDouble(Double::doubleValue).toArray());
            int index = 0;
            for (long outcome : outcomes.keySet()) {
                next.merge(withHandedTime(outcome, newRound), dealt[index++], Long::sum);
            }
        });
        next.values().removeIf(count -> count == 0);
        return next;
    }

    private long withHandedTime(long state, long round) {
        PackedAgent self = new PackedAgent(state);
        for (Layer layer : handed) {
            self.set(
                    layer.register(),
                    round / layer.roundsPerStep() % layer.register().range());
        }
        return self.state();
    }

    /** How many agents display each message. */
    private long[] displayed(SortedMap<Long, Long> counts, Multinomial dealer) {
        long[] shown = new long[1 << channel.bits()];
        counts.forEach((state, count) ->
                shown[(int) RuleLimits.message(protocol.display(new PackedAgent(state)), channel.bits())] += count);
        if (opening.liars() > 0) {
            addLies(shown, dealer);
        }
        return shown;
    }

    private void addLies(long[] shown, Multinomial dealer) {
        switch (opening.lie()) {
            case STUBBORN -> shown[(int) liars.stubbornMessage()] += opening.liars();
            case ADAPTIVE ->
                shown[
                                (int) liars.adaptiveMessage(
                                        bit -> onesAt(shown, bit),
                                        LongStream.of(shown).sum())] +=
                        opening.liars();
            case RANDOM -> {
                long[] dealt = dealer.deal(
                        opening.liars(),
                        LongStream.of(shown).mapToDouble(any -> 1).toArray());
                Arrays.setAll(shown, message -> shown[message] + dealt[message]);
            }
        }
    }

    private static long onesAt(long[] shown, int bit) {
        return IntStream.range(0, shown.length)
                .mapToLong(message -> Bits.bit(message, bit) * shown[message])
                .sum();
    }

    /** How many agents output each value. */
    public Map<Long, Long> byOutput(SortedMap<Long, Long> counts) {
        Map<Long, Long> byOutput = new TreeMap<>();
        counts.forEach((state, count) -> byOutput.merge(
                RuleLimits.output(protocol.output(new PackedAgent(state)), protocol.outputs()), count, Long::sum));
        return byOutput;
    }
}
