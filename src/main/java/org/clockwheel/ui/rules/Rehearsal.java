package org.clockwheel.ui.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 *
 * @param versions those of the stage's rules that came from this draft, under whatever name
 */
record Rehearsal(String name, String text, String origin, Scene stage, List<Entry> versions) {
    private static final int MOST_AGENTS = 2000;
    private static final int ROUNDS = 60;

    /** What came of it. */
    sealed interface Outcome {}

    /** The draft's setup, and how far it was tried. */
    record Passed(Setup setup, int rounds, int agents) implements Outcome {}

    /** Why the draft cannot run, and the mistake in its text if that is the reason. */
    record Refused(BadInputException refusal, Optional<Mistake> mistake) implements Outcome {
        static Refused of(BadInputException refusal, String name) {
            return new Refused(refusal, Mistake.behind(refusal, RuleFile.nameIn(name)));
        }
    }

    static Rehearsal of(RuleDraft draft, Scene stage) {
        return new Rehearsal(
                draft.name(),
                draft.text(),
                draft.origin,
                stage,
                lanesOf(stage).stream()
                        .map(Setup::entry)
                        .filter(draft.document::hadVersion)
                        .toList());
    }

    /** A large population is tried in small. Before it is run, it also gets its first round at full size. */
    Outcome play(boolean alsoAtFullSize) {
        try {
            Setup setup = Session.check(setupOf(RuleFile.of(name, text).entry()));
            Setup tried = setup.agents() <= MOST_AGENTS ? setup : smaller(setup);
            int rounds = DryRun.play(Run.of(tried), ROUNDS);
            if (alsoAtFullSize && !tried.equals(setup)) {
                DryRun.play(Run.of(setup), 1);
            }
            return new Passed(setup, rounds, tried.agents());
        } catch (BadInputException refusal) {
            return Refused.of(refusal, name);
        }
    }

    /** Whether the draft still has the text that this is about. */
    boolean isOf(RuleDraft draft) {
        return name.equals(draft.name()) && text.equals(draft.text());
    }

    private static Setup smaller(Setup setup) {
        try {
            return setup.with(Settings.AGENTS.key(), Integer.toString(MOST_AGENTS));
        } catch (BadInputException needsItsSize) {
            return setup;
        }
    }

    static List<Setup> lanesOf(Scene stage) {
        return Lists.join(List.of(stage.run().setup()), stage.race());
    }

    private boolean isEarlierVersion(Setup lane) {
        return lane.entry().name().equals(RuleFile.nameIn(name)) || versions.contains(lane.entry());
    }

    /** A copy or a new version keeps the settings that still make sense. Another rule keeps only the agents and the seed. */
    private Setup setupOf(Entry entry) {
        Setup first = stage.run().setup();
        Map<String, String> plain = Setups.settingsLike(first, entry);
        Map<String, String> carried = new HashMap<>();
        lanesOf(stage).stream()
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

    /** In a race, the new version takes the old one's lane. Other lanes that came from the draft get its text too. */
    Scenario scenarioWith(Setup setup) {
        List<Setup> lanes = new ArrayList<>(lanesOf(stage));
        OptionalInt first = IntStream.range(0, lanes.size())
                .filter(index -> isEarlierVersion(lanes.get(index)))
                .findFirst();
        if (first.isEmpty()) {
            return Scenario.of(setup);
        }
        lanes.set(first.getAsInt(), setup);
        for (int index = first.getAsInt() + 1; index < lanes.size(); index++) {
            if (versions.contains(lanes.get(index).entry())) {
                lanes.set(index, lanes.get(index).with(Setup.choosing(setup.entry())));
            }
        }
        return new Scenario("", Run.of(lanes.get(0)), 0, List.of(), lanes.subList(1, lanes.size()));
    }

    private boolean isOnStage() {
        return lanesOf(stage).stream().anyMatch(this::isEarlierVersion);
    }

    /** Whether it is a new version of a rule on the stage, or a copy of it. */
    boolean continuesTheStage() {
        return isOnStage() || stage.run().setup().entry().name().equals(origin);
    }
}
