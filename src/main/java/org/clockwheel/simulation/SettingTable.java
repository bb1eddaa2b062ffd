package org.clockwheel.simulation;

import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.AFTER_OUTCOMES;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.AFTER_RULE_SETTINGS;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.AMONG_OUTCOMES;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Column.BEFORE_OUTCOMES;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.ASSIGNMENT;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.CENSUS;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.CHECK;
import static org.clockwheel.simulation.internal.settings.CommonSetting.Trait.SHARE;

import java.util.List;
import org.clockwheel.protocol.Parameter;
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
            CommonSetting.of(Setup.ONE_BIT, 4, 3, AFTER_RULE_SETTINGS, CENSUS, CHECK));

    private SettingTable() {}

    static List<Parameter<?>> parameters() {
        return ALL.stream().<Parameter<?>>map(CommonSetting::parameter).toList();
    }

    static List<Parameter<?>> later() {
        return ALL.stream()
                .filter(CommonSetting::cameLater)
                .<Parameter<?>>map(CommonSetting::parameter)
                .toList();
    }
}
