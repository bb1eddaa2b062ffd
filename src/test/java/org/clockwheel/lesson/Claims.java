package org.clockwheel.lesson;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.check.Finding;
import org.clockwheel.check.Grounds;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.insight.Districts;
import org.clockwheel.simulation.insight.Level;

/** What the course's captions say, each with a way to check it against the run on their slide. */
final class Claims {
    record Claim(String words, Predicate<Moment> holds) {}

    static final List<Claim> ALL = List.of(
            new Claim(
                    "Eight sources were told 1, and two were told 0",
                    at -> at.sources().equals(new Sources(8, 2))
                            && at.agents() == 500
                            && Math.abs(at.share(0) - 0.5) < 0.05),
            new Claim("reads two random agents", at -> at.pulls().size() == 2),
            new Claim(
                    "holds 0 and pulls two 1s",
                    at -> at.sources().total() == 0
                            && at.encounter().shown() == 0
                            && at.pulled().equals(List.of(1L, 1L))),
            new Claim("250 hold 0 and 250 hold 1", at -> at.ones() == 0.5),
            new Claim("After ten rounds everyone holds 0", at -> at.rightSince(0, 10) && at.ones() == 0),
            new Claim("The steps are this run", at -> at.rightSince(0, 10)),
            new Claim(
                    "Voter is still divided",
                    at -> at.rightSince(0, 10)
                            && at.share(1) < 0.8
                            && at.lane(1).protocol().pulls() == 1),
            new Claim(
                    "about ten more rounds",
                    at -> Math.abs((at.medians().get(6) - at.medians().get(0)) / 2 - 10) <= 2),
            new Claim(
                    "the single source holds 1",
                    at -> at.sources().equals(new Sources(1, 0)) && at.ones() == 1 / 500.0),
            new Claim("It takes 8 rounds", at -> at.rightSince(0, 8)),
            new Claim(
                    "now says 0, and is alone",
                    at -> at.share(0) == 1 / 500.0 && at.sources().equals(new Sources(0, 1))),
            new Claim(
                    "every 36 rounds all but the source",
                    at -> at.share(0) == 1 / 500.0
                            && at.share(1) == 1 / 500.0
                            && at.lane(0).protocol().cycle() == 36),
            new Claim("8 rounds later, everyone is right", at -> at.rightSince(0, 36 + 8) && at.share(1) == 1 / 500.0),
            new Claim(
                    "over a third still wrong",
                    at -> at.share(0) < 2 / 3.0
                            && at.counter("t") < 0.1
                            && at.lane(0).run().lastFaultRound() == 60),
            new Claim(
                    "These twelve count from 0 to 7",
                    at -> at.agents() == 12 && at.lane(0).protocol().outputs() == 8),
            new Claim(
                    "shows 6, and pulls 0 and 5",
                    at -> at.encounter().shown() == 6
                            && at.pulled().equals(List.of(0L, 5L))
                            && at.encounter().after(at.register("C")) == 5),
            new Claim("The twelve agree at round 10", at -> at.rightSince(0, 10)),
            new Claim("All agree from round 21", at -> at.bits(0) == 6 && at.rightSince(0, 21)),
            new Claim(
                    "Here all counters agree",
                    at -> at.bits(0) == 3
                            && at.counter("C1") == 1
                            && Math.round(100 * at.share(0)) == 30
                            && at.pulls().stream().noneMatch(at.encounter()::isMisfiled)),
            new Claim("bits land in the wrong place", at -> at.pulls().stream().allMatch(at.encounter()::isMisfiled)),
            new Claim("Here that is at round 24", at -> at.agreedSince("C1", 24)),
            new Claim("All show the same from round 108", at -> at.rightSince(0, 108) && at.liveBits("C") == 2),
            new Claim(
                    "10 \\to 5 \\to 4 \\to 3",
                    at -> Level.allOf(at.lane(0).protocol()).stream()
                            .map(Level::messageBits)
                            .toList()
                            .equals(List.of(3, 4, 5, 10))),
            new Claim(
                    "one time from round 5,081",
                    at -> at.rightSince(0, 5081) && at.lane(0).protocol().slowdown() == 512 && at.liveBits("C") == 1),
            new Claim(
                    "over 200 times as long",
                    at -> at.medians().get(3) > 200 * at.medians().get(0)
                            && IntStream.range(0, 3)
                                    .allMatch(point -> at.medians().get(point + 1)
                                            > 1.5 * at.medians().get(point))),
            new Claim(
                    "it wraps at 256",
                    at -> at.roundsPerStep("Q") == 256 && at.lane(0).protocol().outputs() == 60),
            new Claim(
                    "holds 0 there, pulls two 1s",
                    at -> at.encounter().votedBit() == 3
                            && at.counter("C") == 1
                            && at.encounter().before(at.register("Q"))
                                            - at.encounter().after(at.register("Q"))
                                    == -8),
            new Claim("all agree from round 191", at -> at.rightSince(0, 191)),
            new Claim(
                    "one time from round 4,512",
                    at -> at.bits(0) == 3 && at.rightSince(0, 4512) && at.agreedSince("Q", 4512)),
            new Claim(
                    "Nine sources hold 1 and one holds 0",
                    at -> at.sources().equals(new Sources(9, 1))
                            && at.agents() == 20_000
                            && at.lane(0).protocol().cycle() == at.lane(0).round()),
            new Claim(
                    "a poll has 30 answers",
                    at -> at.rightSince(0, 210) && at.pollLength() == 30 && Math.abs(at.polledOnes() - 0.9) < 0.06),
            new Claim(
                    "59 % said 0, which left 99 % wrong",
                    at -> at.pollLength() == 180
                            && Math.round(100 * at.polledOnes()) == 41
                            && Math.round(100 * at.ones()) == 1
                            && at.counter("Q") < 1),
            new Claim(
                    "From round 23,460 everyone outputs 1",
                    at -> at.rightSince(0, 23_460)
                            && at.ones() == 1
                            && Runs.setup("phase-spread agents=500").protocol().cycle() == 1260),
            new Claim(
                    "from round 33,540, all output 0",
                    at -> at.sources().equals(new Sources(2, 8)) && at.rightSince(0, 33_540) && at.ones() == 0),
            new Claim(
                    "Each lane has 20 liars",
                    at -> IntStream.range(0, 2)
                            .allMatch(lane -> at.lane(lane).verdict().byzantine() == 20 && at.share(lane) == 1)),
            new Claim("liars wear the tower down", at -> at.share(0) > 0.99 && at.share(0) < 1 && at.share(1) < 0.4),
            new Claim(
                    "with 20 liars, most honest clocks are wrong",
                    at -> at.agreements().get(1) < 1 && at.agreements().get(4) < 0.5),
            new Claim(
                    "is no longer sure",
                    at -> at.encounter().before(at.register("sure")) == 1
                            && at.encounter().after(at.register("sure")) == 0),
            new Claim("it agrees at round 19", at -> at.rightSince(0, 19)),
            new Claim(
                    "it stays 250 against 250",
                    at -> at.ones() == 0.5
                            && at.lane(0).reading().gauges().get(0) == 0
                            && at.check(500).verdict() == Finding.Verdict.FAILS),
            new Claim(
                    "and becomes sure",
                    at -> at.encounter().after(at.register("sure")) == 1
                            && at.pulled().equals(List.of(2L))),
            new Claim(
                    "all 969 starts",
                    at -> at.rightSince(0, 20)
                            && at.check(16).grounds() instanceof Grounds.Success proof
                            && proof.configurations() == 969),
            new Claim(
                    "The other 80 keep the old time",
                    at -> at.agents() == 200
                            && at.sides().get(1).equals(new Districts.Side(20, 1))
                            && at.sides().get(0).share() < 0.1),
            new Claim(
                    "Each side agrees on a time of its own",
                    at -> at.sides().stream().allMatch(side -> side.share() == 1) && at.share(0) == 0.6),
            new Claim(
                    "All now show the time of the 120",
                    at -> at.share(0) == 1 && at.sides().isEmpty() && at.keepsTheTimeThatMostHadAt(5990)),
            new Claim("all 500 are right at round 27", at -> at.bits(0) == 1 && at.rightSince(0, 27)),
            new Claim(
                    "It pulls 36 agents",
                    at -> at.share(0) < 0.1
                            && at.share(1) == 1
                            && at.share(2) == 1
                            && at.lane(1).protocol().pulls() == 2
                            && at.lane(2).protocol().pulls() == 36),
            new Claim(
                    "three bits as a waveform on one",
                    at -> at.bits(0) == 1 && at.lane(0).protocol().outputs() == 8 && at.rightSince(0, 94)),
            new Claim(
                    "send it back to where silence begins",
                    at -> at.pulled().equals(List.of(1L, 1L))
                            && at.encounter().before(at.register("slot")) == 6
                            && at.encounter().after(at.register("slot")) == 4));

    private Claims() {}
}
