package org.clockwheel.protocol.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.SourceSettings;
import org.clockwheel.protocol.Sources;

/** Korman and Vacus's later answer to the open problem: one bit, no clock, and many pulls. */
final class FollowTheTrend implements Protocol {
    private final Layout layout = new Layout();
    private final Source source = Source.declare(layout);
    private final Register x = layout.flag("x", "the opinion", Register.Role.OPINION);
    private final Register count;
    private final int sample;
    private final long lambda;

    private FollowTheTrend(int sample, long lambda) {
        this.lambda = lambda;
        this.sample = sample;
        count = layout.add("count", "count", "the count of ones that it remembers", Register.Role.OPINION, sample + 1L);
    }

    @Override
    public long display(Registers self) {
        return output(self);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        self.follow(GUIDE, 1);
        self.follow(GUIDE, 3);
        long now = onesInSample(pulled, 0);
        if (now != self.get(count)) {
            self.follow(GUIDE, 2);
            self.set(x, now > self.get(count));
        }
        self.set(count, onesInSample(pulled, sample));
    }

    private long onesInSample(long[] pulled, int first) {
        long ones = 0;
        for (int pull = first; pull < first + sample; pull++) {
            ones += pulled[pull];
        }
        return ones;
    }

    @Override
    public long output(Registers self) {
        return source.inputOr(self, x);
    }

    @Override
    public String formula() {
        return "Follow-the-Trend";
    }

    @Override
    public List<Register> registers() {
        return layout.registers();
    }

    @Override
    public int pulls() {
        return 2 * sample;
    }

    @Override
    public Optional<String> caveat(Sources sources) {
        // Measured: below about 0.8 lg n, the time explodes.
        return 5L * sample >= 4 * lambda
                ? Protocol.super.caveat(sources)
                : Optional.of("a sample of " + sample + " is too small to show the trend; try " + lambda + " or more");
    }

    @Override
    public Guide guide() {
        return GUIDE;
    }

    private static final Guide GUIDE = new Guide(
                    "Follow the Trend",
                    List.of("opinion"),
                    List.of(
                            "Send your opinion. A source always sends the bit that it was told.",
                            "Count the ones in the first half of your pulls. Adopt 1 if there are more than last round, and 0 if fewer.",
                            "Count the ones in the second half, and remember that for the next round."),
                    "Agents join whichever bit is gaining, so a small trend becomes a landslide. After a wrong one, the source's dissent starts the next trend; after a right one, nobody dissents.",
                    "Everyone holds the same bit, so the counts never change and there is no trend to follow.",
                    Map.of())
            .withGist("agents join whichever bit they see rising");

    private static final Parameter<Long> SAMPLE = Parameter.whole(
            "sample",
            "Sample, ℓ",
            "An agent compares two samples of this many opinions.",
            1,
            500,
            settings -> 2 * settings.lambda());

    static final Entry ENTRY = Entry.spreading(
            "follow-the-trend",
            new Card(
                    "Follow the Trend",
                    "Spreads one source's bit with 1-bit messages and no clock, by pulling about log n of them.",
                    "Count the ones in a sample. Adopt 1 if there are more than in last round's sample, and 0 if fewer.",
                    "Polylogarithmic in n, with high probability",
                    "Korman and Vacus, PODC 2022"),
            Entry.Standing.COMPARISON,
            SourceSettings.SINGLE,
            List.of(SAMPLE),
            settings -> new FollowTheTrend(settings.get(SAMPLE).intValue(), settings.lambda()));
}
