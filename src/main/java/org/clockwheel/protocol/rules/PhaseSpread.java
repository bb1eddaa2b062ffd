package org.clockwheel.protocol.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.clockwheel.protocol.Beside;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Gauge;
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
import org.clockwheel.protocol.Spreading;
import org.clockwheel.protocol.TimedRule;

/** Majority dissemination by boosting, spreading and polling (section 5). */
final class PhaseSpread implements TimedRule, Spreading {
    private final Layout layout = new Layout();
    private final Source source = Source.declare(layout);
    private final Register speaking = layout.flag("speaking", "whether it repeats its bit", Register.Role.CONFIDENCE);
    private final Register heard = layout.flag("heard", "whether it has heard a speaker", Register.Role.CONFIDENCE);
    private final Register saw0 = layout.flag("saw0", "whether it has just heard a 0", Register.Role.SCRATCH);
    private final Register b = layout.flag("b", "the bit that it heard", Register.Role.OPINION);
    private final Register out = layout.flag("out", "the result of the last poll", Register.Role.OPINION);
    private final Register zeros;
    private final Register ones;

    private final long agents;
    private final long lambda;
    private final long spreadingLength;
    private final long pollingLength;
    private final long spreadingStart;
    private final long pollingStart;
    private final long period;

    private PhaseSpread(Settings settings) {
        long g = settings.get(GAMMA_PHASE);
        agents = settings.get(Settings.AGENTS);
        lambda = settings.lambda();
        spreadingLength = 2 * g;
        pollingLength = g * lambda;
        spreadingStart = 2 * g * lambda;
        pollingStart = spreadingStart + 2 * lambda * spreadingLength;
        period = pollingStart + pollingLength;
        zeros = layout.add("tally0", "c₀", "zeros counted while polling", Register.Role.SCRATCH, pollingLength + 1);
        ones = layout.add("tally1", "c₁", "ones counted while polling", Register.Role.SCRATCH, pollingLength + 1);
    }

    @Override
    public long display(Registers self, long t) {
        // Silence is 1 then 0, so a 0 at an even time or a 1 at an odd time can only come from a speaker.
        return t >= pollingStart || speaks(self) ? source.inputOr(self, b) : 1 - t % 2;
    }

    @Override
    public void update(Registers self, long t, long[] pulled) {
        if (t >= pollingStart) {
            self.follow(GUIDE, 4);
            poll(self, t, pulled[0]);
            return;
        }
        self.follow(GUIDE, 1);
        if (!speaks(self) && !self.is(heard)) {
            self.follow(GUIDE, 2);
            listen(self, t, pulled[0]);
        }
        boolean phaseEnds = t + 1 >= spreadingStart && (t + 1) % spreadingLength == 0;
        if (phaseEnds && self.is(heard)) {
            self.follow(GUIDE, 3);
            self.set(speaking, true);
        }
    }

    private boolean speaks(Registers self) {
        return source.is(self) || self.is(speaking);
    }

    private void listen(Registers self, long t, long message) {
        if (t % 2 == 0) {
            self.set(saw0, message == 0);
        } else if (self.is(saw0) != (message == 1)) {
            self.set(b, message);
            self.set(heard, true);
        }
    }

    private void poll(Registers self, long t, long message) {
        self.set(ones, Math.min(self.get(ones) + message, pollingLength));
        self.set(zeros, Math.min(self.get(zeros) + 1 - message, pollingLength));
        if (t == period - 1) {
            self.follow(GUIDE, 5);
            self.set(out, self.get(ones) > self.get(zeros));
            self.set(zeros, 0);
            self.set(ones, 0);
            self.set(speaking, false);
            self.set(heard, false);
        }
    }

    @Override
    public long output(Registers self) {
        return self.get(out);
    }

