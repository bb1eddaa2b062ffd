package org.clockwheel.simulation.internal.fast;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.network.BlockPuller;
import org.clockwheel.simulation.internal.network.MessageBytes;
import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.Parallel;
import org.clockwheel.simulation.internal.state.Plane;
import org.jspecify.annotations.Nullable;

/** A rule as its author wrote it, with the clock that it reads if it has one. It keeps each agent's message and time. */
final class RuleLevel implements FastLevel {
    /** Its times and messages at one round. */
    record Notes(Times times, Messages messages) {}

    private final AgentRule rule;
    private final @Nullable FastLevel clock;
    private final int clockBits;
    private final AgentStore agents;
    private final @Nullable RuleTable table;
    private final Times times;

    /** One for each thread that has played, which keeps it in the cache of one core. */
    private final Map<Thread, RulePass> passes = new ConcurrentHashMap<>();

    private final Messages messages;
    private final Plane[] displayed;

    /** The agents whose part of {@link #displayed} is behind their message. */
    private final Plane outdated;

    private final Plane nobody;
    private final Plane busy;
    private final Plane regular;
    private final Plane outputChanged;

    /** What the one agent pulls that plays for all. */
    private final MessageBytes[] loneBlock;

    /** Whether all agents are known to hold the same registers. */
    private boolean identical;

    RuleLevel(AgentRule rule, @Nullable FastLevel clock, AgentStore agents) {
        this.rule = rule;
        this.clock = clock;
        this.agents = agents;
        clockBits = rule.protocol().messageBits() - rule.bits();
        table = RuleTable.of(rule, agents).orElse(null);
        times = new Times(agents.size(), rule.period());
        messages = new Messages(agents.size(), rule.bits());
        nobody = agents.blankPlane();
        displayed = nobody.blanks(clockBits + rule.bits());
        outdated = nobody.blank();
        busy = nobody.blank();
        regular = nobody.blank();
        outputChanged = nobody.blank();
        loneBlock = BlockPuller.newBlock(1, rule.pulls(), rule.bits());
    }

    @Override
    public void play(Plane turn, Inbox inbox, Pulls round) {
        Inbox own = inbox;
        Plane jumped = nobody;
        if (clock != null) {
            Plane[][] pulled = clockBits == 0 ? new Plane[0][] : inbox.planes();
            own = clockBits == 0 ? inbox : new PlaneInbox(pulled, clockBits);
            clock.play(turn, new PlaneInbox(pulled, 0), round);
            jumped = clock.outputChanged();
        }
        busy.or(turn, jumped);
        outputChanged.fill(false);
        if (busy.isNone()) {
            return;
        }
        boolean inStep = turn.isAll() && jumped.isNone() && times.isUniform();
        if (!inStep) {
            times.open();
        }
        identical = inStep
                && own.isAlike(rule.pulls(), rule.bits())
                && !rule.protocol().randomized()
                && (identical || holdSameRegisters());
        if (identical) {
            playOneForAll(own);
        } else {
            regular.andNot(turn, jumped);
            playEach(new RulePass.Turn(
                    turn, jumped, busy, regular, own, round.ruleChance(), messages.open(), outputChanged));
        }
        if (inStep) {
            times.advanceAll();
        }
        times.settle();
        outdated.or(outdated, busy);
    }

    private boolean holdSameRegisters() {
        for (Register register : rule.registers()) {
            if (!agents.isUniform(register)) {
                return false;
            }
        }
        return true;
    }

    /** Identical agents that pull identical messages do the same, so the first plays for all. */
    private void playOneForAll(Inbox inbox) {
        inbox.reader(busy).read(0, 1, loneBlock);
        long[] pulled = new long[loneBlock.length];
        for (int pull = 0; pull < pulled.length; pull++) {
            pulled[pull] = loneBlock[pull].get(0);
        }
        Cursor self = agents.cursor().at(0);
        int newTime = times.after(times.at(0));
        long steady = rule.steadyOutput(rule.output(self, times.at(0)));
        rule.update(self, times.at(0), newTime, pulled);
        messages.fill(rule.display(self, newTime));
        outputChanged.fill(rule.output(self, newTime) != steady);
        for (Register register : rule.registers()) {
            if (self.get(register) != agents.value(agents.size() - 1, register)) {
                agents.fill(register, self.get(register));
                agents.changes().touch(register);
            }
        }
    }

    private void playEach(RulePass.Turn turn) {
        if (table != null) {
            // Under attack most agents still share a time, and the first is likely to be one of them.
            table.prepare(times.at(0));
        }
        outputChanged.open();
        Parallel.run(agents.size(), busy.count(), (first, end) -> {
            passes.computeIfAbsent(Thread.currentThread(), thread -> new RulePass(rule, clock, times, table, agents))
                    .play(turn, first, end);
        });
        outputChanged.settle();
        messages.settle();
        for (Register register : rule.registers()) {
            agents.changes().touch(register);
        }
    }

    @Override
    public Plane outputChanged() {
        return outputChanged;
    }

    @Override
    public Plane[] displayed() {
        if (clock != null) {
            System.arraycopy(clock.displayed(), 0, displayed, 0, clockBits);
        }
        for (int bit = 0; bit < rule.bits() && !outdated.isNone(); bit++) {
            messages.updatePlane(bit, displayed[clockBits + bit], outdated);
        }
        outdated.fill(false);
        return displayed;
    }

    @Override
    public void display(Messages into) {
        if (clockBits == 0) {
            into.copy(messages);
        } else {
            into.copy(displayed());
        }
    }

    @Override
    public long output(Cursor agent) {
        return rule.output(agent, times.at(agent.agent()));
    }

    @Override
    public void refresh(Plane changed) {
        if (clock != null) {
            clock.refresh(changed);
        }
        if (changed.isNone()) {
            return;
        }
        times.open();
        MessageBytes written = messages.open();
        Parallel.run(agents.size(), changed.count(), (first, end) -> {
            Cursor self = agents.cursor();
            changed.forEach(first, end, agent -> {
                self.at(agent);
                int time = clock == null ? 0 : (int) clock.output(self);
                times.set(agent, time);
                written.set(agent, rule.display(self, time));
            });
        });
        times.settle();
        messages.settle();
        outdated.or(outdated, changed);
        identical = false;
    }

    Notes saveNotes() {
        Notes notes = new Notes(
                new Times(times.isUniform() ? 1 : agents.size(), rule.period()),
                new Messages(messages.varying() == 0 ? 1 : agents.size(), rule.bits()));
        notes.times().copy(times);
        notes.messages().copy(messages);
        return notes;
    }

    void restore(Notes notes) {
        times.copy(notes.times());
        messages.copy(notes.messages());
        outdated.fill(true);
        identical = false;
    }

    /** Whether its {@link #time} is the one that the protocol's schedule is read by. */
    boolean followsSchedule() {
        return clock != null && rule.protocol().schedule().isPresent();
    }

    long time(Cursor agent) {
        return times.at(agent.agent());
    }
}
