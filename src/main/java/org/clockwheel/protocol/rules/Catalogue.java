package org.clockwheel.protocol.rules;

import java.util.List;
import org.clockwheel.protocol.Entry;
import org.clockwheel.text.Names;

/** Every protocol that Clockwheel offers, in the order in which a course would meet them. */
public final class Catalogue {
    /** The paper's main result. */
    public static final Entry HEADLINE = PhaseSpread.REDUCED;

    private static final List<Entry> ENTRIES = List.of(
            MajConsensus.ENTRY,
            SynSimple.ENTRY,
            SynSimple.INTERMEDIATE,
            SynClock.FOUR_BITS,
            SynClock.REDUCED,
            Rumor.ENTRY,
            Voter.ENTRY,
            Certainty.HANDED,
            Certainty.SYNCHRONIZED,
            Sensitive.HANDED,
            Sensitive.REDUCED,
            PhaseSpread.HANDED,
            PhaseSpread.FOUR_BITS,
            PhaseSpread.REDUCED,
            Bfs.ENTRY,
            FollowTheTrend.ENTRY);

    private Catalogue() {}

    public static List<Entry> entries() {
        return ENTRIES;
    }

    public static Entry named(String name) {
        return Names.choose("protocol", name, ENTRIES, Entry::name);
    }
}
