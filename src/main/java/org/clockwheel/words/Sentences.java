package org.clockwheel.words;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.story.Hindrance;
import org.clockwheel.story.Periods;
import org.clockwheel.story.Reason;
import org.clockwheel.story.Row;
import org.clockwheel.text.Words;

/** The one sentence for each {@link Reason}. None may say more than its reason's condition. */
public final class Sentences {
    private static final Set<Reason.Trend> FRESH = EnumSet.of(
            Reason.Trend.ONE_GAINS, Reason.Trend.ZERO_GAINS, Reason.Trend.JUST_STARTED, Reason.Trend.JUST_STRUCK);
    private static final Map<Class<?>, BiFunction<Reason, Snapshot, String>> TEMPLATES = new HashMap<>();

    static {
        on(Reason.Replaying.class, (it, run) -> "replaying the run up to round " + Words.number(it.round()) + "…");
        on(
                Reason.AtStart.class,
                (it, run) -> "the agents start " + Labels.of(it.start())
                        + (it.scrambled() == 0
                                ? ""
                                : ", and then " + Words.percent(it.scrambled()) + " are scrambled"));
        on(Reason.Apart.class, NetworkSentences::apart);
        on(Reason.Zones.class, (it, run) -> NetworkSentences.zones(run));
        on(Reason.AllLie.class, (it, run) -> "every agent is a liar, so there is no one to judge");
        on(
                Reason.Met.class,
                (it, run) -> gist(run)
                        .map(rule -> rule + "; " + (isUnanimous(run) ? noneOutputs(run) : "the goal is met"))
                        .orElse("the goal is met in this round"));
        on(Reason.Withstands.class, Sentences::withstands);
        on(
                Reason.MetForNow.class,
                (it, run) ->
                        (isUnanimous(run) ? noneLeft(run) + ", even with agents" : "the outputs match, but agents are")
                                + " split on "
                                + (it.counter().kind() == Row.Kind.COUNTER
                                                && run.protocol()
                                                        .layers()
                                                        .get(it.counter().index())
                                                        .handed()
                                        ? "the "
                                        : "")
                                + name(it.counter(), run));
        on(
                Reason.YetToAgree.class,
                (it, run) -> it.first() || it.row().kind() == Row.Kind.BIT
                        ? means(it.row(), run).orElse("votes of three") + " have had only "
                                + Words.count(it.rounds(), "round") + " to settle " + name(it.row(), run)
                        : fasterAgree(it.row(), it.othersAlike()) + slowly(it.row(), run));
        on(
                Reason.OneClock.class,
                (it, run) -> it.lasting()
                        ? withoutVotes(run)
                                .map(Guide.Term::meaning)
                                .orElse("everyone pulls what it already has, so the votes change nothing")
                        : (withoutVotes(run).isPresent()
                                        ? "every part of the clock agrees"
                                        : "votes have settled every part of the clock")
                                + ", so all show one time");
        on(
                Reason.OneOpinion.class,
                (it, run) -> rule(it.mode(), run).map(rule -> rule + "; ").orElse("") + "no " + otherThan(it.bit(), run)
                        + " is left");
        on(
                Reason.PollWon.class,
                (it, run) -> "in the last poll " + Words.percent(it.share()) + " said " + it.bit()
                        + ", so everyone chose " + it.bit());
        on(Reason.Stumbles.class, (it, run) -> "the clocks agree, but did not go up by one");
        on(Reason.HandedClockOff.class, (it, run) -> "nothing repairs the shared clock, so agents stay out of phase");
        on(Reason.Disturbed.class, Sentences::disturbed);
        on(
                Reason.Jumbles.class,
                (it, run) -> (it.slowerCounters() ? "slower counters" : "messages") + " arrive jumbled until "
                        + means(it.counter(), run).orElse("votes") + " settle " + name(it.counter(), run));
        on(Reason.NextInLine.class, Sentences::nextInLine);
        on(
                Reason.Differs.class,
                (it, run) ->
                        gist(run)
                                        .filter(any -> it.row().kind() == Row.Kind.OUTPUT)
                                        .map(rule -> rule + "; ")
                                        .orElse("") + "after " + Words.count(run.round() - Faults.origin(run), "round")
                                + ", agents still differ on "
                                + (it.row().kind() == Row.Kind.OUTPUT ? "the time" : name(it.row(), run)));
        on(Reason.AwaitsPoll.class, Sentences::awaitsPoll);
        on(
                Reason.AwaitsFreshPoll.class,
                (it, run) -> "this period began before "
                        + (it.cause() == Periods.Staleness.FAULT ? FaultLabels.latestEvent(run) : "the clocks agreed")
                        + "; a fresh poll ends at round " + Words.number(it.round()));
        on(Reason.Follows.class, Sentences::follows);
        on(
                Reason.InLane.class,
                (it, run) -> Labels.lane(run, it.lane()) + ": "
                        + clause(it.reason(), run.lanes().get(it.lane())));
        on(Reason.ShorterIsSlower.class, (it, run) -> "shorter messages carry the clock in pieces, and take longer");
        on(
                Reason.LeadGrew.class,
                (it, run) -> it.gains() == it.rounds()
                        ? "the lead grew in every round shown"
                        : "the lead grew in " + it.gains() + " of the " + Words.count(it.rounds(), "round") + " shown");
        on(
                Reason.BitsAgree.class,
                (it, run) -> it.agreed() + " of " + Words.count(it.bits(), "bit") + " of " + name(it.counter(), run)
                        + (it.agreed() == 1 ? " agrees" : " agree")
                        + (it.inOrder() ? ", and they settled from the lowest up" : ""));
        on(
                Reason.Filing.class,
                (it, run) -> it.alike()
                        ? "all agree on " + name(it.counter(), run)
                                + ", so honest senders and receivers mean the same place"
                        : "agents differ on " + name(it.counter(), run) + ", so a bit can be filed in the wrong place");
        on(
                Reason.StalePeriod.class,
                (it, run) -> it.beforeFault()
                        ? "these speakers began before " + FaultLabels.latestEvent(run)
                        : "these speakers did not begin from the sources alone");
        on(Reason.InExchange.class, ExchangeSentences::of);
        on(Reason.MapOfProtocols.class, (it, run) -> "each box is a protocol, with the size of its message");
    }

