package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** The counters in numbers: as an odometer that adds up to the time, and as a table. */
final class Counters {
    private static final int MOST_BITS_SHOWN = 12;

    private final Snapshot snapshot;
    private final Viewing viewing;
    private final Protocol protocol;
    private final List<Layer> layers;
    private final ClockFace face;

    /** How many rounds one tick of the clock takes. */
    private final long tick;

    Counters(Snapshot snapshot, Viewing viewing) {
        this.snapshot = snapshot;
        this.viewing = viewing;
        protocol = snapshot.protocol();
        layers = protocol.layers();
        face = snapshot.tableau().face();
        tick = protocol.goal() == Goal.CLOCK ? 1 : protocol.slowdown();
    }

    /** The layers that are digits of the time, slowest first. */
    List<Integer> digits() {
        return IntStream.range(0, layers.size())
                .map(index -> layers.size() - 1 - index)
                .filter(index ->
                        layers.get(index).reachesOutput() && layers.get(index).roundsPerStep() >= tick)
                .boxed()
                .toList();
    }

    /** What the commonest digits add up to, before it wraps. */
    long sum() {
        return digits().stream()
                .mapToLong(index ->
                        face.digits().get(index).value() * (layers.get(index).roundsPerStep() / tick))
                .sum();
    }

    private String standing() {
        long live = layers.stream().filter(Layer::reachesOutput).count();
        long agreed = IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).reachesOutput()
                        && face.digits().get(index).agreed())
                .count();
        return agreed == live ? "✓ agreed" : agreed + " of " + live + " rings";
    }

    double odometer(String number, Page page, double x, double top, double width) {
        Palette palette = page.palette;
        double em = page.em;
        double y = top
                + page.heading(
                        number + "The counters make the time",
                        standing(),
                        standing().startsWith("✓") ? palette.good() : palette.converging(),
                        x,
                        top,
                        width);
        List<Integer> digits = digits();
        double pitch = Math.min(5.2 * em, width / (digits.size() + 1.7));
        boolean known =
                digits.stream().allMatch(index -> face.digits().get(index).share() >= 0.4);
        for (int place = 0; place < digits.size(); place++) {
            int index = digits.get(place);
            Layer layer = layers.get(index);
            ClockFace.Digit digit = face.digits().get(index);
            double left = x + place * pitch;
            double box = pitch - 0.8 * em;
            String value = digit.share() < 0.4
                    ? "?"
                    : viewing.canRead(layer.roundsPerStep()) ? Words.number(digit.value()) : "↻";
            Color colour = WheelPainter.colourOf(snapshot.tableau(), index, palette);
            page.centred(layer.register().symbol(), page.strong(), palette.ink(), left + box / 2, y + 0.6 * em, box);
            page.cell(
                    value,
                    colour.equals(palette.get("waiting")) ? palette.get("track") : colour,
                    left,
                    y + 1.35 * em,
                    box,
                    2.1 * em);
            page.centred(
                    "×" + Words.number(layer.roundsPerStep() / tick),
                    page.small(),
                    palette.softInk(),
                    left + box / 2,
                    y + 4.15 * em,
                    pitch - 2);
            page.centred(
                    place == digits.size() - 1 ? "=" : "+",
                    page.small(),
                    palette.softInk(),
                    left + box + 0.4 * em,
                    y + 2.4 * em,
                    em);
        }
        boolean readable = known && viewing.canRead(tick);
        page.left(
                readable ? Words.number(sum()) : known ? "↻" : "?",
                Typeface.bold(1.35 * em),
                palette.ink(),
                x + digits.size() * pitch + 0.1 * em,
                y + 2.4 * em,
                width - digits.size() * pitch);
        y += 4.9 * em;
        return y + wrapping(readable, page, x, y, width) - top;
    }

    private double wrapping(boolean readable, Page page, double x, double y, double width) {
        long modulus = protocol.schedule().map(Schedule::period).orElse(protocol.outputs());
        String wraps = "Divide by " + Words.number(modulus)
                + (protocol.schedule().isPresent() ? ", the length of all phases" : ", the clock's length")
                + ": the remainder is the time";
        String pace = tick == 1
                ? ""
                : " " + pacers() + " has no box: it counts the " + Words.count(tick, "round") + " of a tick.";
        String full = wraps + ", " + Words.number(modulus) + "." + pace;
        return page.changing(
                wraps + (readable ? ", " + Words.number(sum() % modulus) : "") + "." + pace,
                List.of(full),
                x,
                y,
                width);
    }

    private String pacers() {
        return layers.stream()
                .filter(layer -> layer.roundsPerStep() < tick)
                .map(layer -> layer.register().symbol())
                .collect(Collectors.joining(" with "));
    }

    double table(Page page, double x, double top, double width) {
        double em = page.em;
        double y = top + page.heading("Each waits for the faster ones", x, top, width);
        y += page.paragraph(
                        "A message has only " + Words.count(protocol.messageBits(), "bit")
                                + ", so slower counters cross bit by bit. The faster ones say which bit it is.",
                        x,
                        y,
                        width)
                + 0.3 * em;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            ClockFace.Digit digit = face.digits().get(index);
            if (layer.reachesOutput() || viewing.withIgnored()) {
                double middle = y + 0.8 * em;
                page.left(layer.register().symbol(), page.strong(), page.palette.ink(), x, middle, 2 * em);
                String steps = layer.roundsPerStep() == 1
                        ? "steps every round"
                        : "every " + Words.count(layer.roundsPerStep(), "round");
                page.left(steps, page.body(), page.palette.softInk(), x + 2.2 * em, middle, 0.42 * width);
                double bar = x + 2.6 * em + 0.42 * width;
                page.bar(
                        digit.share(),
                        WheelPainter.colourOf(snapshot.tableau(), index, page.palette),
                        bar,
                        middle - 0.4 * em,
                        x + width - 7.6 * em - bar,
                        0.8 * em);
                page.right(
                        !layer.reachesOutput()
                                ? "unused"
                                : digit.agreed() ? "✓ all agree" : Words.percent(digit.share()) + " agree",
                        page.body(),
                        digit.agreed() ? page.palette.good() : page.palette.softInk(),
                        x + width,
                        middle);
                y += 1.6 * em;
            }
        }
        return y - top;
    }

    /** For a clock that is one counter: how far each of its bits agrees. */
    double bits(Page page, double x, double top, double width) {
        double em = page.em;
        Evidence.Columns columns = Evidence.Columns.of(layers).get(0);
        Optional<Span> sample = snapshot.evidence().counters().stream()
                .takeWhile(span -> span.first() <= snapshot.round())
                .reduce((earlier, later) -> later);
        int shown = Math.min(MOST_BITS_SHOWN, columns.bits());
        double y = top
                + page.heading(
                        shown < columns.bits()
                                ? "Agreement on the clock's low bits"
                                : "Agreement on each bit of the clock",
                        x,
                        top,
                        width);
        double pitch = Math.min(5 * em, width / shown);
        double height = 6 * em;
        for (int bit = 0; bit < shown; bit++) {
            int column = columns.bit(bit);
            double share =
                    face.share() == 1 ? 1 : sample.map(span -> span.low(column)).orElse(0.5);
            double left = x + (shown - 1 - bit) * pitch;
            page.fill(page.box(left, y, pitch - 4, height), page.palette.get("track"));
            page.fill(
                    page.box(left, y + (1 - share) * height, pitch - 4, share * height),
                    share == 1 ? page.palette.good() : page.palette.converging());
            page.centred(
                    share == 1 ? "✓" : Words.percent(share),
                    page.strong(),
                    page.palette.panel(),
                    left + pitch / 2 - 2,
                    y + height - em,
                    pitch - 6);
            page.centred(
                    "bit " + bit,
                    page.small(),
                    page.palette.softInk(),
                    left + pitch / 2 - 2,
                    y + height + 0.8 * em,
                    pitch - 2);
        }
        return y + height + 1.5 * em - top;
    }
}
