package org.clockwheel.story;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Districts;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;

/** Finds the reason that holds for a run as a whole. Where none is known to, it falls back on what was measured. */
public final class Reasons {
    /** A smaller change in a share is not called a gain. */
    private static final double GAIN = 0.02;

    private static final double NEARLY = 0.9;
    private static final double MOST = 0.75;

    private final Snapshot snapshot;
    private final Protocol protocol;
    private final boolean isFile;
    private final List<Hindrance> hindrances;
    private final Optional<Hindrance> attack;
    private final List<Row> rows;

    /** The counters or bits that are meant to agree. */
    private final List<Row> counters;

    private Reasons(Snapshot snapshot) {
        this.snapshot = snapshot;
        protocol = snapshot.protocol();
        isFile = Level.main(protocol).guide().isCode();
        hindrances = Hindrance.allOf(snapshot);
        attack = hindrances.stream().filter(Hindrance::isAttack).findFirst();
        rows = Row.allOf(snapshot, false);
        counters = Row.meantToAgree(snapshot);
    }

    public static Reason of(Snapshot snapshot) {
        if (snapshot.verdict().byzantine() == snapshot.setup().agents()) {
            return new Reason.AllLie();
        }
        if (snapshot.round() == 0 && Faults.latest(snapshot).isEmpty()) {
            return new Reason.AtStart(
                    snapshot.setup().get(Setup.START), snapshot.setup().get(Setup.CORRUPT));
        }
        Reasons reasons = new Reasons(snapshot);
        return snapshot.verdict().stability().legal() ? reasons.met() : reasons.missed();
    }

    /** A lane that has not reached its goal has the most to tell. */
    public static Reason ofRace(Snapshot snapshot) {
        List<Snapshot> lanes = snapshot.lanes();
        if (shorterIsSlower(lanes)) {
            return new Reason.ShorterIsSlower();
        }
        int lane = IntStream.range(0, lanes.size())
                .filter(index -> !lanes.get(index).verdict().stability().legal())
                .findFirst()
                .orElse(0);
        return new Reason.InLane(lane, of(lanes.get(lane)));
    }

    private static boolean shorterIsSlower(List<Snapshot> lanes) {
        List<Snapshot> longestFirst = lanes.stream()
                .sorted(Comparator.comparingInt(lane -> -lane.protocol().messageBits()))
                .toList();
        ToLongFunction<Snapshot> done =
                lane -> lane.verdict().stability().legalSince().orElse(Long.MAX_VALUE);
        return done.applyAsLong(longestFirst.get(0)) < Long.MAX_VALUE
                && IntStream.range(1, lanes.size()).allMatch(index -> {
                    Snapshot longer = longestFirst.get(index - 1);
                    Snapshot shorter = longestFirst.get(index);
                    return longer.setup().entry().equals(shorter.setup().entry())
                            && longer.protocol().messageBits()
                                    > shorter.protocol().messageBits()
                            && longer.protocol().slowdown() < shorter.protocol().slowdown()
                            && (done.applyAsLong(shorter) == Long.MAX_VALUE
                                    || done.applyAsLong(longer) < done.applyAsLong(shorter));
                });
    }

    private Optional<Row> firstDiffering() {
        return Row.differing(snapshot).stream().findFirst();
    }

    private boolean alike(Row row) {
        return row.now(snapshot) == 1;
    }

    private Reason met() {
        // The search for a lasting stretch starts again whenever agreed clocks fail to tick.
        if (protocol.goal() == Goal.CLOCK
                && snapshot.verdict().noise() == 0
                && Faults.origin(snapshot) < snapshot.round()
                && snapshot.verdict().stability().legalSince().orElseThrow() == snapshot.round()
                && snapshot.reading().output().since().orElse(Long.MAX_VALUE) < snapshot.round()) {
            return new Reason.Stumbles();
        }
        if (attack.isPresent()) {
            return new Reason.Withstands(attack.get());
        }
        if (firstDiffering().isPresent()) {
            return new Reason.MetForNow(firstDiffering().get());
        }
        if (!hindrances.isEmpty()
                || snapshot.reading().output().share() < 1
                || !counters.stream().allMatch(this::alike)) {
            return new Reason.Met();
        }
        if (protocol.goal() == Goal.CLOCK) {
            return isFile ? new Reason.Met() : new Reason.OneClock(snapshot.stable());
        }
        long bit = snapshot.reading().output().value();
        if (protocol.spreading().isEmpty()) {
            // Under a compiler, old bits may still be on their way.
            return snapshot.stable() || protocol.slowdown() == 1
                    ? new Reason.OneOpinion(bit, mode())
                    : new Reason.Met();
        }
        return snapshot.evidence()
                .poll()
                .filter(poll -> poll.round() > Faults.origin(snapshot))
                .map(poll -> bit == 1 ? poll.ones() : 1 - poll.ones())
                .filter(share -> share > 0.5)
                .<Reason>map(share -> new Reason.PollWon(bit, share))
                .orElseGet(() -> Periods.nextEnd(snapshot).isPresent() ? awaitsPoll() : new Reason.Met());
    }

