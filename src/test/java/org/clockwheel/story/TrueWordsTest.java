package org.clockwheel.story;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.protocol.Lists;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Start;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Shade;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.words.Explanations;
import org.clockwheel.words.Headline;
import org.clockwheel.words.Sentences;
import org.junit.jupiter.api.Test;

/** On random setups, faults and rounds, every sentence that is shown holds of the run, and no view passes its budget. */
class TrueWordsTest {
    private static final int RUNS = Integer.getInteger("runs", TestLength.of(80, 200));
    private static final Look WINDOW = new Look(new Palette("dark"), 14, false);
    private static final Viewing STILL = Viewing.still(TimeScale.AUTO);

    /** The window's "no guarantee", which a figure leaves to its notes. */
    private static final int WORDS_OF_A_CAVEAT = 2;

    private final SoftAssertions each = new SoftAssertions();
    private final Set<Class<?>> confirmed = new HashSet<>();

    private static Snapshot at(Run run, List<Setup> others, long round, Focus focus) {
        Race race = new Race(run, others);
        while (race.first().round() < round) {
            race.step();
        }
        return Snapshot.of(race, Lens.AUTO, focus);
    }

    /** Half of the runs are as calm as a lecture's, since a random setup is nearly always under some attack. */
    private static Snapshot random(int seed) {
        RandomRuns random = new RandomRuns(seed);
        Setup calm = Runs.setup(random.oneOf(Lists.join(Runs.protocolNames().toList(), RuleLibrary.names()))
                + " agents=" + (12 + random.below(40)) + " seed=" + seed);
        calm = calm.with("start", Names.of(random.oneOf(Start.suiting(calm.protocol()))));
        int round = (int) Math.pow(Math.min(12_000, 40 + 6 * calm.protocol().cycle()), random.below(100) / 99.0)
                - random.below(2);
        Run run = seed % 2 == 0
                ? random.run(60, 3, round)
                : new Run(
                        calm,
                        seed % 4 == 1
                                ? List.of()
                                : List.of(random.fault(calm, random.below(round + 1), List.of(Attack.Kind.values()))));
        List<Setup> others = seed % 10 == 9
                ? Stream.generate(() -> Race.beside(
                                run.setup(),
                                Runs.setup(random.oneOf(Runs.protocolNames().toList()))))
                        .limit(1 + random.below(3))
                        .toList()
                : List.of();
        return at(run, others, round, new Focus(random.below(run.setup().agents()), random.below(4)));
    }

    private static Snapshot at(String setup, long round, Fault... faults) {
        return at(new Run(Runs.setup(setup), List.of(faults)), List.of(), round, new Focus(0, 0));
    }

    private static Snapshot changeOfMind() {
        return at(
                "syn-phase-spread agents=500 start=synchronized seed=5",
                14_500,
                new Fault(12_000, Attack.of(Attack.Kind.CHANGE_MIND), Target.EVERYONE));
    }

    private void check(Snapshot snapshot, String name) {
        Witness witness = Witness.of(snapshot);
        for (View view : EnumSet.complementOf(EnumSet.of(View.MAP))) {
            for (Picture proof : view == View.PROOF ? View.proofsOf(snapshot) : List.of(Picture.MAJORITY)) {
                List<View.Place> places = view.places(snapshot, STILL, proof);
                Reason reason = places.get(0).picture().reason(snapshot, STILL);
                each.assertThat(witness.confirms(reason))
                        .as(
                                "%s: %s, in round %d of %s",
                                name, Sentences.of(reason, snapshot), snapshot.round(), snapshot.run())
                        .isTrue();
                confirmed.add(reason.getClass());
                boolean showsCode = view == View.EXCHANGE
                        && snapshot.encounter().orElseThrow().level().guide().isCode();
                List<String> words = written(snapshot, places).words();
                each.assertThat(showsCode ? 0 : words.size())
                        .as("%s: %s says %s", name, view, String.join(" ", words))
                        .isLessThanOrEqualTo((view == View.EXCHANGE ? 90 : 60)
                                - (Explanations.caveats(snapshot).isPresent() ? WORDS_OF_A_CAVEAT : 0));
                assertThat(words).hasSizeGreaterThan(3);
            }
        }
    }

    private static WrittenWords written(Snapshot snapshot, List<View.Place> places) {
        WrittenWords surface = new WrittenWords();
        new Screen(snapshot, STILL, places).paint(surface, new Rectangle2D.Double(0, 0, 1252, 640), WINDOW);
        return surface;
    }

