package org.clockwheel.chart.internal.overview;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** The counters as digits that add up to the time. */
final class Odometer {
    /** A value that fewer agents hold is chance. */
    private static final double KNOWN = 0.4;

    private final Snapshot snapshot;
    private final Protocol protocol;

    /** How many rounds one tick of the clock takes. */
    private final long tick;

    /** The layers that are digits of the time, slowest first. */
    private final List<Integer> digits;

    Odometer(Snapshot snapshot) {
        this.snapshot = snapshot;
        protocol = snapshot.protocol();
        List<Layer> layers = protocol.layers();
        tick = protocol.goal() == Goal.CLOCK ? 1 : protocol.slowdown();
        digits = IntStream.range(0, layers.size())
                .map(index -> layers.size() - 1 - index)
                .filter(index ->
                        layers.get(index).reachesOutput() && layers.get(index).roundsPerStep() >= tick)
                .boxed()
                .toList();
    }

    private ClockFace.Digit digit(int layer) {
        return snapshot.tableau().face().digits().get(layer);
    }

    private long weight(int layer) {
        return protocol.layers().get(layer).roundsPerStep() / tick;
    }

    /** What the commonest digits add up to, before it wraps. */
    long sum() {
        return digits.stream()
                .mapToLong(layer -> digit(layer).value() * weight(layer))
                .sum();
    }

    /** Each digit stands on one line with its weight, so that the sum can be read as it is written. */
    double place(Page page, Viewing viewing, double x, double top, double width) {
        double y = top + page.heading("The counters make the time", x, top, width);
        Box terms = new Box(x, y, width, 3.4 * page.em);
        Box names = terms.cutTop(1.3 * page.em);
        double letters = digits.stream()
                .mapToDouble(layer -> 4.5 + Words.number(weight(layer)).length())
                .sum();
        double pitch = Math.min(page.em, width / letters);
        for (int layer : digits) {
            Box term = terms.cutLeft(pitch * (4.5 + Words.number(weight(layer)).length()));
            Box cell = term.cutLeft(2.6 * pitch);
            boolean known = digit(layer).share() >= KNOWN
                    && viewing.canRead(protocol.layers().get(layer).roundsPerStep());
            page.centred(
                    protocol.layers().get(layer).register().symbol(),
                    page.strong(),
                    page.palette.ink(),
                    cell.beside(names).inset(-pitch, 0));
            page.cell(
                    known ? Words.number(digit(layer).value()) : "?",
                    digit(layer).agreed() ? page.palette.agreeing() : page.palette.differing(),
                    cell.x,
                    cell.y,
                    cell.width,
                    cell.height);
            page.left(
                    "×" + Words.number(weight(layer)) + (layer == digits.get(digits.size() - 1) ? "" : " +"),
                    page.small(),
                    page.palette.ink(),
                    term.inset(0.1 * pitch, 0));
        }
        long modulus = protocol.schedule().map(Schedule::period).orElse(protocol.outputs());
        boolean known = viewing.canRead(tick)
                && digits.stream().allMatch(layer -> digit(layer).share() >= KNOWN);
        String total = Words.number(sum())
                + (sum() < modulus
                        ? ""
                        : ", which is " + Words.number(sum() % modulus) + " modulo " + Words.number(modulus));
        page.left(
                "= " + (known ? total : "?"),
                page.strong(),
                page.palette.ink(),
                x,
                terms.getMaxY() + 1.1 * page.em,
                width);
        return terms.getMaxY() + 2 * page.em - top;
    }
}