    private Sentences() {}

    private static <R extends Reason> void on(Class<R> kind, BiFunction<R, Snapshot, String> template) {
        TEMPLATES.put(kind, (reason, run) -> template.apply(kind.cast(reason), run));
    }

    public static String of(Reason reason, Snapshot run) {
        // A lane may bear a file's name, which must stay as it is.
        return reason instanceof Reason.InLane ? clause(reason, run) : Words.capitalized(clause(reason, run));
    }

    private static String clause(Reason reason, Snapshot run) {
        return Objects.requireNonNull(TEMPLATES.get(reason.getClass()), reason::toString)
                .apply(reason, run);
    }

    private static String name(Row row, Snapshot run) {
        return Labels.of(row, run.protocol());
    }

    /** How the fastest counter is settled, if a compiler does that without a vote. */
    private static Optional<Guide.Term> withoutVotes(Snapshot run) {
        Protocol protocol = run.protocol();
        return protocol.relay()
                .filter(any -> !protocol.votesByMajority())
                .map(relay -> protocol.guide().term(relay.counter().name()));
    }

    /** What settles a counter, if votes do not. */
    private static Optional<String> means(Row row, Snapshot run) {
        return withoutVotes(run)
                .filter(any -> row.kind() == Row.Kind.COUNTER && row.index() == 0)
                .map(Guide.Term::name);
    }

    /** Whether all hold one opinion, under a rule that only passes opinions on. */
    private static boolean isUnanimous(Snapshot run) {
        return run.protocol().spreading().isEmpty()
                && run.protocol().goal() != Goal.CLOCK
                && run.reading().output().share() == 1;
    }

    private static String noneOutputs(Snapshot run) {
        return "nobody outputs " + (ValueBands.of(run.protocol()).exist() ? "any " : "")
                + otherThan(run.reading().output().value(), run);
    }

    private static String noneLeft(Snapshot run) {
        return "no " + otherThan(run.reading().output().value(), run) + " is left to spread";
    }

    private static String otherThan(long value, Snapshot run) {
        return ValueBands.of(run.protocol()).exist() ? "other value" : Long.toString(1 - value);
    }

    private static Optional<String> gist(Snapshot run) {
        return Level.main(run.protocol())
                .guide()
                .gist()
                .or(() -> RuleLibrary.gistOf(run.setup().entry()));
    }

    private static String clause(Hindrance hindrance, Snapshot run) {
        return switch (hindrance.kind()) {
            case NOISE -> "noise keeps scrambling agents";
            case GARBLE -> "bits flip on the way";
            case SLEEP -> "agents miss rounds";
            case LIARS -> run.verdict().byzantine() == 1 ? "a liar sends false bits" : "liars send false bits";
            case PARTED_BITS -> "each bit is pulled separately";
            case OPPOSED_SOURCES -> "the sources disagree";
        };
    }

    private static String withstands(Reason.Withstands it, Snapshot run) {
        if (it.attack().kind() == Hindrance.Kind.SLEEP && isUnanimous(run)) {
            return noneLeft(run) + ", although " + clause(it.attack(), run);
        }
        // The cascade names the attack.
        return gist(run)
                .map(rule -> rule + "; the goal is met")
                .orElse("the goal holds, although " + clause(it.attack(), run));
    }