    private Reason missed() {
        Districts districts = snapshot.tableau().face().crowd().districts();
        List<Districts.Side> sides = districts.sides();
        if (!sides.isEmpty()
                && sides.get(0).value() != sides.get(1).value()
                && sides.stream().allMatch(side -> side.share() >= MOST)) {
            return new Reason.Apart(sides.get(0).value(), sides.get(1).value());
        }
        if (!districts.network().isUniform()
                && districts.neighboursAlike() >= MOST
                && districts.neighboursAlike()
                        > 0.1
                                + Math.max(
                                        snapshot.reading().output().share(),
                                        protocol.outputs() == 2
                                                ? 1
                                                        - snapshot.reading()
                                                                .output()
                                                                .share()
                                                : 0)) {
            return new Reason.Zones();
        }
        Optional<Row> differing = firstDiffering();
        if (differing.isPresent()) {
            return about(differing.get());
        }
        if (protocol.spreading().isPresent()
                && attack.isEmpty()
                && Periods.nextEnd(snapshot).isPresent()) {
            return Periods.staleness(snapshot)
                    .<Reason>map(cause -> new Reason.AwaitsFreshPoll(
                            Periods.awaitedEnd(snapshot).orElseThrow(), cause))
                    .orElseGet(this::awaitsPoll);
        }
        if (protocol.goal() == Goal.CLOCK) {
            return attack.filter(each -> snapshot.round() - each.since() >= Layer.VOTES_TO_AGREE * protocol.slowdown())
                    .<Reason>map(each -> new Reason.Follows(OptionalInt.empty(), Reason.Trend.UNCLEAR, attack))
                    .orElse(new Reason.Differs(rows.get(rows.size() - 1)));
        }
        return new Reason.Follows(
                mode(), trend(), hindrances.stream().filter(this::hasTold).findFirst());
    }

    private Reason about(Row row) {
        int place = counters.indexOf(row);
        boolean isBit = row.kind() == Row.Kind.BIT;
        if (!isBit && protocol.layers().get(row.index()).handed()) {
            return new Reason.HandedClockOff();
        }
        if (attack.isPresent()) {
            return underAttack(attack.get());
        }
        if (place == 0 && !isBit) {
            return new Reason.Jumbles(
                    row, counters.size() > 1 && protocol.layers().stream().noneMatch(Layer::handed));
        }
        return counters.subList(0, place).stream().allMatch(this::alike)
                ? new Reason.NextInLine(row)
                : new Reason.Differs(row);
    }

    /** An attack is only blamed for a split that the run had once mended, or that it has had ample time to. */
    private Reason underAttack(Hindrance attack) {
        Optional<Row> split =
                counters.stream().filter(row -> row.now(snapshot) < NEARLY).findFirst();
        if (split.isPresent() && isUnmended(split.get())) {
            return new Reason.YetToAgree(
                    split.get(),
                    counters.indexOf(split.get()) == 0,
                    counters.subList(0, counters.indexOf(split.get())).stream().allMatch(this::alike),
                    snapshot.round() - Faults.origin(snapshot));
        }
        Row slowest = counters.get(counters.size() - 1);
        double worst =
                counters.stream().mapToDouble(row -> row.now(snapshot)).min().orElseThrow();
        boolean ofCounters =
                slowest.kind() == Row.Kind.COUNTER && protocol.layers().stream().noneMatch(Layer::handed);
        return new Reason.Disturbed(
                attack,
                ofCounters
                        && slowest.now(snapshot) == worst
                        && worst < counters.get(0).now(snapshot) - GAIN);
    }

