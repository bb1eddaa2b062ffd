package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.rules.Catalogue;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's promise, and the rules that do not keep it. */
class SelfStabilizationTest {
    @Provide
    Arbitrary<Entry> provedProtocols() {
        return Arbitraries.of(Catalogue.entries().stream()
                .filter(entry -> entry.standing() == Entry.Standing.PROVED)
                .toList());
    }

    @Property(tries = 330, seed = "2017", shrinking = ShrinkingMode.OFF)
    void everyProvedProtocolStabilizesOnceTheFaultsStop(@ForAll("provedProtocols") Entry entry, @ForAll long seed) {
        Assume.that(TestLength.takes(seed));
        RandomRuns random = new RandomRuns(seed);
        Setup setup =
                Runs.setup(entry.name() + " agents=" + (60 + random.below(100)) + " seed=" + random.below(1_000_000));
        setup = setup.values().containsKey("variant")
                ? setup.with("variant", random.oneOf(List.of("majority", "min")))
                : setup;
        int lastRound = random.below(4 * (int) setup.protocol().cycle() + 20);
        List<Fault> faults = new ArrayList<>();
        for (int count = random.below(7); count > 0; count--) {
            Fault fault = random.fault(setup, random.below(lastRound + 1), List.of(Attack.Kind.values()));
            // A handed clock is an assumption of those rules, not something that they repair.
            if (setup.protocol().registersIn(Register.Role.HANDED).stream()
                    .noneMatch(time -> time.name().equals(fault.attack().name()))) {
                faults.add(fault);
            }
        }
        faults.addAll(truce(setup, lastRound, random.below(2)));
        Run run = new Run(setup, faults);

        Assertions.assertTrue(
                new Simulation(run).stabilize(run.defaultRoundLimit()).isPresent(),
                () -> RandomRuns.replayCommand(run));
    }

    /** Ends the noise, the interference and the lies, and leaves sources with a clear majority. No other register is touched. */
    static List<Fault> truce(Setup setup, int round, int bit) {
        List<Fault> faults = new ArrayList<>();
        Stream.of(Attack.Kind.NOISE, Attack.Kind.GARBLE, Attack.Kind.SLEEP, Attack.Kind.CURE)
                .forEach(kind -> faults.add(new Fault(round, Attack.of(kind), Target.EVERYONE)));
        faults.add(new Fault(round, Attack.withChance(Attack.Kind.MIX, 1), Target.EVERYONE));
        if (setup.protocol().goal() == Goal.DISSEMINATION) {
            faults.add(new Fault(round, Attack.of(Attack.Kind.UNMAKE_SOURCE), Target.EVERYONE));
            faults.add(new Fault(
                    round,
                    new Attack(Attack.Kind.MAKE_SOURCE, "", bit),
                    new Target.Count(setup.sources().ones())));
            faults.add(new Fault(
                    round,
                    new Attack(Attack.Kind.MAKE_SOURCE, "", 1 - bit),
                    new Target.Count(setup.sources().zeros() / 2)));
        }
        return faults;
    }

    @Test
    void rumorSpreadsFromACleanStartAndNeverFromAWrongOne() {
        assertThat(Runs.mean(Runs.stabilizationRounds(Runs.setup("rumor start=clean"), 50)))
                .isLessThan(15);

        Simulation wrong = Runs.start("rumor start=wrong");
        assertThat(wrong.stabilize(5000)).isEmpty();
        assertThat(LongStream.of(Runs.outputs(wrong)).sum())
                .as("agents that are right")
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"voter agents=40", "follow-the-trend", "follow-the-trend sources-1=0 sources-0=1", "bfs"})
    void theUnprovedRulesAlsoRecoverFromTheWrongBit(String words) {
        assertThat(Runs.stabilizationRounds(Runs.setup(words + " start=wrong"), 20))
                .hasSize(20)
                .doesNotContain(0);
    }

    /** The poll here has an odd length, 7 · 15 rounds. A tied poll gives 0, so an even one leans that way a little. */
    @Test
    void phaseSpreadTreatsZeroAndOneAlike() {
        int trials = 300;
        double forOne = shareRightAfterAPeriod("sources-1=36 sources-0=24", 1, trials);
        double forZero = shareRightAfterAPeriod("sources-1=24 sources-0=36", 0, trials);

        // The constant is chosen so that periods often fail: a bias then has room to show in either direction.
        assertThat(List.of(forOne, forZero)).allMatch(share -> share > 0.15 && share < 0.85);
        assertThat(forOne).isCloseTo(forZero, within(4 * Math.sqrt(0.5 / trials)));
    }

    private static double shareRightAfterAPeriod(String sources, long bit, int trials) {
        return IntStream.range(0, trials)
                .parallel()
                .mapToObj(seed ->
                        Runs.setup("phase-spread agents=128 start=clean gamma-phase=15 " + sources + " seed=" + seed))
                .map(setup ->
                        Runs.outputs(Runs.at(Run.of(setup), setup.protocol().cycle())))
                .mapToInt(outputs ->
                        LongStream.of(outputs).filter(output -> output == bit).count() == outputs.length ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