    private static String disturbed(Reason.Disturbed it, Snapshot run) {
        if (it.attack().kind() == Hindrance.Kind.SLEEP) {
            return "whoever misses a round falls a tick behind the others";
        }
        return clause(it.attack(), run)
                + (it.slowestWorst()
                        ? ", and slow counters rarely get a repairing vote"
                        : withoutVotes(run).isPresent()
                                ? ", and the agents have not overcome that"
                                : ", and votes have not overcome that");
    }

    private static String nextInLine(Reason.NextInLine it, Snapshot run) {
        String name = name(it.row(), run);
        if (it.row().kind() == Row.Kind.BIT) {
            return it.row().index() == 0
                    ? run.protocol().outputs() > 2
                            ? "until votes settle bit 0, adding 1 keeps splitting the higher bits"
                            : "votes of three have not settled the clock"
                    : (it.row().index() == 1 ? "bit 0 agrees" : "the lower bits agree") + ", so votes can now settle "
                            + name;
        }
        if (run.protocol().schedule().isEmpty()) {
            return fasterAgree(it.row(), true) + slowly(it.row(), run);
        }
        return (run.reading().output().share() > 0.6
                        ? "outputs can slip while clocks differ; "
                        : "outputs need one clock, and ")
                + slowly(it.row(), run);
    }

    private static String fasterAgree(Row counter, boolean wholly) {
        boolean several = counter.index() > 1;
        return (several ? "the faster counters " : "the faster counter ") + (wholly ? "" : "nearly ")
                + (several ? "agree" : "agrees") + ", but ";
    }

    private static String slowly(Row counter, Snapshot run) {
        Level level = Level.owning(
                        run.protocol(),
                        run.protocol().layers().get(counter.index()).register())
                .orElseThrow();
        return name(counter, run)
                + (level.votesByTurns()
                        ? " is voted on one bit at a time"
                        : " gets just one vote in " + Words.count(level.roundsPerTurn(), "round"));
    }

    private static String awaitsPoll(Reason.AwaitsPoll it, Snapshot run) {
        String when = "round " + Words.number(it.round());
        if (it.astray()) {
            return (it.spoken().isPresent()
                            ? "most speakers still repeat " + it.spoken().getAsLong()
                            : "the speakers are split")
                    + ", and only start afresh at " + when;
        }
        return it.spoken().isPresent() && !run.verdict().stability().legal()
                ? "speakers say " + it.spoken().getAsLong() + ", but outputs only change when the poll ends"
                : "outputs only change when the poll ends, at " + when;
    }

    /** What most agents do: that of their mode, or else the whole rule in short. */
    private static Optional<String> rule(OptionalInt prevailing, Snapshot run) {
        Protocol protocol = run.protocol();
        return prevailing.stream()
                .mapToObj(gauge -> Level.main(protocol)
                        .guide()
                        .term(protocol.gauges().get(gauge).label()))
                .map(mode -> "most agents are " + mode.name() + ": each " + mode.meaning())
                .findFirst()
                .or(() -> gist(run));
    }

    private static String follows(Reason.Follows it, Snapshot run) {
        Optional<String> rule = rule(it.mode(), run);
        Optional<String> trend = Optional.ofNullable(Map.of(
                                Reason.Trend.ONE_GAINS,
                                "1 has just gained",
                                Reason.Trend.ZERO_GAINS,
                                "0 has just gained",
                                Reason.Trend.ONE_HAS_GAINED,
                                "overall, 1 has gained",
                                Reason.Trend.ZERO_HAS_GAINED,
                                "overall, 0 has gained",
                                Reason.Trend.STILL,
                                "lately, little has changed",
                                Reason.Trend.JUST_STARTED,
                                "it is too soon for a trend",
                                Reason.Trend.JUST_STRUCK,
                                FaultLabels.latestEvent(run) + " is fresh")
                        .get(it.trend()))
                .or(() -> Optional.of("no value is commoner than "
                                + run.reading().output().value())
                        .filter(any -> ValueBands.of(run.protocol()).exist()));
        // The cascade names an attack in any case.
        if (it.hindrance()
                .filter(hindrance -> !hindrance.isAttack() || !FRESH.contains(it.trend()))
                .isPresent()) {
            return rule.map(text -> text + ", but ").orElse("")
                    + clause(it.hindrance().get(), run);
        }
        return rule.map(text -> text + trend.map(move -> "; " + move).orElse(""))
                .or(() -> trend)
                .orElse("neither opinion is clearly gaining");
    }
}