    private boolean isUnmended(Row row) {
        Layer layer = protocol.layers().get(row.kind() == Row.Kind.BIT ? 0 : row.index());
        long usual = layer.roundsPerStep() * layer.stepsToAgree() * (row.kind() == Row.Kind.BIT ? 1 + row.index() : 3);
        long origin = Faults.origin(snapshot);
        return snapshot.round() - origin < usual
                && row.history(snapshot).stream()
                        .filter(span -> span.first() >= origin && span.first() <= snapshot.round())
                        .allMatch(span -> span.high(row.column()) < NEARLY);
    }

    private Reason awaitsPoll() {
        Row speakers = rows.stream()
                .filter(row -> row.kind() == Row.Kind.SPEAKERS)
                .findFirst()
                .orElseThrow();
        OptionalLong spoken = speakers.leader(snapshot);
        OptionalLong right = snapshot.tableau().rightBit();
        return new Reason.AwaitsPoll(
                Periods.nextEnd(snapshot).orElseThrow(),
                spoken,
                right.isPresent() && !spoken.equals(right) && speakers.areMost(snapshot));
    }

    /** An attack is only named once the rule has had its usual time, or the shares have moved since it began. */
    private boolean hasTold(Hindrance hindrance) {
        Reading.Columns columns = new Reading.Columns(protocol.layers().size());
        int column = ValueBands.of(protocol).exist() ? columns.output() : columns.ones();
        return (hindrance.since() == 0
                        && (!hindrance.isAttack() || snapshot.round() >= Layer.VOTES_TO_AGREE * protocol.slowdown()))
                || Span.at(snapshot.spans(), hindrance.since() - 1)
                        .filter(before ->
                                Math.abs(before.low(column) - snapshot.reading().row()[column]) > 3 * GAIN)
                        .isPresent();
    }

    /** Gauges of one register are the modes of a rule. */
    private OptionalInt mode() {
        List<Gauge> gauges = protocol.gauges();
        boolean modes = gauges.size() > 1
                && gauges.stream().map(Gauge::register).distinct().count() == 1;
        return IntStream.range(0, modes ? gauges.size() : 0)
                .filter(gauge -> snapshot.reading().gauges().get(gauge) > 0.5)
                .findFirst();
    }

    /** Over the last tenth of the time since the latest fault, and at least two of the rule's rounds if it has had them. */
    private Reason.Trend trend() {
        long age = snapshot.round() - Faults.origin(snapshot);
        long from = snapshot.round() - Math.min(age, Math.max(2 * protocol.slowdown(), age / 10));
        int column = new Reading.Columns(protocol.layers().size()).ones();
        List<Span> lately = snapshot.spans().stream()
                .filter(span -> span.last() >= from && span.first() <= snapshot.round())
                .toList();
        if (age < 2 * protocol.slowdown()) {
            return Faults.latest(snapshot)
                            .filter(fault -> fault.attack().kind().changesAgents())
                            .isPresent()
                    ? Reason.Trend.JUST_STRUCK
                    : Reason.Trend.JUST_STARTED;
        }
        if (ValueBands.of(protocol).exist()) {
            return Reason.Trend.UNCLEAR;
        }
        // A fault's round is on record from before the fault too.
        Span then = Span.at(lately, from).orElse(lately.get(0));
        List<Span> since = lately.subList(lately.indexOf(then), lately.size());
        double now = snapshot.reading().ones();
        double lowest =
                since.stream().mapToDouble(span -> span.low(column)).min().orElseThrow();
        double highest =
                since.stream().mapToDouble(span -> span.high(column)).max().orElseThrow();
        // The eye takes in the whole curve, so a late move is only named if it does not go against that.
        Span origin = Span.at(snapshot.spans(), Faults.origin(snapshot)).orElse(then);
        double gained = now - Math.max(origin.low(column), Math.min(origin.high(column), now));
        if (now > then.high(column) + GAIN && now >= highest && gained > -GAIN) {
            return Reason.Trend.ONE_GAINS;
        }
        if (now < then.low(column) - GAIN && now <= lowest && gained < GAIN) {
            return Reason.Trend.ZERO_GAINS;
        }
        if (Math.abs(gained) > 3 * GAIN) {
            return gained > 0 ? Reason.Trend.ONE_HAS_GAINED : Reason.Trend.ZERO_HAS_GAINED;
        }
        return highest - lowest < GAIN ? Reason.Trend.STILL : Reason.Trend.UNCLEAR;
    }
}
