package org.clockwheel.protocol.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockwheel.protocol.Beside;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.SourceSettings;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.TimedRule;

/** One-bit broadcast by being sensitive to 0 and then to 1 (section 1.2, the paper's first figure). */
final class Sensitive implements TimedRule {
    private final Layout layout = new Layout();
    private final Source source = Source.declare(layout);
    private final Register x = layout.flag("x", "the opinion", Register.Role.OPINION);
    private final long period;
    private final long agents;

    private Sensitive(Settings settings) {
        period = settings.get(PERIOD);
        agents = settings.get(Settings.AGENTS);
    }

    @Override
    public long display(Registers self, long t) {
        return output(self);
    }

    @Override
    public void update(Registers self, long t, long[] pulled) {
        self.follow(GUIDE, 1);
        self.follow(GUIDE, t < period / 2 ? 2 : 3);
        long own = self.get(x);
        self.set(x, t < period / 2 ? own & pulled[0] & pulled[1] : own | pulled[0] | pulled[1]);
    }

    @Override
    public long output(Registers self) {
        return source.inputOr(self, x);
    }

    @Override
    public String formula() {
        return "Sensitive";
    }

    @Override
    public List<Register> registers() {
        return layout.registers();
    }

    @Override
    public Optional<Schedule> schedule() {
        return Optional.of(new Schedule(
                List.of("sensitive to 0", "sensitive to 1"),
                List.of(new Schedule.Phase(0, 0, period / 2), new Schedule.Phase(1, period / 2, period))));
    }

    @Override
    public Optional<String> caveat(Sources sources) {
        return TimedRule.super
                .caveat(sources)
                .or(() -> Epidemic.caveat(period, 2L * Epidemic.rounds(agents, sources.total()), agents));
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "Sensitive",
                    List.of("opinion"),
                    List.of(
                            "Send your opinion. A source always sends the bit that it was told.",
                            "In the first half of the clock's lap, adopt any 0 that you pull.",
                            "In the second half, adopt any 1 that you pull."),
                    "First any 0 spreads to all, then any 1. The other bit dies out, but the source keeps its own alive, so only that one survives both halves.",
                    "Nobody holds the other bit any more, so there is nothing to catch in either half.",
                    Map.of(
                            "sensitive to 0",
                            new Guide.Term("copy any 0", "Zeros spread, and only a source of 1 holds out."),
                            "sensitive to 1",
                            new Guide.Term("copy any 1", "Ones spread, and only a source of 0 holds out.")))
            .withGist("by the clock, all copy any 0, then any 1");

    static final Parameter<Long> PERIOD = Parameter.whole(
            "period", "Period", "Rounds before the rule starts over.", 2, 1_000_000, settings -> 4 * settings.lambda());

    static final Entry HANDED = Entry.spreading(
            "sensitive",
            new Card(
                    "Sensitive",
                    "Spreads one source's bit with 1-bit messages, given a shared clock.",
                    "In the first half of the period, adopt any 0 that you pull. In the second half, adopt any 1.",
                    "O(log n) rounds with high probability, given the clock",
                    "Section 1.2 and Figure 1"),
            Entry.Standing.PROVED,
            SourceSettings.SINGLE,
            List.of(PERIOD),
            settings -> Beside.handedClock(new Sensitive(settings)));

    static final Entry REDUCED = Entry.spreading(
            "syn-sensitive",
            new Card(
                    "Syn-Sensitive",
                    "Spreads one source's bit from any state, with 3-bit messages.",
                    "Run Sensitive beside Syn-Clock, and compile their four bits to three.",
                    "Õ(log n) rounds with high probability",
                    "Sections 1.2 and 3"),
            Entry.Standing.PROVED,
            SourceSettings.SINGLE,
            Lists.join(List.of(PERIOD), SynClock.CONSTANTS),
            settings -> Emul.reduce(SynClock.beside(new Sensitive(settings), settings)));
}
