package org.clockwheel.simulation;

import org.clockwheel.protocol.Description;
import org.clockwheel.text.BadInputException;

/** An attack on some agents. It strikes the configuration of {@code round}, before the next round is played. */
public record Fault(long round, Attack attack, Target target) {
    /** Refuses a fault that has no meaning in this setup. */
    public void check(Setup setup) {
        attack.check(setup);
        target.check(setup);
    }

    /** Whether {@link #check} lets it pass. */
    public boolean fits(Setup setup) {
        try {
            check(setup);
            return true;
        } catch (BadInputException noMeaning) {
            return false;
        }
    }

    /** Such as "Scramble C₂ in 25 % of the agents". */
    public String describe(Description protocol) {
        return attack.describe(protocol, target);
    }
}
