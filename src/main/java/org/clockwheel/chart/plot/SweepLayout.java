package org.clockwheel.chart.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.Words;

/**
 * How a sweep's points are arranged in a chart: one setting along the axis, and a line for each mix of the others.
 *
 * @param axis the key along the axis; if its values are not numbers, the points simply stand side by side
 */
public record SweepLayout(Results results, Measure measure, String axis) {
    private static final int FEWEST_TRIALS_FOR_A_BAND = 10;

    /** The first numeric setting that varies, unless one is asked for. */
    public static SweepLayout of(Results results, Measure measure, Optional<String> wanted) {
        List<String> axes = axes(results.sweep());
        return new SweepLayout(results, measure, wanted.filter(axes::contains).orElse(axes.get(0)));
    }

    /** What could go along the axis. */
    public static List<String> axes(Sweep sweep) {
        List<String> numeric = Lists.join(sweep.varied(), List.of(Sweep.MESSAGE_BITS)).stream()
                .filter(key -> !key.equals(Setup.SEED.key()) && !key.equals(Sweep.MAX_CYCLES))
                .filter(key -> sweep.points().stream()
                        .allMatch(point -> point.valueOf(key).matches("[\\d.]+")))
                .filter(key -> sweep.points().stream()
                                .map(point -> point.valueOf(key))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        boolean onlyBits = numeric.isEmpty() || numeric.equals(List.of(Sweep.MESSAGE_BITS));
        return onlyBits ? Lists.join(List.of(Setup.PROTOCOL), numeric) : numeric;
    }

    /** Such as "Rounds to stabilize against agents, n". */
    public String title() {
        String label = labelOf(axis);
        return measure.label() + " against " + Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }

    /** What a point and its band mean. */
    public String band() {
        if (!hasBands()) {
            return "the median of " + Words.count(results.sweep().trials(), "run");
        }
        return hasOnlyPoints() && measure != Measure.SUCCESS
                ? "median, with a bar from the 10 % to the 90 % quantile"
                : measure.band();
    }

    /** The 10 % and 90 % quantiles of a few trials would only be their least and greatest. */
    boolean hasBands() {
        return measure == Measure.SUCCESS || results.sweep().trials() >= FEWEST_TRIALS_FOR_A_BAND;
    }

    /** No message has a size between those that a compiler gives, so no line may join them. */
    boolean hasOnlyPoints() {
        return sideBySide() || axis.equals(Sweep.MESSAGE_BITS);
    }

    boolean axisIsShare() {
        return results.sweep().commonSettings().stream()
                .anyMatch(setting -> setting.has(CommonSetting.Trait.SHARE)
                        && results.sweep().keyOf(setting).equals(axis));
    }

    boolean sideBySide() {
        return axis.equals(Setup.PROTOCOL);
    }

    double x(Sample sample) {
        return sideBySide()
                ? results.sweep().points().indexOf(sample.point())
                : Double.parseDouble(sample.point().valueOf(axis));
    }

    /** The lines by name, each with its points from left to right. */
    Map<String, List<Sample>> lines() {
        Map<String, List<Sample>> lines = new LinkedHashMap<>();
        // The compilers are what moves a protocol along the axis of message bits.
        List<String> moving =
                axis.equals(Sweep.MESSAGE_BITS) ? List.of(Setup.EMUL.key(), Setup.ONE_BIT.key()) : List.of(axis);
        String compiled = axis.equals(Sweep.MESSAGE_BITS)
                        && moving.stream().anyMatch(results.sweep().varied()::contains)
                ? ", compiled to each size"
                : "";
        results.samples()
                .forEach(sample -> lines.computeIfAbsent(
                                nameOf(sample.point(), sideBySide() ? List.of() : moving) + compiled,
                                name -> new ArrayList<>())
                        .add(sample));
        lines.values().forEach(line -> line.sort(Comparator.comparingDouble(this::x)));
        return lines;
    }

    /** A point by all that sets it apart. */
    public String nameOf(Point point) {
        return nameOf(point, List.of());
    }

    private String nameOf(Point point, List<String> without) {
        return Stream.concat(
                        Stream.of(titleOf(point.setup().entry())),
                        results.sweep().varied().stream()
                                .filter(key -> !key.equals(Setup.PROTOCOL)
                                        && !without.contains(key)
                                        && !point.valueOf(key).isEmpty())
                                .map(key -> (key.equals(Sweep.MAX_CYCLES) ? Sweep.MAX_ROUNDS : key) + " = "
                                        + spelled(point.valueOf(key))))
                .collect(Collectors.joining(", "));
    }

    /** Two rule files may have one title, as a rule and its mended copy do. */
    private String titleOf(Entry entry) {
        boolean shared = results.sweep().points().stream()
                .map(point -> point.setup().entry())
                .anyMatch(other -> !other.name().equals(entry.name())
                        && other.card().title().equals(entry.card().title()));
        return shared ? entry.name() : entry.card().title();
    }

    private static String spelled(String value) {
        return value.matches("\\d{1,18}") ? Words.number(Long.parseLong(value)) : value;
    }

    /** What a key is called on an axis or in a form. */
    public static String labelOf(String key) {
        return Setup.allParameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .map(parameter -> parameter.equals(Setup.CORRUPT) ? "Share scrambled" : parameter.label())
                .findFirst()
                .orElse(Words.capitalized(key.replace('-', ' ')));
    }
}
