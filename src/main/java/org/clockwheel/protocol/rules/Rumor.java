package org.clockwheel.protocol.rules;

import java.util.List;
import java.util.Map;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.SourceSettings;

/** Classic rumor spreading, which cannot take back a wrong rumor. */
final class Rumor implements Protocol {
    private final Layout layout = new Layout();
    private final Claim claim = Claim.declare(layout, "informed", "whether it has heard the rumor");

    @Override
    public long display(Registers self) {
        return claim.message(self);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        self.follow(GUIDE, 1);
        self.follow(GUIDE, self.is(claim.confident()) ? 3 : 2);
        if (!self.is(claim.confident())) {
            claim.copyFirstConfident(self, pulled);
        }
    }

    @Override
    public long output(Registers self) {
        return claim.opinion(self);
    }

    @Override
    public String formula() {
        return "Rumor";
    }

    @Override
    public List<Register> registers() {
        return layout.registers();
    }

    @Override
    public int messageBits() {
        return Claim.BITS;
    }

    @Override
    public List<Gauge> gauges() {
        return claim.gauges();
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "Rumor",
                    List.of("informed", "opinion"),
                    List.of(
                            "Send your opinion, and whether you are informed. A source always is.",
                            "If you are uninformed, copy the first informed agent of the two that you pull.",
                            "Once you are informed, never listen again."),
                    "An agent copies the first bit that it hears, and then never listens again. So a bit spreads fast, but a wrong one can never be taken back.",
                    "Everyone is informed, and an informed agent never listens again.",
                    Map.of("informed", new Guide.Term("informed", "has heard a bit, right or wrong")))
            .withGist("an informed agent never listens again");

    static final Entry ENTRY = Entry.spreading(
            "rumor",
            new Card(
                    "Rumor",
                    "The classic way to spread a bit. It is fast from a clean start, and never recovers from a wrong one.",
                    "Pull two agents, where the classic rule pulls one. While you are uninformed, copy the first that is informed.",
                    "O(log n) rounds with high probability, from a clean start only",
                    "Section 1.1, as the problem to solve"),
            Entry.Standing.NOT_SELF_STABILIZING,
            SourceSettings.SINGLE,
            List.of(),
            settings -> new Rumor());
}
