package org.clockwheel.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.chart.internal.Lenses;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/**
 * What a caption puts on the stage. Its parts are internal types, so other programs should use {@link #parse}.
 *
 * @param show one or two pictures, or none for the overview
 * @param agent the agent that is pointed at, and the level of its exchange
 * @param counter the layer that is pointed at
 * @param range the rounds that the charts show
 * @param experiment a sweep whose chart takes the place of the pictures
 */
public record Direction(
        List<Picture> show,
        Lens colour,
        Optional<Focus> agent,
        OptionalInt counter,
        Optional<Rounds> range,
        Optional<SweepLayout> experiment) {
    public static final Direction NONE = new Direction(
            List.of(), Lens.AUTO, Optional.empty(), OptionalInt.empty(), Optional.empty(), Optional.empty());

    public static final String SHOW = "show";
    public static final String COLOUR = "colour";
    public static final String AGENT = "agent";
    public static final String LEVEL = "level";
    public static final String COUNTER = "counter";
    public static final String RANGE = "range";

    static final List<String> KEYS = List.of(SHOW, COLOUR, AGENT, LEVEL, COUNTER, RANGE);

    /** Reads it as typed, by key. A problem names its key. */
    public static Direction parse(Map<String, String> typed, Scene scene) {
        Setup setup = scene.run().setup();
        Protocol protocol = setup.protocol();
        Optional<Long> agent = read(typed, AGENT, text -> Numbers.whole(text, 0, setup.agents() - 1L));
        Optional<Long> level = read(
                typed,
                LEVEL,
                text -> Numbers.whole(text, 1, Level.allOf(protocol).size()));
        List<Integer> layers =
                IntStream.range(0, protocol.layers().size()).boxed().toList();
        return new Direction(
                read(typed, SHOW, text -> pictures(text, scene)).orElse(List.of()),
                read(
                                typed,
                                COLOUR,
                                text -> Names.choose(
                                        COLOUR, text, Lenses.of(protocol), lens -> Lenses.keyOf(lens, protocol)))
                        .orElse(Lens.AUTO),
                agent.or(() -> level.map(any -> 0L))
                        .map(number ->
                                new Focus(number.intValue(), level.orElse(1L).intValue() - 1)),
                read(
                                typed,
                                COUNTER,
                                text -> Names.choose(
                                        COUNTER,
                                        text,
                                        layers,
                                        layer -> protocol.layers()
                                                .get(layer)
                                                .register()
                                                .name()))
                        .stream()
                        .mapToInt(Integer::intValue)
                        .findFirst(),
                read(typed, RANGE, Direction::rounds),
                Optional.empty());
    }

    private static <T> Optional<T> read(Map<String, String> typed, String key, Function<String, T> reader) {
        return Optional.ofNullable(typed.get(key))
                .filter(text -> !text.isBlank())
                .map(text -> BadInputException.about(key, () -> reader.apply(text)));
    }

    private static List<Picture> pictures(String text, Scene scene) {
        List<Picture> suitable =
                Picture.allFor(scene.run().setup().protocol(), !scene.race().isEmpty());
        List<Picture> chosen = Stream.of(text.split(",", -1))
                .map(name -> Names.choose("picture", name, List.of(Picture.values()), Names::of))
                .distinct()
                .toList();
        if (chosen.size() > 2) {
            throw new BadInputException("a caption shows one or two pictures; give the others a caption of their own");
        }
        for (Picture picture : chosen) {
            if (!suitable.contains(picture)) {
                throw new BadInputException(
                        Words.quoted(Names.of(picture)) + " does not apply to this run; choose from "
                                + suitable.stream().map(Names::of).collect(Collectors.joining(", ")));
            }
            if (chosen.size() == 2 && picture.needsWholeStage(1 + scene.race().size())) {
                throw new BadInputException(Words.quoted(Names.of(picture)) + " needs the whole stage; show it alone");
            }
        }
        return chosen;
    }

    private static Rounds rounds(String text) {
        String[] ends = text.split("\\.\\.|[-–]", -1);
        if (ends.length != 2) {
            throw new BadInputException("give a first and a last round, such as 0-100");
        }
        long first = Numbers.whole(ends[0], 0, Run.LAST_ROUND - 1);
        return new Rounds((double) first, (double) Numbers.whole(ends[1], first + 1, Run.LAST_ROUND), false);
    }

    /** What {@link #parse} reads, without what is left to its default. */
    public Map<String, String> values(Protocol protocol) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put(SHOW, show.stream().map(Names::of).collect(Collectors.joining(", ")));
        values.put(COLOUR, colour.equals(Lens.AUTO) ? "" : Lenses.keyOf(colour, protocol));
        agent.ifPresent(focus -> {
            values.put(AGENT, Integer.toString(focus.agent()));
            values.put(LEVEL, focus.level() == 0 ? "" : Integer.toString(focus.level() + 1));
        });
        counter.ifPresent(layer ->
                values.put(COUNTER, protocol.layers().get(layer).register().name()));
        range.ifPresent(rounds -> values.put(RANGE, Math.round(rounds.first()) + "-" + Math.round(rounds.last())));
        values.values().removeIf(String::isEmpty);
        return values;
    }

    /** The agent that a caption points at on the wheel, where it is followed. */
    public OptionalInt followed() {
        return agent.filter(any -> show.contains(Picture.WHEEL)).stream()
                .mapToInt(Focus::agent)
                .findFirst();
    }

    public Direction with(Optional<SweepLayout> newExperiment) {
        return new Direction(show, colour, agent, counter, range, newExperiment);
    }
}
