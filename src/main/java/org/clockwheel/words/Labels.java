package org.clockwheel.words;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Start;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Hindrance;
import org.clockwheel.story.Proofs;
import org.clockwheel.story.Row;
import org.clockwheel.text.Words;

/** The few words that name things in a picture. */
public final class Labels {
    public static final String NO_PHASE = "clocks differ";

    private Labels() {}

    public static String of(Row row, Protocol protocol) {
        Guide guide = Level.main(protocol).guide();
        return switch (row.kind()) {
            case COUNTER ->
                protocol.layers().get(row.index()).handed()
                        ? "shared clock"
                        : protocol.layers().get(row.index()).register().symbol();
            case BIT -> "bit " + row.index();
            case PHASE -> "phase";
            case SOURCES -> "sources";
            case SPEAKERS -> "speakers";
            case GAUGE -> guide.term(protocol.gauges().get(row.index()).label()).name();
            case REGISTER ->
                Evidence.RuleColumns.registersOf(protocol).get(row.index()).symbol()
                        + (row.shows() == Row.Shows.SHARE ? " = 1" : "");
            case OUTPUT ->
                protocol.goal() == Goal.CLOCK
                        ? "time shown"
                        : protocol.goal() == Goal.CONSENSUS ? "opinions" : "outputs";
        };
    }

    /** The title of a chart of how near a run is to its goal. */
    public static String progress(Snapshot snapshot) {
        return snapshot.tableau().rightBit().isPresent()
                ? "Agents that are right, by round"
                : "Agents that agree, by round";
    }

    /** Such as "20 differ". */
    public static String differ(long agents) {
        return Words.number(agents) + (agents == 1 ? " differs" : " differ");
    }

    /** A tick or a cross to go after a bit, if one of the two is right. */
    public static String mark(long bit, Snapshot snapshot) {
        OptionalLong right = snapshot.tableau().rightBit();
        return right.isEmpty() ? "" : right.getAsLong() == bit ? " ✓" : " ✗";
    }

    /** A row at a round. Where rounds were merged it is their range, and where they were skipped, the last one measured. */
    public static String reading(Row row, Span span, long round, Protocol protocol) {
        double low = span.low(row.column());
        double high = span.high(row.column());
        String share = (span.last() < round ? "about " : "")
                + (Words.percent(low).equals(Words.percent(high)) ? "" : Words.percent(low) + " to ")
                + Words.percent(high);
        return of(row, protocol) + ":  "
                + switch (row.shows()) {
                    case AGREEMENT -> share + " agree";
                    case OPINIONS -> share + " hold 1";
                    case VALUES -> commonestBand(row, span, ValueBands.of(protocol));
                    case SHARE -> share;
                    case PHASES -> low < 0 ? NO_PHASE : phase((int) high, protocol);
                };
    }

    private static String commonestBand(Row row, Span span, ValueBands bands) {
        int band = IntStream.range(0, bands.count())
                .boxed()
                .max(Comparator.comparingDouble(each -> span.low(row.column() + each)))
                .orElseThrow();
        return Words.percent(span.low(row.column() + band)) + " hold " + bands.name(band);
    }

    /** What goes before a counter's name: how it compares with the fastest. */
    public static String pace(Row counter, boolean isFirst, Protocol protocol) {
        if (isFirst || protocol.guide().isCode()) {
            return "counter ";
        }
        return Words.number(protocol.layers().get(counter.index()).roundsPerStep()) + "× slower ";
    }

    /** What an agent's clock tells it in an exchange, if it reads one. */
    public static Optional<String> situation(Encounter encounter, Protocol protocol) {
        Level level = encounter.level();
        return encounter.time().stream()
                .mapToObj(time -> {
                    if (level.protocol().schedule().isEmpty()) {
                        return encounter.votedBit() < 0
                                ? "no bit has its turn"
                                : "bit " + encounter.votedBit() + " has its turn";
                    }
                    return level.guide().isCode()
                            ? "me.time is " + Words.number(time)
                            : "time " + Words.number(time) + ": "
                                    + phase(
                                            level.protocol()
                                                    .schedule()
                                                    .get()
                                                    .at(time)
                                                    .kind(),
                                            protocol);
                })
                .findFirst();
    }

    public static String value(Register register, long value) {
        boolean isFlag = register.range() == 2 && register.role() == Register.Role.CONFIDENCE;
        return isFlag
                ? value == 1 ? "yes" : "no"
                : Words.number(register.role() == Register.Role.INPUT ? value - 1 : value);
    }

