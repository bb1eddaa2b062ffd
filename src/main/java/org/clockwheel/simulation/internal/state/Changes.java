package org.clockwheel.simulation.internal.state;

import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;

/** Notes what has changed among the agents, so that a measurement is only repeated when it could come out differently. */
public final class Changes {
    private final long[] byRegister;
    private long everyRegister;
    private long latest;
    private long outputs;

    Changes(Description protocol) {
        byRegister = new long[protocol.registers().size()];
    }

    public void touch(Register register) {
        byRegister[register.index()] = ++latest;
    }

    /** Notes that any register may have changed, in this many agents. */
    public void touchAgents(int agents) {
        everyRegister = ++latest;
        outputs += agents;
    }

    /** The outputs of at most so many agents have changed. A clock that goes up by one in a round has not. */
    public void touchOutputs(int agents) {
        outputs += agents;
    }

    /** A number that grows whenever the register may have changed. */
    public long of(Register register) {
        return Math.max(everyRegister, byRegister[register.index()]);
    }

    /** How many changes of an agent's output there have been, at most. */
    public long ofOutputs() {
        return outputs;
    }
}
