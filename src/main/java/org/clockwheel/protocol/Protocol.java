package org.clockwheel.protocol;

import java.util.List;

/** A rule for one agent. It keeps no state of its own, so one instance serves every agent and thread. */
public interface Protocol extends Description {
    /** The message that the agent shows in this round. */
    long display(Registers self);

    /** One round: changes the agent's registers, given the messages that it pulled. */
    void update(Registers self, long[] pulled);

    long output(Registers self);

    /** The time by which the agent follows its {@link #schedule()}. */
    default long time(Registers self) {
        return 0;
    }

    /** Sets the clock that the protocol synchronizes, if it has one. Only the adversary calls this. */
    default void setClock(Registers self, long time) {}

    /** The displayed message, taken apart. */
    default List<MessagePart> parts(Registers self) {
        return List.of(MessagePart.opinion(display(self), messageBits()));
    }
}
