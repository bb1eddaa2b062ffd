package org.clockwheel.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Register;

/** The configuration at round 0. */
public enum Start {
    /** Every register uniform over its whole range. */
    RANDOM,
    /** Already legal. */
    SYNCHRONIZED,
    /** Two equal camps with opposite opinions, and clocks half a turn apart. */
    SPLIT,
    /** Clocks agreed, and everyone sure of the wrong bit. */
    WRONG,
    /** Clocks agreed, and no one informed. */
    CLEAN;

    /** The starts that mean something for this protocol. */
    public static List<Start> suiting(Description protocol) {
        return Stream.of(values())
                .filter(start -> start != WRONG || protocol.goal() == Goal.DISSEMINATION)
                .filter(start -> start != CLEAN
                        || !protocol.registersIn(Register.Role.CONFIDENCE).isEmpty())
                .toList();
    }
}
