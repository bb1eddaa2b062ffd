package org.clockwheel.simulation.internal.adversary;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Who was struck in the latest round that had a fault. Faults of one kind add up, and no agent counts twice. It never changes.
 */
public final class Victims {
    public static final Victims NONE = new Victims(-1, Map.of());

    private final long round;

    /** By the kind of attack and what it names, such as a counter. */
    private final Map<List<String>, BitSet> byAttack;

    private Victims(long round, Map<List<String>, BitSet> byAttack) {
        this.round = round;
        this.byAttack = byAttack;
    }

    /** With one more fault. Those of an earlier round are forgotten. */
    public Victims and(long faultRound, String kind, String name, BitSet agents) {
        Map<List<String>, BitSet> next = new HashMap<>(faultRound == round ? byAttack : Map.of());
        BitSet all = (BitSet) agents.clone();
        all.or(next.getOrDefault(List.of(kind, name), all));
        next.put(List.of(kind, name), all);
        return new Victims(faultRound, next);
    }

    public long round() {
        return round;
    }

    public int count(String kind, String name) {
        return byAttack.getOrDefault(List.of(kind, name), new BitSet()).cardinality();
    }

    /** The one with the lowest number. */
    public OptionalInt first() {
        return byAttack.values().stream()
                .mapToInt(agents -> agents.nextSetBit(0))
                .filter(agent -> agent >= 0)
                .min();
    }

    public boolean includes(int agent) {
        return byAttack.values().stream().anyMatch(agents -> agents.get(agent));
    }
}
