package org.clockwheel.simulation.internal.settings;

import java.util.Set;
import org.clockwheel.protocol.Parameter;

/**
 * A setting that every protocol has, with all that files, tables and commands need to know of it.
 *
 * @param scenarioFormat the first format of scenarios that holds it, and {@code sweepFormat} the first of sweeps
 */
public record CommonSetting(
        Parameter<?> parameter, int scenarioFormat, int sweepFormat, Column column, Set<Trait> traits) {
    /** Where it stands in a sweep's CSV. Released columns keep their places, so later ones come last, and only if given. */
    public enum Column {
        BEFORE_OUTCOMES,
        AMONG_OUTCOMES,
        AFTER_OUTCOMES,
        AFTER_RULE_SETTINGS
    }

    /** What holds of it. */
    public enum Trait {
        /** Its value is a share, from 0 to 1. */
        SHARE,
        /** The census can play it. */
        CENSUS,
        /** A check takes it. */
        CHECK,
        /** An assignment may set it. */
        ASSIGNMENT
    }

    public static CommonSetting of(
            Parameter<?> parameter, int scenarioFormat, int sweepFormat, Column column, Trait... traits) {
        return new CommonSetting(parameter, scenarioFormat, sweepFormat, column, Set.of(traits));
    }

    public String key() {
        return parameter.key();
    }

    /** Its key beside a rule file that has a setting of its own by that name. It may be used with any protocol. */
    public String fullKey() {
        return "builtin-" + key();
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** It is only listed while it is on, so that every run without it is written as it always was. */
    public boolean cameLater() {
        return scenarioFormat > 1;
    }
}
