package org.clockwheel.protocol.rules;

import static org.clockwheel.protocol.Bits.lg;

import java.util.List;
import java.util.Map;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.MessagePart;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Numbers;

/** A clock that is displayed whole (section 2.2), and its reduction to 3 bits (section 4.1). */
final class SynSimple implements Protocol {
    static final long LARGEST_MODULUS = 1L << 32;

    private final Register clock;
    private final List<Register> registers;

    private SynSimple(Layout layout, long modulus) {
        clock = layout.add("C", "C", "the clock at the bottom of the tower", Register.Role.COUNTER, modulus);
        registers = layout.registers();
    }

    static Protocol intermediate(Layout layout, long modulus) {
        return Emul.reduce(new SynSimple(layout, modulus));
    }

    private static long powerOfTwo(String text) {
        long modulus = Numbers.whole(text, 2, LARGEST_MODULUS);
        long below = Long.highestOneBit(modulus);
        if (below != modulus) {
            throw new BadInputException(
                    modulus + " is not a power of two; use " + below + " or " + 2 * below + ", or choose syn-clock");
        }
        return modulus;
    }

    @Override
    public long display(Registers self) {
        return self.get(clock);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        self.follow(GUIDE, 1);
        self.follow(GUIDE, 2);
        self.follow(GUIDE, 3);
        self.set(clock, Bits.low(self.majority(clock, pulled[0], pulled[1]) + 1, clock.bits()));
    }

    @Override
    public long output(Registers self) {
        return self.get(clock);
    }

    @Override
    public void setClock(Registers self, long time) {
        self.set(clock, time);
    }

    @Override
    public List<MessagePart> parts(Registers self) {
        return List.of(MessagePart.counter(clock, self));
    }

    @Override
    public String formula() {
        return "Syn-Simple";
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
        return clock.bits();
    }

    @Override
    public long outputs() {
        return clock.range();
    }

    @Override
    public boolean bitwiseIndependent() {
        return true;
    }

    @Override
    public List<Layer> layers(long usedModulus) {
        return List.of(Layer.voting(clock, lg(usedModulus)));
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "Clock",
                    List.of("clock"),
                    List.of(
                            "Send your whole clock, in binary.",
                            "Pull the clocks of two random agents. For each bit, take the majority of those two and your own.",
                            "Add 1."),
                    "Each bit of the clock is put to a vote of three, which feeds whichever value leads. Adding 1 upsets the higher bits until the lower ones agree, so the bits settle from the lowest up.",
                    "Everyone pulls the very time that it has, so the vote changes nothing and all add 1 together.",
                    Map.of())
            .withGist("each bit goes to a vote of three");

    private static final Parameter<Long> MODULUS = new Parameter<>(
            "modulus",
            "Modulus, T",
            "The clock counts from 0 to T − 1. Here T is a power of two.",
            List.of(),
            SynSimple::powerOfTwo,
            String::valueOf,
            settings -> 64L);

    static final Entry ENTRY = Entry.proved(
                    "syn-simple",
                    new Card(
                            "Syn-Simple",
                            "Synchronizes clocks modulo a power of two, but every message is a whole clock.",
                            "Pull two clocks, take the majority of each bit with your own, then add one.",
                            "O(log T · log n) rounds with high probability",
                            "Section 2.2"),
                    List.of(MODULUS),
                    settings -> new SynSimple(new Layout(), settings.get(MODULUS)))
            .withLogT(1);

    static final Entry INTERMEDIATE = Entry.proved(
                    "syn-intermediate",
                    new Card(
                            "Syn-Intermediate",
                            "Syn-Simple, compiled again and again until its message has 3 bits.",
                            "Show a small counter and the one bit of the longer message that it points at. "
                                    + "When the counter wraps, run a round of the layer below on the bits collected.",
                            "Õ(log² T · log n) rounds with high probability",
                            "Section 4.1"),
                    List.of(MODULUS),
                    settings -> intermediate(new Layout(), settings.get(MODULUS)))
            .withLogT(2);
}
