package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.bit;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Sources;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * A run that only counts the agents in each state. Agents are anonymous, so this is exact in distribution, and it uses
 * the same rule for one agent as every other engine. Its cost barely depends on n.
 */
public final class Census implements Playable {
    /** States times combinations of pulled messages: how often the rule may have to run in one round. */
    private static final double MOST_CASES = 1 << 18;

    private final Setup setup;
    private final Protocol protocol;
    private final Sources sources;
    private final long liars;
    private final long honest;
    private final long allowedDissent;
    private final List<Layer> handed;
    private final Dice dice;

    private SortedMap<Long, Long> counts;
    private long round;
    private Stability stability = Stability.START;

    public Census(Setup setup) {
        check(setup);
        this.setup = setup;
        protocol = setup.protocol();
        sources = setup.sources();
        liars = setup.get(Setup.BYZANTINE);
        honest = setup.get(Settings.AGENTS) - liars;
        allowedDissent = Legality.allowedDissent(setup.get(Setup.TOLERANCE), honest);
        handed = protocol.layers().stream().filter(Layer::handed).toList();
        dice = Dice.of(setup.seed(), Dice.Purpose.CENSUS);
        counts = CensusStart.count(setup);
        judge();
    }

    /** Refuses a setup that cannot be run as a census. */
    public static void check(Setup setup) {
        obstacle(setup).ifPresent(reason -> {
            throw new BadInputException("engine", reason + "; use the agents engine");
        });
    }

    /** Why this setup cannot be run as a census, if it cannot. */
    public static Optional<String> obstacle(Setup setup) {
        Protocol protocol = setup.protocol();
        double states = protocol.registers().stream()
                .filter(register -> register.role().corruptible())
                .mapToDouble(register -> (double) register.range())
                .reduce(1, (product, range) -> product * range);
        if (states * Math.pow(2, (double) protocol.messageBits() * protocol.pulls()) > MOST_CASES) {
            return Optional.of(setup.entry().name() + " has too many states and messages for a census, which handles "
                    + Words.number((long) MOST_CASES) + " combinations of them");
        }
        long liars = setup.get(Setup.BYZANTINE);
        if (setup.get(Setup.CORRUPT) > 0 || liars + setup.sources().total() > setup.get(Settings.AGENTS)) {
            return Optional.of("a census cannot scramble a share of the agents, or make sources Byzantine");
        }
        return setup.get(Setup.START) == Start.SPLIT && liars + setup.sources().total() > 0
                ? Optional.of("a census cannot split a population that has sources or Byzantine agents")
                : Optional.empty();
    }

    @Override
    public void step() {
        Multinomial dealer = new Multinomial(dice.at(round));
        double[] chances = messageChances(dealer);
        round++;
        SortedMap<Long, Long> next = new TreeMap<>();
        counts.forEach((state, count) -> {
            SortedMap<Long, Double> outcomes = new TreeMap<>();
            enumerate(state, new long[protocol.pulls()], 0, 1, chances, outcomes);
            long[] dealt = dealer.deal(
                    count,
                    outcomes.values().stream().mapToDouble(Double::doubleValue).toArray());
            int index = 0;
            for (long outcome : outcomes.keySet()) {
                next.merge(outcome, dealt[index++], Long::sum);
            }
        });
        next.values().removeIf(count -> count == 0);
        counts = next;
        judge();
    }

    /** Runs the rule on every combination of messages, and adds up the chances of the states that it leads to. */
    private void enumerate(
            long state, long[] pulled, int filled, double chance, double[] chances, Map<Long, Double> outcomes) {
        if (filled < pulled.length) {
            for (int message = 0; message < chances.length; message++) {
                if (chances[message] > 0) {
                    pulled[filled] = message;
                    enumerate(state, pulled, filled + 1, chance * chances[message], chances, outcomes);
                }
            }
            return;
        }
        PackedAgent self = new PackedAgent(state);
        protocol.update(self, pulled);
        for (Layer layer : handed) {
            self.set(
                    layer.register(),
                    round / layer.roundsPerStep() % layer.register().range());
        }
        outcomes.merge(self.state(), chance, Double::sum);
    }

    /** The chance of each message in one pull. */
    private double[] messageChances(Multinomial dealer) {
        long[] shown = new long[1 << protocol.messageBits()];
        counts.forEach((state, count) -> shown[(int) protocol.display(new PackedAgent(state))] += count);
        if (liars > 0) {
            addLies(shown, dealer);
        }
        double agents = (double) (honest + liars);
        if (setup.get(Setup.MODEL) == Model.PULL) {
            return LongStream.of(shown).mapToDouble(count -> count / agents).toArray();
        }
        double[] chances = new double[shown.length];
        Arrays.fill(chances, 1);
        for (int index = 0; index < protocol.messageBits(); index++) {
            long ones = onesAt(shown, index);
            for (int message = 0; message < chances.length; message++) {
                chances[message] *= (bit(message, index) == 1 ? ones : agents - ones) / agents;
            }
        }
        return chances;
    }

    private void addLies(long[] shown, Multinomial dealer) {
        switch (setup.get(Setup.STRATEGY)) {
            case STUBBORN -> shown[(int) Liars.stubbornMessage(setup)] += liars;
            case ADAPTIVE ->
                shown[
                        IntStream.range(0, protocol.messageBits())
                                .map(index -> 2 * onesAt(shown, index) < honest ? 1 << index : 0)
                                .sum()] += liars;
            case RANDOM -> {
                long[] dealt = dealer.deal(
                        liars, LongStream.of(shown).mapToDouble(any -> 1).toArray());
                Arrays.setAll(shown, message -> shown[message] + dealt[message]);
            }
        }
    }

    private static long onesAt(long[] shown, int index) {
        return IntStream.range(0, shown.length)
                .mapToLong(message -> bit(message, index) * shown[message])
                .sum();
    }

    private void judge() {
        stability = stability.after(round, honest > 0 && honest - agreeing() <= allowedDissent, protocol.cycle());
    }

    private long agreeing() {
        Map<Long, Long> byOutput = new HashMap<>();
        counts.forEach((state, count) -> byOutput.merge(protocol.output(new PackedAgent(state)), count, Long::sum));
        return sources.majority().isPresent()
                ? byOutput.getOrDefault(sources.majority().getAsLong(), 0L)
                : byOutput.values().stream().max(Long::compare).orElse(0L);
    }

    @Override
    public double agreement() {
        return (double) agreeing() / Math.max(1, honest);
    }

    /** A hash of how many agents are in each state. It is not comparable with that of stored agents. */
    @Override
    public String digest() {
        MessageDigest hash = Population.sha256();
        counts.forEach((state, count) -> hash.update(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(state)
                .putLong(count)
                .array()));
        return Population.finish(hash);
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public long round() {
        return round;
    }

    @Override
    public Stability stability() {
        return stability;
    }
}
