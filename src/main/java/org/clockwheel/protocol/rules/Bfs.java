package org.clockwheel.protocol.rules;

import java.util.List;
import java.util.Map;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.SourceSettings;

/** Boosting, frozen, sensitive: the 1-bit candidate that the paper ends on (section 6). */
final class Bfs implements Protocol {
    private static final long BOOSTING = 0;
    private static final long SENSITIVE = 1;
    private static final long FROZEN = 2;

    private final Layout layout = new Layout();
    private final Source source = Source.declare(layout);
    private final Register x = layout.flag("x", "the opinion", Register.Role.OPINION);
    private final Register mode =
            layout.add("mode", "mode", "mode (0 boosting, 1 sensitive, 2 frozen)", Register.Role.SCRATCH, 3);
    private final Register count;
    private final long patience;
    private final long freeze;

    private Bfs(long patience, long freeze) {
        this.patience = patience;
        this.freeze = freeze;
        count = layout.add(
                "count", "count", "rounds towards the next mode", Register.Role.SCRATCH, Math.max(patience, freeze));
    }

    @Override
    public long display(Registers self) {
        return output(self);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        self.follow(GUIDE, 1);
        self.follow(GUIDE, 2 + (int) self.get(mode));
        long own = self.get(x);
        if (self.get(mode) == BOOSTING) {
            long streak = pulled[0] == own ? self.get(count) + 1 : 1;
            self.set(x, self.majority(x, pulled[0], pulled[1]));
            countUpTo(self, pulled[0] == pulled[1] ? streak : 0, patience, SENSITIVE);
        } else if (self.get(mode) == FROZEN) {
            countUpTo(self, self.get(count) + 1, freeze, BOOSTING);
        } else if (pulled[0] != own || pulled[1] != own) {
            self.set(x, 1 - own);
            turn(self, FROZEN);
        }
    }

    private void countUpTo(Registers self, long value, long limit, long nextMode) {
        if (value >= limit) {
            turn(self, nextMode);
        } else {
            self.set(count, value);
        }
    }

    private void turn(Registers self, long nextMode) {
        self.set(mode, nextMode);
        self.set(count, 0);
    }

    @Override
    public long output(Registers self) {
        return source.inputOr(self, x);
    }

    @Override
    public String formula() {
        return "BFS";
    }

    @Override
    public List<Register> registers() {
        return layout.registers();
    }

    @Override
    public long cycle() {
        return patience + freeze;
    }

    @Override
    public List<Gauge> gauges() {
        return List.of(
                new Gauge("boosting", mode, BOOSTING),
                new Gauge("sensitive", mode, SENSITIVE),
                new Gauge("frozen", mode, FROZEN));
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "BFS",
                    List.of("opinion"),
                    List.of(
                            "Send your opinion. A source always sends the bit that it was told.",
                            "While boosting: keep the majority of your own and two pulled opinions. After a long calm, turn sensitive.",
                            "While sensitive: flip at the first dissent that you pull, and freeze.",
                            "While frozen: keep your opinion for a while, then vote again."),
                    "Voting makes everyone agree, perhaps wrongly. After a long calm they turn sensitive, and then one dissenter, the source, sets off an avalanche of flips.",
                    "Everyone holds the source's bit, so a sensitive agent never meets dissent.",
                    Map.of(
                            "boosting",
                            new Guide.Term("boosting", "follows the majority"),
                            "sensitive",
                            new Guide.Term("sensitive", "flips at the first dissent"),
                            "frozen",
                            new Guide.Term("frozen", "has just flipped, and holds still")))
            .withGist("after a calm, one dissenter can start an avalanche");

    private static final Parameter<Long> PATIENCE = Parameter.whole(
            "patience",
            "Patience",
            "Rounds of seeing only one opinion before an agent turns sensitive.",
            1,
            1_000_000,
            settings -> 2 * settings.lambda());

    private static final Parameter<Long> FREEZE = Parameter.whole(
            "freeze",
            "Freeze",
            "Rounds for which an agent keeps an opinion after a flip.",
            1,
            1_000_000,
            Settings::lambda);

    static final Entry ENTRY = Entry.spreading(
            "bfs",
            new Card(
                    "BFS",
                    "The paper's open problem: one bit and no clock. It seems to work, and the paper has no proof.",
                    "Follow the majority. After seeing only one opinion for long, turn sensitive: "
                            + "flip at the first dissent, and stay frozen for a while.",
                    "None: it is a candidate, which only did well in simulations",
                    "Section 6"),
            Entry.Standing.COMPARISON,
            SourceSettings.SINGLE,
            List.of(PATIENCE, FREEZE),
            settings -> new Bfs(settings.get(PATIENCE), settings.get(FREEZE)));
}
