package org.clockwheel.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Relay;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;

/**
 * One row of the cascade: something that the rows below it need.
 *
 * @param index which layer, bit, gauge or register it is
 * @param sampled whether its column is one of the {@link Evidence}, and not of the readings of every round
 */
public record Row(Kind kind, int index, Shows shows, boolean sampled, int column) {
    private static final double CLEAR_LEAD = 0.6;

    /** What the row is about. */
    public enum Kind {
        COUNTER,
        BIT,
        PHASE,
        SOURCES,
        SPEAKERS,
        GAUGE,
        REGISTER,
        OUTPUT
    }

    /** What its column holds. */
    public enum Shows {
        /** The share that holds the commonest value. */
        AGREEMENT,
        /** The share that holds 1. */
        OPINIONS,
        /** The share in each band of values, in a column each. */
        VALUES,
        /** The share that is in some state. */
        SHARE,
        /** The kind of phase, or −1 while most agents differ on the time. */
        PHASES
    }

    /** From the fastest counter to the output, as the protocol describes them. */
    public static List<Row> allOf(Snapshot snapshot, boolean withIgnored) {
        Protocol protocol = snapshot.protocol();
        Reading.Columns readings = new Reading.Columns(protocol.layers().size());
        Evidence.RuleColumns rule = Evidence.RuleColumns.of(protocol.layers());
        List<Row> rows = counters(snapshot, withIgnored);
        if (protocol.schedule().isPresent()) {
            rows.add(new Row(Kind.PHASE, 0, Shows.PHASES, false, readings.phaseKind()));
        }
        if (snapshot.verdict().sources().total() > 0) {
            rows.add(new Row(Kind.SOURCES, 0, Shows.OPINIONS, true, rule.sources()));
        }
        if (protocol.spreading().isPresent()) {
            rows.add(new Row(Kind.SPEAKERS, 0, Shows.OPINIONS, true, rule.speakers()));
        } else {
            IntStream.range(0, protocol.gauges().size())
                    .forEach(gauge -> rows.add(new Row(Kind.GAUGE, gauge, Shows.SHARE, false, readings.gauge(gauge))));
        }
        List<Register> registers = Evidence.RuleColumns.registersOf(protocol);
        for (int index = 0; index < registers.size(); index++) {
            Shows shows = registers.get(index).range() == 2 ? Shows.SHARE : Shows.AGREEMENT;
            rows.add(new Row(Kind.REGISTER, index, shows, true, rule.register(index)));
        }
        rows.add(
                ValueBands.of(protocol).exist()
                        ? new Row(Kind.OUTPUT, 0, Shows.VALUES, true, rule.band(0))
                        : protocol.goal() == Goal.CLOCK
                                ? new Row(Kind.OUTPUT, 0, Shows.AGREEMENT, false, readings.output())
                                : new Row(Kind.OUTPUT, 0, Shows.OPINIONS, false, readings.ones()));
        return rows;
    }

    /** A clock that is one counter gets a row for each bit. A handed clock has nothing to show until it is attacked. */
    private static List<Row> counters(Snapshot snapshot, boolean withIgnored) {
        Protocol protocol = snapshot.protocol();
        List<Layer> layers = protocol.layers();
        List<Evidence.Columns> columns = Evidence.Columns.of(layers);
        List<Row> rows = new ArrayList<>();
        if (protocol.goal() == Goal.CLOCK
                && layers.size() == 1
                && protocol.relay().flatMap(Relay::line).isEmpty()
                && layers.get(0).register().range() == protocol.outputs()) {
            IntStream.range(0, columns.get(0).bits())
                    .forEach(bit -> rows.add(new Row(
                            Kind.BIT, bit, Shows.AGREEMENT, true, columns.get(0).bit(bit))));
            return rows;
        }
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            boolean whole = layer.live().equals(layer.register());
            boolean matters = layer.handed()
                    ? !snapshot.tableau().face().digits().get(index).agreed()
                    : layer.reachesOutput();
            if (matters || withIgnored) {
                rows.add(new Row(
                        Kind.COUNTER,
                        index,
                        Shows.AGREEMENT,
                        !whole,
                        whole ? index : columns.get(index).agreement()));
            }
        }
        return rows;
    }

    /** The counters or bits that are meant to agree, fastest first. Nothing says that of a rule file's own. */
    static List<Row> meantToAgree(Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        return counters(snapshot, false).stream()
                .filter(row -> !(row.kind == Kind.BIT
                                ? Optional.of(Level.main(protocol))
                                : Level.owning(
                                        protocol,
                                        protocol.layers().get(row.index).register()))
                        .map(level -> level.guide().isCode())
                        .orElse(false))
                .toList();
    }

    /** The counters or bits that are meant to agree and do not. Everything waits for the first. */
    public static List<Row> differing(Snapshot snapshot) {
        return meantToAgree(snapshot).stream()
                .filter(row -> !row.agreed(snapshot))
                .toList();
    }

    /** The counter that slower ones are waiting for, if there are several; or −1. */
    public static int awaitedLayer(Snapshot snapshot) {
        return differing(snapshot).stream()
                .filter(row ->
                        row.kind == Kind.COUNTER && meantToAgree(snapshot).size() > 1)
                .mapToInt(Row::index)
                .findFirst()
                .orElse(-1);
    }

    public List<Span> history(Snapshot snapshot) {
        return sampled ? snapshot.evidence().counters() : snapshot.spans();
    }

    /** Its column at the round on screen. */
    public double now(Snapshot snapshot) {
        if (kind == Kind.COUNTER) {
            return snapshot.tableau().face().digits().get(index).share();
        }
        return sampled
                ? snapshot.evidence().now().map(span -> span.low(column)).orElse(0.0)
                : snapshot.reading().row()[column];
    }

    /** For opinions, the share that holds 0 now. */
    public double zeros(Snapshot snapshot) {
        return kind == Kind.OUTPUT
                ? 1 - now(snapshot)
                : snapshot.evidence().now().map(span -> span.low(column + 1)).orElse(0.0);
    }

    /** For opinions, whether most agents hold one. */
    boolean areMost(Snapshot snapshot) {
        return now(snapshot) + zeros(snapshot) > 0.5;
    }

    /** For opinions, the bit that is clearly ahead among those that hold one. */
    public OptionalLong leader(Snapshot snapshot) {
        double ones = now(snapshot);
        double zeros = zeros(snapshot);
        return Math.max(ones, zeros) > CLEAR_LEAD * (ones + zeros)
                ? OptionalLong.of(ones > zeros ? 1 : 0)
                : OptionalLong.empty();
    }

    /** Whether the agents agree on it now, within the setup's tolerance. */
    public boolean agreed(Snapshot snapshot) {
        return switch (kind) {
            case COUNTER -> snapshot.tableau().face().digits().get(index).agreed();
            case OUTPUT -> snapshot.verdict().stability().legal();
            default ->
                now(snapshot) == 1
                        || (kind == Kind.BIT && snapshot.verdict().stability().legal());
        };
    }
}
