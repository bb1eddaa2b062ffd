package org.clockwheel.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.history.Timeline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays each lesson, and checks at each caption that what it says does happen. */
class LessonsTest {
    private record Claim(String words, Predicate<Timeline> holds) {}

    private static final List<Claim> CLAIMS = List.of(
            new Claim("split evenly", run -> run.reading().ones() == 0.5),
            new Claim("about 60 : 40", run -> Math.abs(run.reading().output().share() - 0.6) < 0.02),
            new Claim(
                    "Ten rounds, and everyone holds 0",
                    run -> legalSince(run, 10) && run.reading().ones() == 0),
            new Claim(
                    "It survives, and the damage is gone in 5 rounds",
                    run -> healedIn(run, 5) && run.reading().ones() == 0),
            new Claim(
                    "One source, the diamond, knows the bit 1",
                    run -> run.reading().ones() == 1 / 500.0),
            new Claim("Only 8 rounds", run -> legalSince(run, 8)),
            new Claim("The source now says 0", run -> run.simulation().sources().equals(new Sources(0, 1))),
            new Claim("the source is still alone", run -> run.reading().output().share() == 1 / 500.0),
            new Claim(
                    "sure of the wrong bit",
                    run -> run.reading().output().share() == 1 / 500.0
                            && protocol(run).cycle() == 36),
            new Claim(
                    "nobody is sure but the source",
                    run -> run.reading().gauges().get(0) == 0),
            new Claim("8 rounds after the reset", run -> legalSince(run, 36 + 8)),
            new Claim("The clock t is now scrambled", run -> layer(run, "t").share() < 0.1),
            new Claim(
                    "240 rounds later, over a third are still wrong",
                    run -> run.round() == 300 && run.reading().output().share() < 2 / 3.0),
            new Claim(
                    "Twelve clocks, modulo 8",
                    run -> run.simulation().setup().agents() == 12
                            && protocol(run).outputs() == 8),
            new Claim("They agree at round 10", run -> legalSince(run, 10)),
            new Claim("Three rounds after the fault", run -> healedIn(run, 3)),
            new Claim(
                    "500 agents in 31 rounds",
                    run -> Runs.start("syn-simple modulus=16").stabilize(99).equals(OptionalLong.of(31))),
            new Claim(
                    "C₁ agrees first, at round 24",
                    run -> agreedSince(run, "C1", 24) && layer(run, "C").share() < 0.15),
            new Claim(
                    "The clocks agree at round 108",
                    run -> legalSince(run, 108) && new Emul(protocol(run)).messageBits() == 3),
            new Claim(
                    "shrinks that to 5, then 4, then 3",
                    run -> protocol(run).tower().equals(List.of(10, 5, 4, 3))),
            new Claim(
                    "C₃, agrees at round 12",
                    run -> agreedSince(run, "C3", 12) && !layer(run, "C2").agreed()),
            new Claim(
                    "C₂ agrees at round 125",
                    run -> agreedSince(run, "C2", 125)
                            && protocol(run).layers().get(2).roundsPerStep() == 32),
            new Claim(
                    "C₁ agrees at round 1,081",
                    run -> agreedSince(run, "C1", 1081)
                            && protocol(run).layers().get(3).roundsPerStep() == 512),
            new Claim(
                    "while C still disagrees",
                    run -> legalSince(run, 5081)
                            && !layer(run, "C").agreed()
                            && protocol(run).layers().get(3).liveBits() == 1),
            new Claim("A minute has 60 seconds", run -> protocol(run).outputs() == 60),
            new Claim(
                    "three fast rings agree by round 472",
                    run -> run.reading().layers().stream()
                            .map(Agreement::agreed)
                            .toList()
                            .equals(List.of(true, true, true, false, false))),
            new Claim(
                    "Q agrees at round 4,512",
                    run -> agreedSince(run, "Q", 4512)
                            && legalSince(run, 4512)
                            && protocol(run).messageBits() == 3),
            new Claim("Here is the rival camp", run -> run.reading().output().share() == 0.7),
            new Claim("All agree again at round 12,748", run -> legalSince(run, 12_748)),
            new Claim(
                    "8 are told 1 and 2 are told 0",
                    run -> run.simulation().sources().equals(new Sources(8, 2))
                            && protocol(run).messageBits() == 3),
            new Claim(
                    "output the wrong bit!",
                    run -> Math.round(100 * run.reading().ones()) == 1
                            && layer(run, "Q").share() > 0.95),
            new Claim(
                    "everyone outputs 1, even the two",
                    run -> legalSince(run, 23_460) && run.reading().ones() == 1),
            new Claim(
                    "A period lasts 5,040 rounds",
                    run -> run.simulation().sources().equals(new Sources(2, 8))
                            && protocol(run).schedule().orElseThrow().period()
                                            * protocol(run).slowdown()
                                    == 5040),
            new Claim(
                    "Everyone outputs 0, in under two periods",
                    run -> healedIn(run, 8660) && run.reading().ones() == 0),
            new Claim(
                    "Ten of these 900 clocks",
                    run -> run.simulation().population().byzantine() == 10),
            new Claim("The honest clocks agree", run -> run.reading().output().share() == 1),
            new Claim("no time has even a fifth", run -> run.reading().output().share() < 0.2),
            new Claim(
                    "everyone agrees by round 150",
                    run -> run.reading().output().share() == 1
                            && run.simulation().population().byzantine() == 0),
            new Claim("one source overturn 499", run -> run.reading().output().share() == 1 / 500.0),
            new Claim(
                    "nine in ten agents are sensitive",
                    run -> Math.abs(run.reading().gauges().get(1) - 0.9) < 0.03),
            new Claim("the source's bit at round 27", run -> legalSince(run, 27)),
            new Claim("Faster: 9 rounds", run -> healedIn(run, 9)));

    static List<String> lessons() {
        return Lessons.names();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyCaptionIsTrueWhenItAppears(String name) {
        Scenario lesson = Lessons.named(name);
        Timeline timeline = new Timeline(lesson.run());
        for (Caption caption : lesson.captions()) {
            timeline.seek(caption.round());
            assertThat(CLAIMS.stream().filter(claim -> caption.text().contains(claim.words())))
                    .as(caption.text())
                    .isNotEmpty()
                    .allMatch(claim -> claim.holds().test(timeline));
        }
        assertThat(lesson.captions().get(0).text()).contains("Predict:");
        assertThat(lesson.captions()).last().matches(caption -> caption.text().contains("Your turn:"));
    }

    private static Protocol protocol(Timeline run) {
        return run.simulation().setup().protocol();
    }

    private static Agreement layer(Timeline run, String name) {
        return run.reading()
                .track(protocol(run).layers().stream()
                        .map(layer -> layer.register().name())
                        .toList()
                        .indexOf(name));
    }

    private static boolean agreedSince(Timeline run, String name, long round) {
        return layer(run, name).since().equals(OptionalLong.of(round));
    }

    private static boolean legalSince(Timeline run, long round) {
        return run.simulation().stability().legalSince().equals(OptionalLong.of(round));
    }

    private static boolean healedIn(Timeline run, long rounds) {
        return legalSince(run, run.simulation().stability().lastFault().orElseThrow() + rounds);
    }
}
