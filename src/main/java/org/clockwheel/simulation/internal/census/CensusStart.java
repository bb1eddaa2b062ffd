package org.clockwheel.simulation.internal.census;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.adversary.Opening;
import org.clockwheel.simulation.internal.random.Multinomial;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.PackedAgent;

/** How many honest agents are in each state at round 0. */
public final class CensusStart {
    private CensusStart() {}

    public static SortedMap<Long, Long> count(Protocol protocol, long agents, Opening opening, SplitMix dice) {
        Multinomial dealer = new Multinomial(dice);
        Sources sources = opening.sources();
        long[] byInput = {agents - sources.total() - opening.liars(), sources.zeros(), sources.ones()};
        List<Long> states = opening.camps()
                .map(camps -> List.of(arranged(camps, false), arranged(camps, true)))
                .orElseGet(() -> allStates(protocol));
        double[] even = new double[states.size()];
        Arrays.fill(even, 1);
        SortedMap<Long, Long> counts = new TreeMap<>();
        for (int input = 0; input < byInput.length; input++) {
            long[] dealt = opening.camps().isEmpty()
                    ? dealer.deal(byInput[input], even)
                    : new long[] {byInput[input] / 2, byInput[input] - byInput[input] / 2};
            for (int index = 0; index < dealt.length; index++) {
                PackedAgent self = new PackedAgent(states.get(index));
                for (Register source : protocol.registersIn(Register.Role.INPUT)) {
                    self.set(source, input);
                }
                if (dealt[index] > 0) {
                    counts.merge(self.state(), dealt[index], Long::sum);
                }
            }
        }
        return counts;
    }

    private static long arranged(Opening.Camps camps, boolean secondHalf) {
        PackedAgent self = new PackedAgent(0);
        camps.arrange(self, secondHalf);
        return self.state();
    }

    /** Every state that the adversary can give an agent that is no source, at time 0. */
    public static List<Long> allStates(Protocol protocol) {
        List<Long> states = List.of(0L);
        for (Register register : protocol.registers()) {
            long range = register.role().corruptible() ? register.range() : 1;
            states = states.stream()
                    .flatMap(state -> LongStream.range(0, range).mapToObj(value -> state | (value << register.shift())))
                    .toList();
        }
        return states;
    }
}
