package org.clockwheel.simulation;

import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.AFTER_OUTCOMES;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.AFTER_RULE_SETTINGS;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.AMONG_OUTCOMES;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.BEFORE_OUTCOMES;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.ASSIGNMENT;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.CENSUS;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.CHECK;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.SHARE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.internal.settings.CommonSetting;

/** The one list of the settings that every protocol has, besides its number of agents. Flags, forms and files follow from it. */
final class SettingTable {
    static final List<CommonSetting> ALL = List.of(
            CommonSetting.of(Setup.MODEL, 1, 1, BEFORE_OUTCOMES, CENSUS, CHECK, ASSIGNMENT),
            CommonSetting.of(Setup.EMUL, 1, 1, BEFORE_OUTCOMES, CENSUS, CHECK),
            CommonSetting.of(Setup.START, 1, 1, BEFORE_OUTCOMES, CENSUS),
            CommonSetting.of(Setup.CORRUPT, 1, 1, BEFORE_OUTCOMES, CENSUS, SHARE),
            CommonSetting.of(Setup.BYZANTINE, 1, 1, BEFORE_OUTCOMES, CENSUS),
            CommonSetting.of(Setup.STRATEGY, 1, 1, BEFORE_OUTCOMES, CENSUS, CHECK),
            CommonSetting.of(Setup.TOLERANCE, 1, 1, BEFORE_OUTCOMES, CENSUS, SHARE),
            CommonSetting.of(Setup.SEED, 1, 1, AMONG_OUTCOMES, CENSUS, CHECK, ASSIGNMENT),
            CommonSetting.of(Setup.GARBLE, 3, 2, AFTER_OUTCOMES, CENSUS, CHECK, ASSIGNMENT, SHARE),
            CommonSetting.of(Setup.SLEEP, 3, 2, AFTER_OUTCOMES, CENSUS, CHECK, ASSIGNMENT, SHARE),
            CommonSetting.of(Setup.ONE_BIT, 4, 3, AFTER_RULE_SETTINGS, CENSUS, CHECK, ASSIGNMENT),
            CommonSetting.of(Setup.NETWORK, 5, 4, AFTER_RULE_SETTINGS),
            CommonSetting.of(Setup.MIX, 5, 4, AFTER_RULE_SETTINGS, CENSUS, CHECK, SHARE));

    private SettingTable() {}

    static List<Parameter<?>> parameters() {
        return ALL.stream().<Parameter<?>>map(CommonSetting::parameter).toList();
    }

    static Stream<Parameter<?>> laterFor(Entry entry) {
        return ALL.stream().filter(CommonSetting::cameLater).map(setting -> keyedFor(entry, setting.parameter()));
    }

    static List<Parameter<?>> parametersFor(Entry entry) {
        return ALL.stream()
                .<Parameter<?>>map(setting -> keyedFor(entry, setting.parameter()))
                .toList();
    }

    /** A rule file's own setting keeps its name, and a common one that came later goes by its full key there. */
    static <T> Parameter<T> keyedFor(Entry entry, Parameter<T> parameter) {
        if (RuleFile.behind(entry)
                .filter(file -> file.declares(parameter.key()))
                .isEmpty()) {
            return parameter;
        }
        return ALL.stream()
                .filter(setting -> setting.parameter().equals(parameter))
                .findFirst()
                .map(setting -> new Parameter<>(
                        setting.fullKey(),
                        parameter.label(),
                        parameter.help(),
                        parameter.choices(),
                        parameter.reader(),
                        parameter.writer(),
                        parameter.fallback()))
                .orElse(parameter);
    }

    /** The settings under the keys that they have beside this entry. */
    static Map<String, String> keyedFor(Entry entry, Map<String, String> typed) {
        Map<String, String> given = new HashMap<>(typed);
        for (CommonSetting setting : ALL) {
            Optional.ofNullable(given.remove(setting.fullKey()))
                    .ifPresent(text ->
                            given.put(keyedFor(entry, setting.parameter()).key(), text));
        }
        return given;
    }

    /** On a change of protocol, a file's own setting must not become the common one of its name, nor the other way round. */
    static Map<String, String> carriedOver(Map<String, String> given, Entry from, Entry to) {
        Map<String, String> carried = new HashMap<>(given);
        for (CommonSetting setting : ALL) {
            String before = keyedFor(from, setting.parameter()).key();
            String after = keyedFor(to, setting.parameter()).key();
            if (!before.equals(after)) {
                carried.keySet().removeAll(List.of(before, after));
                Optional.ofNullable(given.get(before)).ifPresent(text -> carried.put(after, text));
            }
        }
        return carried;
    }
}
