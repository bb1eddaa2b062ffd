package org.clockwheel.ui.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Start;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Session;

/** A setup while it is being typed. Settings that the user has not touched keep following their defaults. */
final class SetupDraft {
    private final Map<String, String> typed;
    private Entry entry;

    SetupDraft(Setup setup) {
        entry = setup.entry();
        typed = new HashMap<>(setup.essentials());
        typed.putAll(Setup.choosing(entry));
    }

    Entry entry() {
        return entry;
    }

    /** The old protocol's own constants go, and so does a start, which the new one may lack. */
    void choose(Entry chosen) {
        entry.parameters().forEach(parameter -> typed.remove(parameter.key()));
        typed.remove(Setup.START.key());
        typed.remove(Setup.RULE);
        typed.putAll(Setup.choosing(chosen));
        entry = chosen;
    }

    /** The starts that suit the protocol. A rule file may not build with its defaults, and is then offered all. */
    List<Start> starts() {
        try {
            return Start.suiting(Setup.parse(Setup.choosing(entry)).protocol());
        } catch (BadInputException needsOtherSettings) {
            return List.of(Start.values());
        }
    }

    /** The few that a teacher changes, a rule file's own, and any other that has been set. */
    List<Parameter<?>> usualSettings() {
        Set<String> usual = new HashSet<>(typed.keySet());
        Stream.of(Settings.AGENTS, Setup.START, Setup.BYZANTINE, Setup.SEED)
                .map(Parameter::key)
                .forEach(usual::add);
        entry.sources()
                .ifPresent(counts ->
                        usual.addAll(List.of(counts.ones().key(), counts.zeros().key())));
        return Setup.parametersOf(entry).stream()
                .filter(each -> usual.contains(each.key())
                        || each.key().equals("modulus")
                        || RuleFile.behind(entry)
                                .filter(file -> file.declares(each.key()))
                                .isPresent())
                .toList();
    }

    void type(Parameter<?> parameter, String text) {
        typed.put(parameter.key(), text);
    }

    /** What a field should show: what was typed, else its default, unless that depends on a field that is wrong. */
    Optional<String> textOf(Parameter<?> parameter) {
        try {
            return Optional.ofNullable(typed.get(parameter.key()))
                    .or(() -> Optional.of(parameter.textIn(new Settings(typed))));
        } catch (BadInputException dependsOnWrongField) {
            return Optional.empty();
        }
    }

    /** The keys of all the fields that are wrong. */
    Set<String> wrongKeys() {
        Set<String> wrong = new HashSet<>();
        List<Runnable> checks = new ArrayList<>(List.of(this::read));
        Setup.parametersOf(entry).forEach(parameter -> checks.add(() -> parameter.textIn(new Settings(typed))));
        for (Runnable check : checks) {
            try {
                check.run();
            } catch (BadInputException e) {
                wrong.add(e.key());
            }
        }
        return wrong;
    }

    Setup read() {
        return Session.check(Setup.parse(typed));
    }

    /** As {@link #read()}, but a problem names the field by its label. */
    Setup readForUser() {
        try {
            return read();
        } catch (BadInputException e) {
            String label = Setup.parametersOf(entry).stream()
                    .filter(parameter -> parameter.key().equals(e.key()))
                    .map(Parameter::label)
                    .findFirst()
                    .orElse("");
            throw new BadInputException(label, e.problem());
        }
    }
}
