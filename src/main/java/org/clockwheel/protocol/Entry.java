package org.clockwheel.protocol;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A protocol as the catalogue offers it: its name, its card, its settings and how to build it from them.
 *
 * @param sources the settings for its sources, if it has any
 * @param growth the paper's bound on its rounds, if it gives one
 */
public record Entry(
        String name,
        Card card,
        Standing standing,
        Optional<SourceSettings> sources,
        List<Parameter<?>> constants,
        Function<Settings, Protocol> builder,
        Optional<Growth> growth) {

    /** What is known about its recovery from an arbitrary state. */
    public enum Standing {
        /** The paper shows that it recovers in polylogarithmic time. */
        PROVED,
        /** It is here for comparison, and the paper promises nothing. */
        COMPARISON,
        /** It works from a clean start only. */
        NOT_SELF_STABILIZING
    }

    /** A clock or a consensus protocol, which has no sources. */
    public static Entry proved(
            String name, Card card, List<Parameter<?>> constants, Function<Settings, Protocol> builder) {
        return new Entry(name, card, Standing.PROVED, Optional.empty(), constants, builder, Optional.of(Growth.LOG_N));
    }

    public static Entry spreading(
            String name,
            Card card,
            Standing standing,
            SourceSettings sources,
            List<Parameter<?>> constants,
            Function<Settings, Protocol> builder) {
        return new Entry(
                name,
                card,
                standing,
                Optional.of(sources),
                constants,
                builder,
                standing == Standing.PROVED ? Optional.of(Growth.LOG_N) : Optional.empty());
    }

    /** The same entry, for a protocol whose bound also grows as this power of log T. */
    public Entry withLogT(int power) {
        return new Entry(name, card, standing, sources, constants, builder, Optional.of(new Growth(power)));
    }

    /** The settings that belong to this protocol. */
    public List<Parameter<?>> parameters() {
        return Lists.join(
                sources.map(counts -> List.<Parameter<?>>of(counts.ones(), counts.zeros()))
                        .orElse(List.of()),
                constants);
    }
}