    public static List<String> lemmas(Proofs.Spread facts) {
        return List.of(
                facts.multiply() ? "Speakers multiply" : "The speakers",
                facts.leadHolds() ? "Their lead holds" : "What they say",
                facts.pollIsRight() ? "The poll finds the majority" : "The last poll");
    }

    public static String phase(int kind, Protocol protocol) {
        return Level.main(protocol)
                .guide()
                .term(protocol.schedule().orElseThrow().kinds().get(kind))
                .name();
    }

    public static String of(Hindrance hindrance) {
        long agents = Math.round(hindrance.amount());
        return switch (hindrance.kind()) {
            case NOISE -> Words.count(agents, "agent") + " scrambled each round";
            case GARBLE -> Words.exactPercent(hindrance.amount()) + " of bits garbled";
            case SLEEP -> Words.exactPercent(hindrance.amount()) + " of rounds missed";
            case LIARS -> Words.count(agents, "liar");
            case PARTED_BITS -> "bits from different agents";
            case OPPOSED_SOURCES -> "opposed sources";
        };
    }

    public static String of(Start start) {
        return switch (start) {
            case RANDOM -> "scrambled";
            case SYNCHRONIZED -> "in step";
            case SPLIT -> "in two opposite camps";
            case WRONG -> "sure of the wrong bit";
            case CLEAN -> "uninformed";
        };
    }

    /** The start, as a mark on the cascade. */
    public static String beginning(Setup setup) {
        String start = switch (setup.get(Setup.START)) {
            case RANDOM -> "scrambled";
            case SYNCHRONIZED -> "agreed";
            case SPLIT -> "split";
            case WRONG -> "wrong";
            case CLEAN -> "uninformed";
        };
        double scrambled = setup.get(Setup.CORRUPT);
        return scrambled == 0 || setup.get(Setup.START) == Start.RANDOM
                ? start + " start"
                : Words.percent(scrambled) + " scrambled";
    }

    /** A line under a lane's name. */
    public static String messages(Snapshot race, int lane) {
        Protocol protocol = race.lanes().get(lane).protocol();
        boolean oneRule = race.lanes().stream()
                        .map(each -> each.setup().entry())
                        .distinct()
                        .count()
                == 1;
        if (oneRule && race.lanes().stream().anyMatch(each -> each.protocol().slowdown() > 1)) {
            return protocol.slowdown() == 1 ? "sent whole" : "over " + Words.count(protocol.slowdown(), "round");
        }
        return Words.count(protocol.messageBits(), "bit");
    }

    /** A lane's protocol, or else the first thing that sets it apart from the other lanes of that protocol. */
    public static String lane(Snapshot race, int lane) {
        List<Setup> setups = race.lanes().stream().map(Snapshot::setup).toList();
        Setup setup = setups.get(lane);
        String title = setup.entry().card().title();
        List<Setup> namesakes = setups.stream()
                .filter(other -> other.entry().card().title().equals(title))
                .toList();
        if (namesakes.size() < setups.size() || setups.size() == 1) {
            return setup.title();
        }
        if (distinct(setups, each -> each.entry().name())) {
            return setup.entry().name();
        }
        if (distinct(setups, each -> each.protocol().messageBits())) {
            return Words.count(setup.protocol().messageBits(), "bit");
        }
        return Setup.parametersOf(setup.entry()).stream()
                .map(Parameter::key)
                .filter(key ->
                        setups.stream().anyMatch(other -> !other.valueOf(key).equals(setup.valueOf(key))))
                .map(key -> key + " " + setup.valueOf(key))
                .findFirst()
                .orElse("Lane " + (lane + 1));
    }

    /** What a line of the race's chart is called. Of many lanes, the names would crowd it. */
    public static String laneInChart(Snapshot race, int lane) {
        return race.lanes().size() > 2 ? String.valueOf((char) ('A' + lane)) : lane(race, lane);
    }

    public static String laneHead(Snapshot race, int lane) {
        return (race.lanes().size() > 2 ? laneInChart(race, lane) + "  " : "") + lane(race, lane);
    }

    private static boolean distinct(List<Setup> setups, Function<Setup, Object> trait) {
        return setups.stream().map(trait).distinct().count() == setups.size();
    }
}
