package org.clockwheel.protocol.rules;

import static org.clockwheel.protocol.Bits.bit;
import static org.clockwheel.protocol.Bits.lg;
import static org.clockwheel.protocol.Bits.withBit;

import java.util.List;
import java.util.Map;
import org.clockwheel.protocol.Beside;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Fact;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.MessagePart;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.TimedRule;

/** A clock modulo any T (section 4.2). A short clock C′ gives each bit of an epoch count Q a phase to agree in. */
final class SynClock extends Clocked {
    /** How agents agree on a bit of Q. */
    enum Variant {
        MAJORITY,
        MIN
    }

    private final long modulus;
    private final Variant variant;
    private final Guide guide;
    private final int phases;
    private final int phaseLength;
    private final long epoch;
    private final Protocol shortClock;
    private final Register q;
    private final List<Register> registers;

    private SynClock(Layout before, long modulus, Settings settings) {
        super(SynSimple.intermediate(
                before, 2 * Long.highestOneBit((long) lg(modulus) * phaseLength(modulus, settings))));
        this.modulus = modulus;
        variant = settings.get(VARIANT);
        guide = guideFor(variant);
        phases = lg(modulus);
        phaseLength = phaseLength(modulus, settings);
        shortClock = clock();
        epoch = shortClock.outputs();
        Layout layout = Layout.after(shortClock);
        q = layout.add("Q", "Q", "the laps of the faster counters", Register.Role.COUNTER, 1L << phases);
        registers = layout.registers();
    }

    private static int phaseLength(long modulus, Settings settings) {
        return Math.toIntExact(settings.get(GAMMA) * (settings.lambda() + lg(lg(modulus))));
    }

    /** The rule beside a 3-bit Syn-Clock that counts its period. */
    static Protocol beside(TimedRule rule, Settings settings) {
        return new Beside(Emul.reduce(new SynClock(Layout.after(rule), rule.period(), settings)), rule);
    }

    @Override
    public long displayAt(Registers self, long time) {
        int i = phase(time);
        return i < phases ? bit(self.get(q), i) : 0;
    }

    @Override
    public void updateAt(Registers self, long time, long[] pulled) {
        int i = phase(time);
        if (i < phases) {
            self.follow(guide, 1);
            self.follow(guide, 2);
            long own = self.get(q);
            long first = withBit(own, i, pulled[0]);
            long second = withBit(own, i, pulled[1]);
            self.set(q, variant == Variant.MIN ? Math.min(own, first) : self.majority(q, first, second));
        }
    }

    @Override
    public void afterTick(Registers self, long newTime) {
        if (newTime == 0) {
            self.follow(guide, 3);
            self.set(q, (self.get(q) + 1) % modulus);
        }
    }

    private int phase(long time) {
        return (int) time / phaseLength;
    }

    @Override
    public long outputAt(Registers self, long time) {
        return (time + self.get(q) * epoch) % modulus;
    }

    @Override
    public List<Register> ownRegisters() {
        return List.of(q);
    }

    @Override
    public void setClock(Registers self, long time) {
        shortClock.setClock(self, time % epoch);
        self.set(q, time / epoch);
    }

    @Override
    public List<MessagePart> parts(Registers self) {
        long time = shortClock.output(self);
        int i = phase(time);
        MessagePart carried =
                MessagePart.carried(displayAt(self, time), List.of(MessagePart.counter(q, self)), i < phases ? i : -1);
        return Lists.join(shortClock.parts(self), List.of(carried));
    }

    @Override
    public List<Layer> layers(long usedModulus) {
        long usedOfQ = Bits.quotientModulus(usedModulus, epoch);
        // Unless T is a power of two, wrapping Q modulo T lets its high bits change its low ones.
        int liveBits = usedOfQ == 1 || Long.bitCount(modulus) == 1 ? lg(usedOfQ) : phases;
        return Lists.join(
                shortClock.layers(usedOfQ == 1 ? usedModulus : epoch), List.of(new Layer(q, epoch, 1, liveBits)));
    }

