package org.clockwheel.lesson;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.check.Finding;
import org.clockwheel.check.Grounds;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.rules.Lineage;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Target;

/** What the course's captions say, each with a way to check it against the run on their slide. */
final class Claims {
    record Claim(String words, Predicate<Moment> holds) {}

    static final List<Claim> ALL = List.of(
            new Claim(
                    "eight were told 1, and two 0", at -> at.sources().equals(new Sources(8, 2)) && at.agents() == 500),
            new Claim("two agents picked at random", at -> at.pulls().size() == 2),
            new Claim("about half begin wrong", at -> Math.abs(at.share(0) - 0.5) < 0.05 && at.bits(0) == 3),
            new Claim(
                    "The top row builds a clock from a vote",
                    at -> Lineage.all().get(0).entries().get(0).name().equals("maj-consensus")),
            new Claim(
                    "that is its whole message",
                    at -> at.bits(0) == 1 && at.sources().total() == 0),
            new Claim("250 hold 0 and 250 hold 1", at -> at.ones() == 0.5),
            new Claim("Ten rounds, and everyone holds 0", at -> at.rightSince(0, 10) && at.ones() == 0),
            new Claim(
                    "Next we flip 40 %",
                    at -> at.faults()
                            .equals(List.of(new Fault(20, Attack.of(Attack.Kind.FLIP), new Target.Share(0.4))))),
            new Claim("the damage is gone in 5 rounds", at -> at.rightSince(0, 25) && at.ones() == 0),
            new Claim("an agent pulls one opinion", at -> at.lane(1).protocol().pulls() == 1),
            new Claim("is still divided", at -> at.rightSince(0, 10) && at.share(1) < 0.8),
            new Claim(
                    "Only about ten more rounds",
                    at -> Math.abs((at.medians().get(6) - at.medians().get(0)) / 2 - 10) <= 2),
            new Claim(
                    "all 500 have the source’s 1",
                    at -> at.sources().equals(new Sources(1, 0)) && at.ones() == 1 / 500.0),
            new Claim("Only 8 rounds", at -> at.rightSince(0, 8)),
            new Claim(
                    "and is alone",
                    at -> at.share(0) == 1 / 500.0 && at.sources().equals(new Sources(0, 1))),
            new Claim(
                    "every 36 rounds",
                    at -> at.share(0) == 1 / 500.0
                            && at.share(1) == 1 / 500.0
                            && at.lane(0).protocol().cycle() == 36),
            new Claim("8 rounds after the reset", at -> at.rightSince(0, 36 + 8) && at.share(1) == 1 / 500.0),
            new Claim(
                    "It stops being sure",
                    at -> at.encounter().followed().contains(3)
                            && at.encounter().round() == 35),
            new Claim(
                    "clock at random",
                    at -> Math.round(100 * at.counter("t")) == 4 && at.sources().equals(new Sources(0, 1))),
            new Claim("over a third are wrong", at -> at.share(0) < 2 / 3.0),
            new Claim(
                    "These twelve count from 0 to 7",
                    at -> at.agents() == 12 && at.lane(0).protocol().outputs() == 8),
            new Claim(
                    "Its message is its whole clock",
                    at -> at.bits(0) == 3 && at.encounter().vote().isPresent()),
            new Claim("They agree at round 10", at -> at.rightSince(0, 10)),
            new Claim("500 clocks of 6 bits", at -> at.bits(0) == 6 && at.rightSince(0, 32)),
            new Claim("40 % have been given one rival time", at -> at.share(0) == 0.6),
            new Claim(
                    "so a bit is filed in the wrong place",
                    at -> at.bits(0) == 3 && at.pulls().stream().anyMatch(at.encounter()::isMisfiled)),
            new Claim(
                    "every bit lands in its place",
                    at -> at.counter("C1") == 1 && at.pulls().stream().noneMatch(at.encounter()::isMisfiled)),
            new Claim(
                    "here by round 24",
                    at -> at.agreedSince("C1", 24) && at.lane(0).protocol().slowdown() == 4),
            new Claim("all agree at round 108", at -> at.rightSince(0, 108)),
            new Claim(
                    "half the agents have a random C₁",
                    at -> Math.abs(at.counter("C1") - 0.625) < 0.05 && at.counter("C") == 1),
            new Claim(
                    "Likewise 5 become 4, and 4 become 3",
                    at -> IntStream.range(0, 4).map(at::bits).boxed().toList().equals(List.of(10, 5, 4, 3))),
            new Claim(
                    "The 10-bit and 5-bit lanes are done",
                    at -> at.rightSince(0, 32) && at.rightSince(1, 440) && at.share(2) < 0.5 && at.share(3) < 0.5),
            new Claim(
                    "over 150 times as long",
                    at -> at.rightSince(0, 32)
                            && at.rightSince(3, 5081)
                            && at.lane(3).protocol().slowdown() == 512),
            new Claim(
                    "each bit saved multiplies the rounds",
                    at -> IntStream.range(0, 3)
                                    .allMatch(point -> at.medians().get(point + 1)
                                            > 1.5 * at.medians().get(point))
                            && new Emul(at.lane(3).protocol()).messageBits() == 3),
            new Claim(
                    "its fastest counter, C₃, and one bit of a 4-bit message",
                    at -> at.encounter().level().messageBits() == 3
                            && at.encounter().level().protocol() instanceof Emul emul
                            && emul.inner().messageBits() == 4),
            new Claim(
                    "once in 4 rounds, and collects 5-bit messages",
                    at -> at.encounter().takesTurn()
                            && at.encounter().level().roundsPerTurn() == 4
                            && at.counter("C2") == 1
                            && at.counter("C") < 0.7),
            new Claim("Whole messages have repaired it", at -> at.rightSince(0, 14) && at.share(1) < 0.8),
            new Claim("wraps at 60", at -> at.lane(0).protocol().outputs() == 60 && at.bits(0) == 3),
            new Claim(
                    "The three fast rings agree by round 472",
                    at -> Stream.of("C3", "C2", "C1").allMatch(name -> at.counter(name) == 1)
                            && at.counter("C") < 0.3
                            && at.counter("Q") < 0.3),
            new Claim(
                    "on that bit alone it takes the majority",
                    at -> at.encounter().takesTurn() && at.encounter().votedBit() == 3 && at.counter("C") == 1),
            new Claim("By round 4,512 every row is green", at -> at.agreedSince("Q", 4512)),
            new Claim("make all clocks agree", at -> at.rightSince(0, 4512)),
            new Claim("30 % now share one rival clock", at -> at.share(0) == 0.7),
            new Claim(
                    "nine sources hold 1 and one holds 0",
                    at -> at.sources().equals(new Sources(9, 1)) && at.agents() == 20_000 && at.bits(0) == 1),
            new Claim(
                    "A silent agent sends 0 in one and 1 in the other",
                    at -> at.bits(0) == 1
                            && at.encounter().before(at.register("speaking")) == 0
                            && at.encounter().shown() == 0
                            && at.pulls().get(0).message() == 1
                            && at.encounter().after(at.register("heard")) == 1
                            && at.share(0) == 0),
            new Claim(
                    "Now all speak, and some repeat the 0",
                    at -> at.lane(0).reading().gauges().get(0) > 0.999
                            && at.lane(0).evidence().speakers().stream()
                                    .anyMatch(phase -> phase.count().zeros() > 100)),
            new Claim(
                    "each agent pulls 30 speakers",
                    at -> at.rightSince(0, 210)
                            && at.lane(0).protocol().spreading().orElseThrow().pollLength() == 30
                            && Math.abs(at.lane(0)
                                                    .evidence()
                                                    .poll()
                                                    .orElseThrow()
                                                    .ones()
                                            - 0.9)
                                    < 0.06),
            new Claim(
                    "packs it all into 3 bits",
                    at -> at.bits(0) == 3 && at.sources().equals(new Sources(8, 2))),
            new Claim(
                    "99 % output the wrong bit",
                    at -> Math.round(100 * at.ones()) == 1
                            && Math.round(100
                                            * at.lane(0)
                                                    .evidence()
                                                    .poll()
                                                    .orElseThrow()
                                                    .ones())
                                    == 41
                            && at.counter("Q") > 0.95),
            new Claim(
                    "everyone outputs 1, even the two",
                    at -> at.rightSince(0, 23_460)
                            && at.lane(0).evidence().poll().orElseThrow().ones() > 0.7
                            && at.ones() == 1),
            new Claim(
                    "the sources have changed their minds",
                    at -> at.sources().equals(new Sources(2, 8)) && at.ones() == 1),
            new Claim(
                    "Each lane has 20",
                    at -> at.lane(0).verdict().byzantine() == 20
                            && at.lane(1).verdict().byzantine() == 20
                            && at.share(1) == 1),
            new Claim(
                    "the 3-bit tower falls apart",
                    at -> at.share(0) > 0.99
                            && at.share(1) < 0.4
                            && at.lane(1).protocol().layers().get(4).roundsPerStep() == 1024),
            new Claim(
                    "at 4 % most are wrong",
                    at -> at.agreements().get(1) < 1
                            && at.agreements().get(1) > 0.9
                            && at.agreements().get(4) < 0.5),
            new Claim("The liars keep knocking agents off", at -> at.share(1) < 0.4),
            new Claim("one source overturn 499", at -> at.share(0) == 1 / 500.0 && at.bits(0) == 1),
            new Claim(
                    "nine in ten agents are sensitive",
                    at -> Math.abs(at.lane(0).reading().gauges().get(1) - 0.9) < 0.03),
            new Claim("at round 27", at -> at.rightSince(0, 27)),
            new Claim(
                    "has got nowhere",
                    at -> at.share(0) < 0.1
                            && at.share(1) == 1
                            && at.share(2) == 1
                            && at.lane(2).protocol().pulls() == 36),
            new Claim(
                    "Emul shrinks it to 3 bits",
                    at -> Runs.setup("syn-phase-spread").protocol().messageBits() == 3),
            new Claim(
                    "is no longer sure",
                    at -> at.encounter().before(at.register("sure")) == 1
                            && at.encounter().after(at.register("sure")) == 0),
            new Claim(
                    "250 are sure of 0, and 250 of 1",
                    at -> at.ones() == 0.5 && at.lane(0).reading().gauges().get(0) == 1),
            new Claim("all agree at round 19", at -> at.rightSince(0, 19)),
            new Claim(
                    "still 250 against 250",
                    at -> at.ones() == 0.5
                            && at.lane(0).reading().gauges().get(0) == 0
                            && at.check(500).verdict() == Finding.Verdict.FAILS),
            new Claim(
                    "its memory stays as it is",
                    at -> at.encounter().before().equals(at.encounter().after())
                            && at.pulls().get(0).message() == 2),
            new Claim(
                    "now becomes sure",
                    at -> at.encounter().after(at.register("sure")) == 1
                            && at.pulls().get(0).message() == 2),
            new Claim(
                    "all 969 ways to start",
                    at -> at.rightSince(0, 20)
                            && at.check(16).grounds() instanceof Grounds.Success proof
                            && proof.configurations() == 969));

    private Claims() {}
}
