package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Sources;

/** How many honest agents are in each state at round 0. */
final class CensusStart {
    private CensusStart() {}

    static SortedMap<Long, Long> count(Setup setup) {
        Protocol protocol = setup.protocol();
        Multinomial dealer = new Multinomial(Dice.of(setup.seed(), Dice.Purpose.START));
        long agents = setup.get(Settings.AGENTS);
        Sources sources = setup.sources();
        long[] byInput = {agents - sources.total() - setup.get(Setup.BYZANTINE), sources.zeros(), sources.ones()};
        List<Long> states = setup.get(Setup.START) == Start.RANDOM
                ? allStates(protocol)
                : List.of(arranged(setup, false), arranged(setup, true));
        double[] even = new double[states.size()];
        Arrays.fill(even, 1);
        SortedMap<Long, Long> counts = new TreeMap<>();
        for (int input = 0; input < byInput.length; input++) {
            long[] dealt = setup.get(Setup.START) == Start.RANDOM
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

    private static long arranged(Setup setup, boolean secondCamp) {
        PackedAgent self = new PackedAgent(0);
        new States(setup.protocol()).arrange(self, setup.get(Setup.START), States.rightBit(setup), secondCamp);
        return self.state();
    }

    private static List<Long> allStates(Protocol protocol) {
        List<Long> states = List.of(0L);
        for (Register register : protocol.registers()) {
            long range = register.role().corruptible() ? register.range() : 1;
            states = states.stream()
                    .flatMap(state -> LongStream.range(0, range).mapToObj(value -> state | value << register.shift()))
                    .toList();
        }
        return states;
    }
}
