package org.clockwheel.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.text.Names;

/** Draws setups and faults of every kind from a seed, so that a failure can be named by that seed and replayed. */
public final class RandomRuns {
    private final SplittableRandom random;

    public RandomRuns(long seed) {
        random = new SplittableRandom(seed);
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Any protocol, with any model, start and constants, and sometimes with Byzantine agents. */
    public Setup setup(int mostAgents) {
        Entry entry = oneOf(Catalogue.entries());
        int agents = 2 + below(mostAgents - 1);
        return varied(Runs.setup(entry.name() + " agents=" + agents + " seed=" + below(1_000_000)));
    }

    /** The same protocol and agents, with any other settings. */
    public Setup varied(Setup setup) {
        Entry entry = setup.entry();
        Map<String, String> changes = new HashMap<>();
        changes.put(
                "modulus",
                entry.name().contains("clock")
                        ? oneOf(List.of("2", "3", "7", "16", "60", "1000", "2^32", "4294967295"))
                        : "2^" + (1 + below(32)));
        changes.put("gamma", oneOf(List.of("1", "3")));
        changes.put("gamma-phase", oneOf(List.of("1", "2", "20")));
        changes.put("variant", oneOf(List.of("majority", "min")));
        changes.put("model", oneOf(List.of("pull", "pull", "bit")));
        changes.put("emul", oneOf(List.of("0", "0", "1", "2")));
        changes.put("start", Names.of(oneOf(Start.suiting(setup.protocol()))));
        changes.put("byzantine", oneOf(List.of("0", "0", "0", "0", "1", "2")));
        changes.put("strategy", Names.of(oneOf(List.of(Strategy.values()))));
        changes.put("tolerance", oneOf(List.of("0", "0", "0.1")));
        changes.put("garble", oneOf(List.of("0", "0", "0", "0", "0", "0.002", "0.3")));
        changes.put("network", oneOf(List.of("complete", "complete", "complete", "complete", "halves", "grid")));
        changes.put("mix", oneOf(List.of("0", "0", "0.2", "1")));
        changes.put("sleep", oneOf(List.of("0", "0", "0", "0", "0", "0.002", "0.3")));
        changes.put("one-bit", setup.seed() % 4 == 0 ? "yes" : "no");
        changes.keySet()
                .retainAll(
                        Setup.parametersOf(entry).stream().map(Parameter::key).toList());
        return setup.with(changes);
    }

    public Run run(int mostAgents, int mostFaults, int lastRound) {
        return run(setup(mostAgents), mostFaults, lastRound);
    }

    public Run run(Setup setup, int mostFaults, int lastRound) {
        return new Run(
                setup,
                Stream.generate(() -> fault(setup, below(lastRound + 1), List.of(Attack.Kind.values())))
                        .limit(below(mostFaults + 1))
                        .toList());
    }

    public Fault fault(Setup setup, long round, List<Attack.Kind> kinds) {
        Protocol protocol = setup.protocol();
        Attack.Kind kind =
                oneOf(kinds.stream().filter(each -> each.suits(protocol)).toList());
        Register register =
                kind.nameKey().equals("layer") ? oneOf(protocol.layers()).register() : oneOf(protocol.registers());
        Attack attack = switch (kind) {
            case SCRAMBLE_LAYER -> new Attack(kind, register.name(), 0);
            case SHIFT, SET -> new Attack(kind, register.name(), random.nextLong(register.range()));
            case COPY -> new Attack(kind, "", below(setup.agents()));
            case MAKE_SOURCE, NOISE -> new Attack(kind, "", below(2));
            case CUT, MIX -> Attack.withChance(kind, oneOf(List.of(0.0, 0.0, 0.3, 1.0)));
            case GARBLE, SLEEP -> Attack.withChance(kind, oneOf(List.of(0.0, 0.0, 0.01, 1.0)));
            case MAKE_BYZANTINE -> new Attack(kind, Names.of(oneOf(List.of(Strategy.values()))), 0);
            default -> Attack.of(kind);
        };
        if (!kind.hasTarget()) {
            return new Fault(round, attack, Target.EVERYONE);
        }
        if (kind == Attack.Kind.CUT) {
            return new Fault(
                    round,
                    attack,
                    oneOf(List.of(
                            new Target.Count(1 + below(setup.agents() - 1)),
                            new Target.Listed(AgentSet.parse("0-" + below(setup.agents() - 1))))));
        }
        List<Target> targets = new ArrayList<>(List.of(
                Target.EVERYONE,
                new Target.Share(below(101) / 100.0),
                new Target.Count(below(setup.agents())),
                new Target.Listed(agents(setup))));
        if (kind == Attack.Kind.SHIFT) {
            targets.add(new Target.Sector(
                    register.name(), random.nextLong(register.range()), 1 + random.nextLong(register.range())));
        }
        return new Fault(round, attack, oneOf(targets));
    }

    public AgentSet agents(Setup setup) {
        BitSet agents = new BitSet();
        random.ints(1 + below(8), 0, setup.agents()).forEach(agents::set);
        return AgentSet.of(agents);
    }

    /** Saves a run where a developer will find it, and gives the command that replays it. */
    public static String replayCommand(Run run) {
        Path file = Path.of(
                "target",
                "failed-" + run.setup().entry().name() + "-" + run.setup().seed() + ".json");
        ScenarioFile.write(file, new Scenario("", run, 0, List.of()));
        return "java -jar target/clockwheel.jar run " + file;
    }
}