    @Override
    public String formula() {
        return "Syn-Clock-4[" + shortClock.formula() + "]";
    }

    @Override
    public List<Register> registers() {
        return registers;
    }

    @Override
    public Goal goal() {
        return Goal.CLOCK;
    }

    @Override
    public int messageBits() {
        return shortClock.messageBits() + 1;
    }

    @Override
    public long outputs() {
        return modulus;
    }

    @Override
    public long cycle() {
        return Math.max(epoch, shortClock.cycle());
    }

    @Override
    public List<Integer> tower() {
        return Lists.join(shortClock.tower(), List.of(messageBits()));
    }

    @Override
    public boolean bitwiseIndependent() {
        return true;
    }

    @Override
    public List<Fact> facts() {
        return List.of(new Fact("Phase for one bit of Q", phaseLength), new Fact("Epoch of the short clock", epoch));
    }

    @Override
    public List<Register> unguarded() {
        return variant == Variant.MIN ? List.of(q) : List.of();
    }

    @Override
    public Guide guide() {
        return guide;
    }

    private static Guide guideFor(Variant variant) {
        return new Guide(
                "Lap counter Q",
                List.of("current bit of Q"),
                List.of(
                        "Q counts the laps of the faster counters. They say whose turn it is: send that one bit of Q.",
                        variant == Variant.MIN
                                ? "Keep a 1 there only if the first pulled bit is 1 too."
                                : "Set that bit to the majority of your own and the two pulled.",
                        "When the faster counters finish a lap, add 1 to Q."),
                "Q only changes once a lap, so there is time to vote on its bits one after another.",
                "Everyone holds the same Q, so the votes change nothing.",
                Map.of());
    }

    private static final Parameter<Long> MODULUS = Parameter.whole(
            "modulus",
            "Modulus, T",
            "The clock counts from 0 to T − 1.",
            2,
            SynSimple.LARGEST_MODULUS,
            settings -> 60L);

    private static final Parameter<Long> GAMMA = Parameter.whole(
            "gamma",
            "Clock constant, γ",
            "Each bit of Q gets γ·(lg n + lg lg T) rounds to agree.",
            1,
            1000,
            settings -> 3L);

    private static final Parameter<Variant> VARIANT = Parameter.choice(
            "variant",
            "Rule for Q",
            "Agree on a bit of Q by majority, or by the minimum as in the paper's footnote.",
            List.of(Variant.values()));

    /** The settings of any protocol that runs beside this clock. */
    static final List<Parameter<?>> CONSTANTS = List.of(GAMMA, VARIANT);

    static final Entry FOUR_BITS = Entry.proved(
                    "syn-clock-4",
                    new Card(
                            "Syn-Clock, 4 bits",
                            "Synchronizes clocks modulo any T: 3 bits run a short clock, and the fourth agrees on the rest.",
                            "Run Syn-Intermediate as a short clock C′, and count its epochs in Q. "
                                    + "In phase i of an epoch, show bit i of Q and take the majority on it.",
                            "Õ(log n · log T) rounds with high probability",
                            "Section 4.2"),
                    Lists.join(List.of(MODULUS), CONSTANTS),
                    settings -> new SynClock(new Layout(), settings.get(MODULUS), settings))
            .withLogT(1);

    static final Entry REDUCED = Entry.proved(
                    "syn-clock",
                    new Card(
                            "Syn-Clock",
                            "Synchronizes clocks modulo any T with 3-bit messages, from any state.",
                            "Run the 4-bit Syn-Clock through the compiler: show a 2-bit counter and one of its four bits.",
                            "Õ(log n · log T) rounds with high probability",
                            "Section 4.2; the second main theorem"),
                    FOUR_BITS.constants(),
                    settings -> Emul.reduce(FOUR_BITS.builder().apply(settings)))
            .withLogT(1);
}
