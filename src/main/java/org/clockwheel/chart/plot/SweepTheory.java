package org.clockwheel.chart.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.OneBitChain;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.internal.MixThreshold;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.network.Topology;
import org.clockwheel.text.Words;
import org.jfree.data.xy.XYSeries;

/** What theory has to set beside a line of a sweep: the paper's bound with a fitted constant, and any exact mean. */
final class SweepTheory {
    private static final Map<Setup, OptionalDouble> EXACT_MEANS = new ConcurrentHashMap<>();

    private static final Map<List<Object>, Overlay> RESTING = new ConcurrentHashMap<>();
    private static final int CURVE_STEPS = 128;

    /** Points to draw, and their name in the legend. */
    record Overlay(String label, XYSeries points) {}

    private SweepTheory() {}

    /** The bound times the one constant that fits the medians best, on a logarithmic scale. */
    static Optional<Overlay> fit(SweepLayout layout, List<Sample> line) {
        List<Sample> usable = line.stream()
                .filter(sample -> !sample.trials().isEmpty()
                        && sample.rounds().middle() > 0
                        && Double.isFinite(sample.rounds().middle()))
                .toList();
        return line.get(0)
                .point()
                .setup()
                .entry()
                .growth()
                .filter(growth -> !line.get(0).point().setup().isFramed() && !hasNetwork(line))
                .filter(growth -> usable.size() >= 3
                        && (layout.axis().equals("agents")
                                || (layout.axis().equals("modulus") && growth.powerOfLogT() > 0)))
                .map(growth -> {
                    ToDoubleFunction<Sample> bound =
                            sample -> growth.at((double) sample.point().setup().get(Settings.AGENTS), (double)
                                    sample.point().setup().protocol().outputs());
                    double constant = Math.exp(usable.stream()
                            .mapToDouble(sample -> Math.log(sample.rounds().middle() / bound.applyAsDouble(sample)))
                            .average()
                            .orElseThrow());
                    return new Overlay(
                            "fit of c · " + growth,
                            series(layout, line, sample -> constant * bound.applyAsDouble(sample)));
                });
    }

    static Optional<Overlay> exactMeans(SweepLayout layout, List<Sample> line, boolean solve) {
        List<Sample> solved = line.stream()
                .filter(sample -> exactMean(sample.point().setup(), solve).isPresent())
                .toList();
        XYSeries points = series(
                layout,
                solved,
                sample -> exactMean(sample.point().setup(), solve).orElseThrow());
        return solved.isEmpty() ? Optional.empty() : Optional.of(new Overlay("exact mean of the chain", points));
    }

    /** For a rule on one bit that is swept over garbling, the agreement at which an infinite population comes to rest. */
    static Optional<Overlay> restingAgreement(SweepLayout layout, List<Sample> line) {
        Setup setup = line.get(0).point().setup();
        if (layout.measure() != Measure.AGREEMENT
                || !layout.axis().equals(Setup.GARBLE.key())
                || OneBitChain.of(setup).isEmpty()) {
            return Optional.empty();
        }
        double from = layout.x(line.get(0));
        double to = layout.x(line.get(line.size() - 1));
        return Optional.of(RESTING.computeIfAbsent(List.of(setup.with(Setup.SEED.key(), "0"), to), unsolved -> {
            XYSeries curve = new XYSeries("overlay");
            for (int step = 0; step <= CURVE_STEPS; step++) {
                double garble = Math.min(to, from + (to - from) * step / CURVE_STEPS);
                double ones = OneBitChain.of(setup.with(Setup.GARBLE.key(), Words.decimal(garble)))
                        .orElseThrow()
                        .restingShare();
                curve.add(garble, Math.max(ones, 1 - ones));
            }
            return new Overlay("theory, for infinitely many agents", curve);
        }));
    }

    static boolean hasNetwork(List<Sample> line) {
        return line.stream()
                .anyMatch(sample -> !sample.point().setup().channel().network().isUniform());
    }

    /** For two halves that are swept over their mix, an upright line where infinitely many agents would merge. */
    static Optional<Overlay> threshold(SweepLayout layout, List<Sample> line) {
        Setup setup = line.get(0).point().setup();
        if (layout.measure() != Measure.AGREEMENT
                || !layout.axis().equals(Setup.MIX.key())
                || !layout.axisIsShare()
                || setup.get(Setup.NETWORK) != Topology.HALVES) {
            return Optional.empty();
        }
        return MixThreshold.of(setup, 0.5).stream()
                .mapToObj(mix -> {
                    XYSeries upright = new XYSeries("overlay");
                    upright.add(mix, 0);
                    upright.add(mix, 1);
                    return new Overlay("threshold " + Words.decimal(Math.round(1000 * mix) / 1000.0), upright);
                })
                .findFirst();
    }

    static XYSeries series(SweepLayout layout, List<Sample> samples, ToDoubleFunction<Sample> height) {
        XYSeries series = new XYSeries("overlay");
        samples.forEach(sample -> series.add(layout.x(sample), height.applyAsDouble(sample)));
        return series;
    }
    /** Unless asked to solve the chain, it only gives a mean that is known already. */
    static OptionalDouble exactMean(Setup setup, boolean solve) {
        Optional<OneBitChain> chain = OneBitChain.of(setup);
        if (chain.isEmpty()) {
            return OptionalDouble.empty();
        }
        Setup key = setup.with(Setup.SEED.key(), "0");
        return solve
                ? EXACT_MEANS.computeIfAbsent(key, unsolved -> chain.get().meanRounds())
                : EXACT_MEANS.getOrDefault(key, OptionalDouble.empty());
    }
}
