package org.clockwheel.protocol;

import java.util.function.Function;

/** The two settings that say how many sources hold each bit. Their defaults depend on the rule. */
public record SourceSettings(Parameter<Long> ones, Parameter<Long> zeros) {
    public static final SourceSettings SINGLE = withDefaults(1, 0);

    /** The defaults shrink to fit a small population. */
    public static SourceSettings withDefaults(long defaultOnes, long defaultZeros) {
        Parameter<Long> ones = count(1, settings -> Math.min(defaultOnes, settings.get(Settings.AGENTS)));
        Parameter<Long> zeros = count(
                0, settings -> Math.max(0, Math.min(defaultZeros, settings.get(Settings.AGENTS) - settings.get(ones))));
        return new SourceSettings(ones, zeros);
    }

    private static Parameter<Long> count(int input, Function<Settings, Long> fallback) {
        return Parameter.whole(
                "sources-" + input,
                "Sources of " + input,
                "How many agents are told the bit " + input + ".",
                0,
                Settings.MOST_AGENTS,
                fallback);
    }

    public Sources in(Settings settings) {
        return new Sources(settings.get(ones), settings.get(zeros));
    }
}
