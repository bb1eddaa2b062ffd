package org.clockwheel.simulation;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.census.CensusEngine;
import org.clockwheel.simulation.internal.census.CensusStart;
import org.clockwheel.simulation.internal.measure.ClockWatch;
import org.clockwheel.simulation.internal.measure.Legality;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.simulation.internal.state.Digests;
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
    private final Sources sources;
    private final long honest;
    private final long allowedDissent;
    private final CensusEngine engine;
    private final ClockWatch clock;
    private final SplitMix dice;

    private SortedMap<Long, Long> counts;
    private long round;
    private Stability stability = Stability.START;

    public Census(Setup setup) {
        check(setup);
        this.setup = setup;
        Protocol protocol = setup.protocol();
        Wiring wiring = new Wiring(setup);
        sources = setup.sources();
        honest = setup.get(Settings.AGENTS) - setup.get(Setup.BYZANTINE);
        allowedDissent = Legality.allowedDissent(setup.get(Setup.TOLERANCE), honest);
        engine = new CensusEngine(protocol, setup.channel(), wiring.opening(), wiring.liars());
        clock = new ClockWatch(protocol);
        dice = wiring.dice(Dice.Purpose.CENSUS);
        counts = CensusStart.count(
                protocol, setup.get(Settings.AGENTS), wiring.opening(), wiring.dice(Dice.Purpose.START));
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
        Optional<CommonSetting> foreign = setup.commonSettingsOn()
                .filter(setting -> !setting.has(CommonSetting.Trait.CENSUS))
                .findFirst();
        if (foreign.isPresent()) {
            return Optional.of("a census only counts agents, so every pull must be from anyone, and it takes no "
                    + foreign.get().key());
        }
        Protocol protocol = setup.protocol();
        double states = protocol.registers().stream()
                .filter(register -> register.role().corruptible())
                .mapToDouble(register -> (double) register.range())
                .reduce(1, (product, range) -> product * range);
        boolean oneWord = protocol.registers().stream().allMatch(register -> register.word() == 0);
        if (!oneWord || states * Math.pow(2, (double) protocol.messageBits() * protocol.pulls()) > MOST_CASES) {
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
        long next = round + 1;
        Stability before = stability;
        try {
            counts = engine.step(counts, next, dice.at(round));
            round = next;
            judge();
        } catch (BadInputException brokenRule) {
            throw Simulation.inRound(next, brokenRule);
        }
        if (LookAhead.isDue(setup.protocol(), before, stability, round)) {
            lookAhead();
        }
    }

    private void lookAhead() {
        SortedMap<Long, Long> presentCounts = counts;
        long presentRound = round;
        Stability present = stability;
        boolean confirmed = LookAhead.staysRight(
                this, setup.get(Setup.BYZANTINE) > 0 || !Interference.of(setup).equals(Interference.NONE));
        counts = presentCounts;
        round = presentRound;
        clock.forget();
        judge();
        stability = confirmed ? present : present.doubted();
    }

    private void judge() {
        Map.Entry<Long, Long> camp = judgedCamp();
        boolean legal = honest > 0 && honest - camp.getValue() <= allowedDissent;
        long cycle = setup.protocol().cycle();
        clock.see(legal ? OptionalLong.of(camp.getKey()) : OptionalLong.empty());
        stability = (clock.brokeStep() ? stability.after(round, false, cycle) : stability)
                .inSameStretch(legal)
                .after(round, legal, cycle);
    }
    /** The sources' bit, or else the commonest output, with how many output it. */
    private Map.Entry<Long, Long> judgedCamp() {
        Map<Long, Long> byOutput = engine.byOutput(counts);
        OptionalLong right = sources.majority();
        return right.isPresent()
                ? Map.entry(right.getAsLong(), byOutput.getOrDefault(right.getAsLong(), 0L))
                : byOutput.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(Map.entry(0L, 0L));
    }

    @Override
    public double agreement() {
        return (double) judgedCamp().getValue() / Math.max(1, honest);
    }

    /** A hash of how many agents are in each state. It is not comparable with that of stored agents. */
    @Override
    public String digest() {
        return Digests.of(counts);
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
