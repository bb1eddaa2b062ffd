package org.clockwheel.ui.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Settings;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.controls.DryRun;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.setup.Setups;

/**
 * Turns a draft into a setup like the one on the stage, and plays its first rounds out of sight. A mistake that shows
 * there is then reported in the editor, and never costs the open run. Any thread may use it.
 */
record Rehearsal(String name, String text, String origin, Scene stage) {
    private static final int MOST_AGENTS = 2000;
    private static final int ROUNDS = 60;

    /** The draft's setup, or else why there is none. */
    record Outcome(Optional<Setup> setup, String mistake, OptionalInt line) {}

    static Rehearsal of(RuleDraft draft, Scene stage) {
        return new Rehearsal(draft.name.get(), draft.text.get(), draft.origin, stage);
    }

    /** While the user types, a large population is only tried in small. */
    Outcome play(boolean atFullSize) {
        try {
            Setup setup = Session.check(setupOf(RuleFile.of(name, text).entry()));
            boolean small = setup.agents() <= MOST_AGENTS;
            DryRun.play(Run.of(small || atFullSize ? setup : smaller(setup)), ROUNDS);
            return new Outcome(Optional.of(setup), "", OptionalInt.empty());
        } catch (BadInputException refusal) {
            return new Outcome(
                    Optional.empty(),
                    Objects.toString(refusal.getMessage()),
                    Mistake.lineOf(refusal, RuleFile.nameIn(name)));
        }
    }

    private static Setup smaller(Setup setup) {
        try {
            return setup.with(Settings.AGENTS.key(), Integer.toString(MOST_AGENTS));
        } catch (BadInputException needsItsSize) {
            return setup;
        }
    }

    private List<Setup> lanes() {
        return Lists.join(List.of(stage.run().setup()), stage.race());
    }

    private boolean isEarlierVersion(Setup lane) {
        return lane.entry().name().equals(RuleFile.nameIn(name));
    }

    /** A copy or a new version keeps the settings that still make sense. Another rule keeps only the agents and the seed. */
    private Setup setupOf(Entry entry) {
        Setup first = stage.run().setup();
        Map<String, String> plain = Setups.settingsLike(first, entry);
        Map<String, String> carried = new HashMap<>();
        lanes().stream()
                .filter(this::isEarlierVersion)
                .findFirst()
                .or(() -> Optional.of(first).filter(old -> old.entry().name().equals(origin)))
                .ifPresent(old -> {
                    Map<String, String> chosen = new HashMap<>(old.essentials());
                    old.entry()
                            .sources()
                            .ifPresent(keys -> Stream.of(keys.ones(), keys.zeros())
                                    .forEach(count -> chosen.put(count.key(), old.valueOf(count.key()))));
                    Setup.parametersOf(entry)
                            .forEach(setting -> chosen.forEach((key, value) -> {
                                if (Names.same(key, setting.key())) {
                                    carried.put(setting.key(), value);
                                }
                            }));
                });
        carried.putAll(plain);
        try {
            return Setup.parse(carried);
        } catch (BadInputException noLongerFits) {
            return Setup.parse(plain);
        }
    }

    /** In a race, the new version takes the old one's lane. */
    Scenario scenarioWith(Setup setup) {
        List<Setup> lanes = new ArrayList<>(lanes());
        OptionalInt lane = IntStream.range(0, lanes.size())
                .filter(index -> isEarlierVersion(lanes.get(index)))
                .findFirst();
        if (lane.isEmpty()) {
            return Scenario.of(setup);
        }
        lanes.set(lane.getAsInt(), setup);
        return new Scenario("", Run.of(lanes.get(0)), 0, List.of(), lanes.subList(1, lanes.size()));
    }

    boolean isOnStage() {
        return lanes().stream().anyMatch(this::isEarlierVersion);
    }

    /** Whether it is a new version of a rule on the stage, or a copy of it. */
    boolean continuesTheStage() {
        return isOnStage() || stage.run().setup().entry().name().equals(origin);
    }
}
