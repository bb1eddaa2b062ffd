package org.clockwheel.protocol;

import static org.clockwheel.protocol.Bits.lg;

import java.util.Map;

/** The settings that a user gave, as typed. Every other one has its default. */
public record Settings(Map<String, String> given) {
    public static final int MOST_AGENTS = 10_000_000;
    /** The limit when agents are only counted, not stored. */
    public static final long MOST_COUNTED = 1_000_000_000_000L;

    public static final Parameter<Long> AGENTS =
            Parameter.whole("agents", "Agents, n", "How many agents there are.", 2, MOST_COUNTED, settings -> 500L);

    public Settings {
        given = Map.copyOf(given);
    }

    public <T> T get(Parameter<T> parameter) {
        String text = given.get(parameter.key());
        return text == null ? parameter.fallback().apply(this) : parameter.read(text);
    }

    /** λ = ⌈log₂ n⌉, the unit of most lengths in the paper. */
    public long lambda() {
        return lg(get(AGENTS));
    }
}