    @Test
    void everyReasonHoldsAndEveryViewKeepsToItsBudget() {
        IntStream.range(0, RUNS).forEach(seed -> check(random(seed), "seed " + seed));
        // What chance seldom brings about.
        check(at("bfs start=wrong", 0), "the start");
        check(changeOfMind(), "a change of mind");
        for (int round : List.of(0, 1, 2, 5, 15, 103, 9000)) {
            check(at("syn-clock agents=200 one-bit=yes seed=4", round), "one bit");
        }
        check(at("syn-phase-spread agents=500 one-bit=yes start=synchronized", 5000), "the most rows");
        check(at("phase-spread agents=200 start=clean", 1200), "a poll");
        check(at("syn-simple agents=2500 modulus=8 network=grid", 40), "time zones");
        check(at("maj-consensus agents=200 start=split network=halves", 5), "two sides");
        check(at("voter agents=3 byzantine=3", 2), "all liars");
        check(
                at(
                        "certainty agents=40",
                        9,
                        new Fault(3, new Attack(Attack.Kind.SCRAMBLE_LAYER, "t", 0), Target.EVERYONE)),
                "a handed clock");
        check(at("syn-simple agents=9 start=synchronized sleep=1", 3), "a clock that stands");
        check(
                at(
                        "syn-sensitive agents=40 start=synchronized",
                        9,
                        new Fault(9, new Attack(Attack.Kind.SCRAMBLE_LAYER, "Q", 0), Target.EVERYONE)),
                "right by luck");
        check(
                at(
                        Run.of(Runs.setup("syn-simple modulus=64")),
                        List.of(Runs.setup("syn-simple modulus=64 emul=1")),
                        60,
                        new Focus(0, 0)),
                "a tower");
        check(
                at(Run.of(RuleTexts.setup(RuleTexts.textOf("simple-clock"), "")), List.of(), 1, new Focus(0, 0)),
                "a file's clock");
        each.assertAll();
        assertThat(Reason.class.getPermittedSubclasses())
                .filteredOn(kind -> !confirmed.contains(kind))
                .containsExactlyInAnyOrder(Reason.Replaying.class, Reason.MapOfProtocols.class);
    }

    @Test
    void theWitnessRefusesTheTextbooksStory() {
        Snapshot missing = at("syn-simple agents=300 modulus=64 sleep=0.1 seed=5", 200);
        Row bit = Row.allOf(missing, false).get(3);
        assertThat(Witness.of(missing).confirms(new Reason.NextInLine(bit))).isFalse();
        assertThat(Witness.of(missing).confirms(new Reason.OneClock(true))).isFalse();
    }

    @Test
    void theOverviewKeepsToItsBudgetWithAnAgentsCard() {
        for (int seed = 0; seed < RUNS / 4; seed++) {
            Snapshot plain = random(seed);
            Race race = new Race(plain.run(), List.of());
            race.lanes().get(0).follower().follow(OptionalInt.of(1), race.first());
            race.first().seek(Math.min(plain.round(), 400));
            Snapshot snapshot = Snapshot.of(race, Lens.AUTO, new Focus(0, 0));
            assertThat(written(snapshot, View.OVERVIEW.places(snapshot, STILL, Picture.MAJORITY))
                            .words())
                    .as("seed %d", seed)
                    .contains("crowd")
                    .hasSizeLessThanOrEqualTo(90);
        }
    }

    @Test
    void aLemmaIsOnlyATitleWhereTheRunBearsItOut() {
        List<View.Place> proof = View.placesOf(List.of(Picture.SPEAKERS));
        assertThat(written(changeOfMind(), proof).text())
                .contains("These speakers began before the switch")
                .doesNotContain("lead holds", "finds the majority");
        assertThat(written(at("phase-spread agents=500 start=clean", 2400), proof)
                        .text())
                .contains("Speakers multiply", "Their lead holds", "The poll finds the majority");
    }

    @Test
    void theAgentsShowWhatTheVerdictJudges() {
        Snapshot shown = at("syn-certainty agents=200 seed=5", 150);
        Portrait field = shown.tableau().portrait();
        long wrong = IntStream.range(0, 200)
                .filter(agent -> field.shade(agent) == Shade.ZERO)
                .count();
        assertThat(Headline.of(shown).verdict()).isEqualTo(Words.percent(1 - wrong / 200.0) + " right");
    }

    @Test
    void noPhaseIsNamedOverManyPeriods() {
        List<View.Place> cascade = View.placesOf(List.of(Picture.CASCADE));
        Snapshot brief = at("sensitive agents=30", 45);
        Snapshot lengthy = at("sensitive agents=30", 30_000);
        assertThat(written(brief, cascade).text()).doesNotContain("phases repeat");
        // On an even axis no single phase has room, so only the present one is named, after the row.
        WrittenWords even = new WrittenWords();
        new Screen(lengthy, Viewing.still(TimeScale.LINEAR), cascade)
                .paint(even, new Rectangle2D.Double(0, 0, 1252, 640), WINDOW);
        assertThat(even.text()).contains("phases repeat").containsOnlyOnce("\ncopy any");
        assertThat(written(lengthy, cascade).text()).contains("phases repeat");
    }

    @Test
    void twoSharesAddUpToAHundred() {
        for (int ones = 10; ones <= 990; ones++) {
            assertThat(Stream.of(ones / 1000.0, 1 - ones / 1000.0)
                            .mapToInt(share ->
                                    Integer.parseInt(Words.percent(share).replaceAll("\\D", "")))
                            .sum())
                    .isEqualTo(100);
        }
    }

    @Test
    void theHeadlineTellsOfARelapse() {
        String words = "voter agents=8 sources-1=2 sources-0=1 tolerance=0.2";
        Simulation run = Runs.start(words);
        while (run.stability().stabilizedAt().isEmpty() || run.stability().legal()) {
            run.step();
        }
        assertThat(Headline.of(at(words, run.round())).aside())
                .startsWith(
                        "stabilized at round " + run.stability().stabilizedAt().orElseThrow() + ", then relapsed");
    }
}