    @Override
    public String formula() {
        return "Phase-Spread";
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
    public Optional<Schedule> schedule() {
        List<Schedule.Phase> phases = new ArrayList<>();
        phases.add(new Schedule.Phase(0, 0, spreadingStart));
        for (long start = spreadingStart; start < pollingStart; start += spreadingLength) {
            phases.add(new Schedule.Phase(1, start, start + spreadingLength));
        }
        phases.add(new Schedule.Phase(2, pollingStart, period));
        return Optional.of(new Schedule(List.of("boosting", "spreading", "polling"), List.copyOf(phases)));
    }

    @Override
    public List<Gauge> gauges() {
        return List.of(new Gauge("speaking", speaking, 1));
    }

    /** The first period may start from leftovers, so only the second proves anything. */
    @Override
    public int periodsToConfirm() {
        return 2;
    }

    @Override
    public Optional<String> caveat(Sources sources) {
        return PollRisk.caveat(agents, pollingLength / lambda, sources);
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    @Override
    public Optional<Spreading> spreading() {
        return Optional.of(this);
    }

    @Override
    public OptionalLong spoken(Registers self) {
        return speaks(self) ? OptionalLong.of(source.inputOr(self, b)) : OptionalLong.empty();
    }

    @Override
    public long counted(Registers self, long bit) {
        return self.get(bit == 1 ? ones : zeros);
    }

    @Override
    public long pollLength() {
        return pollingLength;
    }

    @Override
    public List<Forecast> forecast(Sources sources) {
        return PollRisk.forecast(agents, pollingLength / lambda, sources);
    }

    private static final Guide GUIDE = new Guide(
                    "Phase-Spread",
                    List.of("spoken bit"),
                    List.of(
                            "A source or speaker sends its bit. A silent agent sends 1, 0, 1, 0 in time with the clock.",
                            "While silent, listen: a bit that breaks that pattern comes from a speaker. Remember it.",
                            "Once you have heard a speaker, repeat its bit from the next phase on.",
                            "In the poll, all send their bit and count what they pull.",
                            "When the poll ends, output the bit that you counted more often, and fall silent."),
                    "Speakers pass on the sources' bits in about the sources' own ratio, and a long poll lets each agent see which bit is ahead.",
                    "Because the clocks agree, all speak and poll in step. Speakers pass on the sources' bits in about the sources' own ratio, and a poll is long enough for every agent to see which bit is ahead.",
                    Map.of(
                            "speaking",
                            new Guide.Term("speaking", "repeats a bit that it heard"),
                            "boosting",
                            new Guide.Term("boost", "Only sources speak. Whoever pulls one notes its bit."),
                            "spreading",
                            new Guide.Term("spread", "Whoever has heard a bit speaks it, until all do."),
                            "polling",
                            new Guide.Term("poll", "Each agent counts the bits of many others.")))
            .withGist("speakers repeat what they hear");

    private static final SourceSettings SOURCES = SourceSettings.withDefaults(8, 2);

    private static final Parameter<Long> GAMMA_PHASE = Parameter.whole(
            "gamma-phase",
            "Phase constant, γ_phase",
            "Stretches every phase. A narrow majority needs a large value.",
            1,
            PollRisk.LARGEST_GAMMA,
            settings -> 20L);

    static final Entry HANDED = Entry.spreading(
            "phase-spread",
            new Card(
                    "Phase-Spread",
                    "Spreads the sources' majority with 1-bit messages, given a shared clock.",
                    "Stay silent until you hear a speaker, then repeat its bit from the next phase on. "
                            + "At the period's end, poll the others and output what most of them say.",
                    "O(log n) rounds with high probability, given the clock, if at least ½ + ε of the sources agree",
                    "Section 5.1"),
            Entry.Standing.PROVED,
            SOURCES,
            List.of(GAMMA_PHASE),
            settings -> Beside.handedClock(new PhaseSpread(settings)));

    static final Entry FOUR_BITS = Entry.spreading(
            "syn-phase-spread-4",
            new Card(
                    "Syn-Phase-Spread, 4 bits",
                    "Spreads the sources' majority from any state: 3 bits keep time, and one speaks.",
                    "Run Syn-Clock, and beside it Phase-Spread on the time that it gives.",
                    "Õ(log n) rounds with high probability, if at least ½ + ε of the sources agree",
                    "Section 5.1"),
            Entry.Standing.PROVED,
            SOURCES,
            Lists.join(List.of(GAMMA_PHASE), SynClock.CONSTANTS),
            settings -> SynClock.beside(new PhaseSpread(settings), settings));

    static final Entry REDUCED = Entry.spreading(
            "syn-phase-spread",
            new Card(
                    "Syn-Phase-Spread",
                    "From any state, everyone learns the bit that a clear majority of the sources holds, with 3-bit messages.",
                    "Run Phase-Spread beside Syn-Clock, and compile their four bits to three. "
                            + "The counters agree from the fastest inwards; then the sources' bit spreads.",
                    "Õ(log n) rounds with high probability, if at least ½ + ε of the sources agree",
                    "Section 5.2; the first main theorem"),
            Entry.Standing.PROVED,
            SOURCES,
            FOUR_BITS.constants(),
            settings -> Emul.reduce(FOUR_BITS.builder().apply(settings)));
}
