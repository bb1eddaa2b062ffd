package org.clockwheel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;

/** Shorthand for the runs that tests need. */
public final class Runs {
    private Runs() {}

    /** Reads "syn-clock agents=200 seed=4". The seed is 1 unless given. */
    public static Setup setup(String words) {
        return Setup.parse(settings(words));
    }

    public static Map<String, String> settings(String words) {
        String[] parts = words.split(" ");
        Map<String, String> settings = new HashMap<>(Map.of("protocol", parts[0], "seed", "1"));
        for (int index = 1; index < parts.length; index++) {
            String[] setting = parts[index].split("=");
            settings.put(setting[0], setting[1]);
        }
        return settings;
    }

    public static Simulation start(String words, Fault... faults) {
        return new Simulation(new Run(setup(words), List.of(faults)));
    }

    public static Simulation at(Run run, long round) {
        Simulation simulation = new Simulation(run);
        while (simulation.round() < round) {
            simulation.step();
        }
        return simulation;
    }

    public static String digestAt(Run run, long round) {
        return at(run, round).population().digest();
    }

    /** The stabilization rounds of seeds 1 to {@code trials}. A trial that does not stabilize fails the test. */
    public static double[] stabilizationRounds(Setup setup, int trials) {
        return IntStream.rangeClosed(1, trials)
                .parallel()
                .mapToObj(seed -> Run.of(setup.with("seed", Integer.toString(seed))))
                .mapToDouble(run -> new Simulation(run)
                        .stabilize(run.defaultRoundLimit())
                        .orElseThrow(() -> new AssertionError("did not stabilize: clockwheel run " + run.setup())))
                .toArray();
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    public static double variance(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
    }

    public static long[] outputs(Simulation simulation) {
        return IntStream.range(0, simulation.population().size())
                .mapToLong(simulation.population().outputs())
                .toArray();
    }

    public static Stream<String> protocolNames() {
        return Catalogue.entries().stream().map(Entry::name);
    }
}
