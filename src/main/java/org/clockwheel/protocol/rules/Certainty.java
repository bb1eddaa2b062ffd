package org.clockwheel.protocol.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockwheel.protocol.Beside;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.SourceSettings;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.TimedRule;

/** Two-bit broadcast in which everyone forgets together (section 1.2). Its two bits only mean something as a pair. */
final class Certainty implements TimedRule {
    private final Layout layout = new Layout();
    private final Claim claim = Claim.declare(layout, "sure", "whether it is sure");
    private final long period;
    private final long agents;

    private Certainty(Settings settings) {
        period = settings.get(Sensitive.PERIOD);
        agents = settings.get(Settings.AGENTS);
    }

    @Override
    public long display(Registers self, long t) {
        return claim.message(self);
    }

    @Override
    public void update(Registers self, long t, long[] pulled) {
        self.follow(GUIDE, 1);
        if (claim.copyFirstConfident(self, pulled)) {
            self.follow(GUIDE, 2);
        }
        if (t == period - 1) {
            self.follow(GUIDE, 3);
            self.set(claim.confident(), false);
        }
    }

    @Override
    public long output(Registers self) {
        return claim.opinion(self);
    }

    @Override
    public String formula() {
        return "Certainty";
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
    public Optional<Schedule> schedule() {
        return Optional.of(new Schedule(
                List.of("copying", "forgetting"),
                List.of(new Schedule.Phase(0, 0, period - 1), new Schedule.Phase(1, period - 1, period))));
    }

    @Override
    public List<Gauge> gauges() {
        return claim.gauges();
    }

    @Override
    public Optional<String> caveat(Sources sources) {
        return TimedRule.super
                .caveat(sources)
                .or(() -> Epidemic.caveat(period, Epidemic.rounds(agents, sources.total()), agents));
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "Certainty",
                    List.of("sure", "opinion"),
                    List.of(
                            "Send your opinion, and whether you are sure. A source always is.",
                            "Copy the first sure agent of the two that you pull, and become sure.",
                            "When the clock wraps, stop being sure."),
                    "Agents copy those who claim to be sure, even wrongly. A shared clock makes all but the source drop that claim together, so its bit can spread afresh.",
                    "Agents copy those who claim to be sure. A shared clock makes all but the source drop that claim together, so only its bit spreads.",
                    Map.of(
                            "sure",
                            new Guide.Term("sure", "vouches for its bit, right or wrong"),
                            "copying",
                            new Guide.Term("copy", "Agents copy whoever is sure, and are then sure too."),
                            "forgetting",
                            new Guide.Term("forget", "Everyone but a source stops being sure, all at once.")))
            .withGist("agents copy the sure, and only sources never forget");

    static final Entry HANDED = Entry.spreading(
            "certainty",
            new Card(
                    "Certainty",
                    "Rumor spreading, repaired by a shared clock. It lacks bitwise independence.",
                    "Copy the first agent you pull that is sure. At the period's end, everyone but a source stops being sure.",
                    "O(log n) rounds with high probability, given the clock",
                    "Section 1.2"),
            Entry.Standing.PROVED,
            SourceSettings.SINGLE,
            List.of(Sensitive.PERIOD),
            settings -> Beside.handedClock(new Certainty(settings)));

    static final Entry SYNCHRONIZED = Entry.spreading(
            "syn-certainty",
            new Card(
                    "Syn-Certainty",
                    "Certainty with a clock of its own. It stays at 5 bits, because the compiler would part its two bits.",
                    "Run Syn-Clock, and beside it Certainty on the time that it gives.",
                    "Õ(log n) rounds with high probability",
                    "Sections 1.2 and 2.3"),
            Entry.Standing.PROVED,
            SourceSettings.SINGLE,
            Lists.join(List.of(Sensitive.PERIOD), SynClock.CONSTANTS),
            settings -> SynClock.beside(new Certainty(settings), settings));
}
