package org.clockwheel.simulation;

import java.util.OptionalLong;
import org.clockwheel.protocol.Description;
import org.clockwheel.simulation.internal.network.Sides;
import org.clockwheel.text.BadInputException;

/** An attack on some agents. It strikes the configuration of {@code round}, before the next round is played. */
public record Fault(long round, Attack attack, Target target) {
    /** Refuses a fault that has no meaning in this setup. */
    public void check(Setup setup) {
        attack.check(setup);
        target.check(setup);
        if (attack.kind() == Attack.Kind.CUT) {
            sizeOfTarget(setup).ifPresent(size -> Sides.requireBoth(size, setup.agents()));
        }
    }

    /** Those that hold a value are only known when it strikes. */
    private OptionalLong sizeOfTarget(Setup setup) {
        if (target instanceof Target.Share share) {
            return OptionalLong.of(share.sizeAmong(setup.agents()));
        }
        if (target instanceof Target.Count count) {
            return OptionalLong.of(count.count());
        }
        return target instanceof Target.Listed listed
                ? OptionalLong.of(listed.agents().size())
                : OptionalLong.empty();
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
