package org.clockwheel.lesson;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clockwheel.check.Finding;
import org.clockwheel.check.Grounds;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.insight.Districts;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.insight.SpeakerCount;

/** What the course's captions say, each with a way to check it against the run on their slide. */
final class Claims {
    record Claim(String words, Predicate<Moment> holds) {}

    static final List<Claim> ALL = List.of(
            new Claim("After two rounds it is 271 : 229", at -> at.ones() == 229 / 500.0),
            new Claim("The steps are this run", at -> at.rightSince(0, 10)),
            new Claim(
                    "All 100 agree within 20 rounds",
                    at -> at.futureRounds().size() == 100 && Collections.max(at.futureRounds()) == 20),
            new Claim(
                    "The outer ring locks at round 24",
                    at -> at.agreedSince("C1", 24)
                            && at.counter("C") < 0.5
                            && at.lane(0).evidence().followed().orElseThrow().agent() == 0),
            new Claim(
                    "It has locked, and so has C₂",
                    at -> at.counter("C3") == 1 && at.counter("C2") == 1 && at.counter("C1") < 0.9),
            new Claim(
                    "333 times the agents take under 4 times as long",
                    at -> at.medians().get(5) < 4 * at.medians().get(0)),
            new Claim(
                    "Eight sources hold 1 and two hold 0",
                    at -> at.sources().equals(new Sources(8, 2))
                            && at.agents() == 20_000
                            && at.speakers().get(1).equals(new SpeakerCount(358, 109))
                            && Math.abs(at.speakers().get(1).total() / (10 * 3 * 15.0) - 1) < 0.1),
            new Claim(
                    "the lead’s losses have a small sum",
                    at -> at.speakers().stream()
                                    .allMatch(count -> Math.abs((double) count.ones() / count.total() - 0.8) < 0.04)
                            && at.speakers().get(at.speakers().size() - 1).total() == at.agents()),
            new Claim(
                    "a poll has 45 answers, and nobody is misled",
                    at -> at.rightSince(0, 315) && at.pollLength() == 45),
            new Claim(
                    "from round 20,576 everyone outputs 1",
                    at -> at.rightSince(0, 20_576) && at.ones() == 1 && at.agreedSince("Q", 22_240)),
            new Claim(
                    "from round 26,736, all output 0",
                    at -> at.sources().equals(new Sources(1, 4)) && at.rightSince(0, 26_736) && at.ones() == 0),
            new Claim(
                    "Each lane has 20 liars",
                    at -> IntStream.range(0, 2)
                            .allMatch(lane -> at.lane(lane).verdict().byzantine() == 20
                                    && at.share(lane) > 0.95
                                    && at.share(lane) < 1)),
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
            new Claim("liars wear the tower down", at -> at.share(0) > 0.99 && at.share(0) < 1 && at.share(1) < 0.4),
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
                    "a time that neither side had",
                    at -> at.share(0) == 1
                            && at.sides().isEmpty()
                            && !at.keepsTheTimeOf(0, 5990)
                            && !at.keepsTheTimeOf(199, 5990)),
            new Claim("all 500 are right at round 27", at -> at.bits(0) == 1 && at.rightSince(0, 27)));

    private Claims() {}
}
