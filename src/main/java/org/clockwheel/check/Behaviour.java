package org.clockwheel.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.Sources;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.random.EveryDraw;
import org.clockwheel.simulation.internal.state.RuleLimits;

/** What one agent of a setup does, state by state. */
final class Behaviour {
    final Setup setup;
    final Protocol protocol;
    final Channel channel;

    /** The registers that the adversary may set in each agent, without those that are left out. */
    final List<Register> corruptible;
    /** Registers that cannot affect a run. They are 0 in every state. */
    final List<Register> leftOut;

    final Optional<Register> source;

    /** The clock that is handed to all agents in step, if there is one. */
    final Optional<Layer> handed;

    private final AgentState.Meter meter;

    Behaviour(Setup setup) {
        this(setup, List.of(), AgentState.Meter.NONE);
    }

    private Behaviour(Setup setup, List<Register> leftOut, AgentState.Meter meter) {
        this.setup = setup;
        this.leftOut = leftOut;
        this.meter = meter;
        protocol = setup.protocol();
        channel = setup.channel();
        corruptible = protocol.registers().stream()
                .filter(register -> register.role().corruptible() && !leftOut.contains(register))
                .toList();
        source = protocol.registersIn(Register.Role.INPUT).stream().findFirst();
        handed = protocol.layers().stream().filter(Layer::handed).findFirst();
    }

    Behaviour leavingOut(List<Register> registers) {
        return new Behaviour(setup, registers, meter);
    }

    Behaviour metered(AgentState.Meter listener) {
        return new Behaviour(setup, leftOut, listener);
    }

    /** The same, but a rule file's steps are paid for, so that any call may exhaust the effort. */
    Behaviour charging(Effort effort, double pricePerStep) {
        return metered(steps -> effort.spendOrGiveUp((long) (steps * pricePerStep)));
    }

    boolean isFile() {
        return RuleFile.behind(setup.entry()).isPresent();
    }

    AgentState withoutLeftOut(AgentState state) {
        return leftOut.isEmpty() ? state : state.changed(self -> leftOut.forEach(register -> self.set(register, 0)));
    }

    AgentState stateOf(Population population, int agent) {
        return withoutLeftOut(AgentState.zeros(protocol)
                .changed(self -> protocol.registers()
                        .forEach(register -> self.set(register, population.value(agent, register)))));
    }

    double stateCount() {
        return corruptible.stream()
                .mapToDouble(register -> (double) register.range())
                .reduce(1, (one, other) -> one * other);
    }

    /** Every state of an agent that is no source, at time 0. There must be few. */
    List<AgentState> states() {
        List<AgentState> states = List.of(AgentState.zeros(protocol));
        for (Register register : corruptible) {
            states = states.stream()
                    .flatMap(state ->
                            LongStream.range(0, register.range()).mapToObj(value -> state.with(register, value)))
                    .toList();
        }
        return states;
    }

    /** How many values the handed clock has, or 1. */
    long handedPeriod() {
        return handed.map(clock -> clock.register().range()).orElse(1L);
    }

    long timeOf(AgentState state) {
        return handed.map(clock -> state.get(clock.register())).orElse(0L);
    }

    AgentState atTime(AgentState state, long time) {
        return handed.map(clock -> state.with(clock.register(), time)).orElse(state);
    }

    /** The value of its source register, or {@link Source#NONE}. */
    long roleOf(AgentState state) {
        return source.map(state::get).orElse(Source.NONE);
    }

    AgentState inRole(AgentState state, long role) {
        return source.map(register -> state.with(register, role)).orElse(state);
    }

    /** The sources as given, and also with their bits flipped where that makes a difference. */
    List<Sources> sourcesToTry() {
        Sources given = setup.sources();
        return Stream.of(given, new Sources(/* ones= */ given.zeros(), /* zeros= */ given.ones()))
                .distinct()
                .toList();
    }

    /** How many agents have each role, by the value of the source register. */
    int[] agentsByRole(Sources sources) {
        return new int[] {setup.agents() - (int) sources.total(), (int) sources.zeros(), (int) sources.ones()};
    }

    long message(AgentState state) {
        return RuleLimits.message(protocol.display(state.reading(meter)), channel.bits());
    }

    long output(AgentState state) {
        return RuleLimits.output(protocol.output(state.reading(meter)), protocol.outputs());
    }

    /** The output that must follow this one in a safe configuration. */
    long steadyAfter(long output) {
        return protocol.goal() == Goal.CLOCK ? (output + 1) % protocol.outputs() : output;
    }

    /** The chance of each state that these messages lead to, in an agent that is awake. A handed clock stays as it is. */
    Map<AgentState, Double> after(AgentState state, long[] pulled) {
        Map<AgentState, Double> outcomes = new LinkedHashMap<>();
        EveryDraw draws = new EveryDraw();
        do {
            outcomes.merge(
                    withoutLeftOut(state.changed(self -> protocol.update(self, pulled.clone()), draws, meter)),
                    draws.chance(),
                    Double::sum);
        } while (draws.next());
        return outcomes;
    }

    /** The messages that can arrive while these are displayed, unless there are more than {@code most}. */
    Optional<List<Long>> arriving(Set<Long> displayed, int most) {
        if (!channel.bitByBit() && channel.garbleChance() == 0) {
            return Optional.of(displayed.stream().sorted().toList()).filter(messages -> messages.size() <= most);
        }
        long first = displayed.iterator().next();
        long free = channel.garbleChance() > 0
                ? Bits.low(-1, channel.bits())
                : displayed.stream().mapToLong(message -> message ^ first).reduce(0, (one, other) -> one | other);
        if (Long.bitCount(free) > Bits.lg(most)) {
            return Optional.empty();
        }
        // Counting only in the free bits gives each of their mixtures once.
        return Optional.of(LongStream.iterate(0, part -> (part - free) & free)
                .limit(1L << Long.bitCount(free))
                .map(part -> (first & ~free) | part)
                .boxed()
                .toList());
    }

    /** Gives every list of pulls that these messages make. The array is used again. */
    void forEachPull(List<Long> messages, Consumer<long[]> action) {
        long[] pulled = new long[channel.pulls()];
        long cases = (long) Math.pow(messages.size(), pulled.length);
        for (long index = 0; index < cases; index++) {
            long left = index;
            for (int pull = 0; pull < pulled.length; pull++, left /= messages.size()) {
                pulled[pull] = messages.get((int) (left % messages.size()));
            }
            action.accept(pulled);
        }
    }
}
