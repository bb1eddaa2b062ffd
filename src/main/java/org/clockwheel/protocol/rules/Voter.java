package org.clockwheel.protocol.rules;

import java.util.List;
import java.util.Map;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.SourceSettings;

/** The voter model: what one pull can do, to set beside what two can. */
final class Voter implements Protocol {
    private final Layout layout = new Layout();
    private final Source source = Source.declare(layout);
    private final Register x = layout.flag("x", "the opinion", Register.Role.OPINION);

    @Override
    public long display(Registers self) {
        return output(self);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        self.follow(GUIDE, 1);
        self.follow(GUIDE, 2);
        self.set(x, pulled[0]);
    }

    @Override
    public long output(Registers self) {
        return source.inputOr(self, x);
    }

    @Override
    public String formula() {
        return "Voter";
    }

    @Override
    public List<Register> registers() {
        return layout.registers();
    }

    @Override
    public int pulls() {
        return 1;
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "Voter",
                    List.of("opinion"),
                    List.of(
                            "Send your opinion. A source always sends the bit that it was told.",
                            "Pull the opinion of one random agent, and copy it."),
                    "Copying one agent favours neither side, so the shares only wander by chance. The source never budges, so in the end they wander its way.",
                    "Everyone pulls only the opinion that it already has, so nobody switches.",
                    Map.of())
            .withGist("each agent copies another, so shares drift by chance");

    static final Entry ENTRY = Entry.spreading(
            "voter",
            new Card(
                    "Voter",
                    "The simplest rule there is. A source wins in the end, but only after a long random walk.",
                    "Pull one opinion and adopt it.",
                    "Typically about 2n rounds, and O(n log n) with high probability",
                    "Not in the paper; a baseline"),
            Entry.Standing.COMPARISON,
            SourceSettings.SINGLE,
            List.of(),
            settings -> new Voter());
}
