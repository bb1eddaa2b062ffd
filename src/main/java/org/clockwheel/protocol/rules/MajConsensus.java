package org.clockwheel.protocol.rules;

import java.util.List;
import java.util.Map;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/** Consensus on one bit by the majority of three (section 2.1). */
final class MajConsensus implements Protocol {
    private final Layout layout = new Layout();
    private final Register x = layout.flag("x", "the opinion", Register.Role.OPINION);

    @Override
    public long display(Registers self) {
        return self.get(x);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        self.follow(GUIDE, 1);
        self.follow(GUIDE, 2);
        self.set(x, self.majority(x, pulled[0], pulled[1]));
    }

    @Override
    public long output(Registers self) {
        return self.get(x);
    }

    @Override
    public String formula() {
        return "Maj-Consensus";
    }

    @Override
    public List<Register> registers() {
        return layout.registers();
    }

    @Override
    public Goal goal() {
        return Goal.CONSENSUS;
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "Majority vote",
                    List.of("opinion"),
                    List.of(
                            "Send your opinion, 0 or 1.",
                            "Pull the opinions of two random agents, and keep the majority of those two and your own."),
                    "An agent only switches when both of its pulls outvote it. That hits the minority more often, so any lead grows.",
                    "Everyone pulls only the opinion that it already has, so nobody switches.",
                    Map.of())
            .withGist("each agent keeps the majority of three opinions");

    static final Entry ENTRY = Entry.proved(
            "maj-consensus",
            new Card(
                    "Maj-Consensus",
                    "Everyone comes to hold the same bit. Every clock in the paper is built from this rule.",
                    "Pull two opinions, and keep the majority of those two and your own.",
                    "O(log n) rounds with high probability",
                    "Section 2.1, after Doerr and others"),
            List.of(),
            settings -> new MajConsensus());
}
