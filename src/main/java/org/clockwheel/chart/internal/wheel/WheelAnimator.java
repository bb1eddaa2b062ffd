package org.clockwheel.chart.internal.wheel;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.protocol.Lists;
import org.jspecify.annotations.Nullable;

/**
 * Moves a wheel towards its latest layout. It only knows the times that it is told, so that its motion can be tested.
 * A slow run goes in steps, with each carry passing inwards. A fast one is smoothed, so that nothing flickers.
 */
public final class WheelAnimator {

    /** In seconds. */
    private static final double STEP = 0.42;

    private static final double CARRY = 0.2;
    private static final double FAULT = 0.8;
    private static final double SMOOTHING = 0.11;

    /** Above this many rounds a second, a step would not be over before the next began. */
    private static final double STEPPED_PACE = 3;

    /** Colours that differ by less than this in every channel look the same. */
    private static final int SAME_COLOUR = 24;

    /** A fast run of more agents gets no frames between its snapshots, which would slow it down. */
    private static final int MANY_AGENTS = 20_000;

    private final Flights flights = new Flights();
    private final Map<Integer, Color> tints = new HashMap<>();
    private @Nullable Move move;
    private @Nullable Wheel shown;
    private double lastFrame;

    /**
     * The way from what was on screen to the latest layout.
     *
     * @param carries how many rings after the first are turned by a carry, one after another
     * @param tempo how much faster than usual it goes, to be over before the next round
     */
    private record Move(Wheel from, Wheel to, double start, double seconds, int carries, double tempo) {

        double elapsed(double now) {
            return (now - start) * tempo;
        }

        double share(int ring, double now) {
            double part = Math.max(0, Math.min(1, (elapsed(now) - Math.min(ring, carries) * CARRY) / seconds));
            return part * part * (3 - 2 * part);
        }

        boolean isOver(double now) {
            return elapsed(now) >= seconds + carries * CARRY;
        }
    }

    /** The wheel to draw at a time in seconds, given its latest layout. */
    public WheelFrame frame(Wheel target, Palette palette, double now) {
        if (shown == null || move == null || !WheelBlend.suit(shown, target)) {
            rest(target);
        }
        Wheel last = Objects.requireNonNull(shown);
        Move current = Objects.requireNonNull(move);
        Wheel earlier = current.to();
        double pace = target.subject().pace();
        if (!earlier.subject().equals(target.subject())) {
            boolean struck = flights.launch(earlier, target, now);
            int carries = pace > STEPPED_PACE || struck ? 0 : carries(earlier, target);
            double tempo = Math.max(1, 1.15 * Math.min(pace, STEPPED_PACE) * (STEP + carries * CARRY));
            current = new Move(last, target, now, struck ? FAULT : STEP, carries, tempo);
        }
        Move under = current;
        double smoothed = -Math.expm1(-Math.min(now - lastFrame, SMOOTHING) / SMOOTHING);
        Wheel blended = pace > STEPPED_PACE
                ? WheelBlend.of(last, target, ring -> smoothed)
                : under.isOver(now) ? target : WheelBlend.of(under.from(), target, ring -> under.share(ring, now));
        tint(earlier, target, palette, smoothed);
        move = under;
        shown = blended;
        lastFrame = now;
        return new WheelFrame(blended, Lists.join(flights.at(now), carry(under, now)), Map.copyOf(tints));
    }

    /** Shows a wheel as it is, with no way to it. */
    public void rest(Wheel wheel) {
        move = new Move(wheel, wheel, Double.NEGATIVE_INFINITY, STEP, 0, 1);
        shown = wheel;
        flights.clear();
        tints.clear();
    }

    /** Whether another frame is wanted, with no new layout. */
    public boolean isMoving() {
        if (move == null) {
            return false;
        }
        WheelSubject subject = move.to().subject();
        boolean needsEveryCore =
                subject.pace() > STEPPED_PACE && subject.crowd().agents() > MANY_AGENTS;
        return !needsEveryCore && (!move.isOver(lastFrame) || !flights.areOver() || !tints.isEmpty());
    }

    /** In one round, the rings after the first whose leaders step on, each because the ring outside it wrapped to 0. */
    private static int carries(Wheel before, Wheel after) {
        if (after.subject().tableau().reading().round()
                != before.subject().tableau().reading().round() + 1) {
            return 0;
        }
        int carries = 0;
        while (carries + 1 < after.rings().size()
                && stepsOn(before, after, carries)
                && after.rings().get(carries).top() == 0
                && stepsOn(before, after, carries + 1)) {
            carries++;
        }
        return carries;
    }

    private static boolean stepsOn(Wheel before, Wheel after, int index) {
        WheelRing ring = after.rings().get(index);
        return ring.face() != WheelRing.Face.PHASES
                && ring.top() == (before.rings().get(index).top() + 1) % ring.range();
    }

    /** The carry is an arrowhead that goes down beside the rings' labels. */
    private static List<WheelFrame.Spark> carry(Move move, double now) {
        double passed = (move.elapsed(now) - 0.3 * STEP) / CARRY;
        if (move.carries() == 0 || passed < 0 || passed > move.carries() + 0.6) {
            return List.of();
        }
        Band first = move.to().rings().get(0).band();
        double pitch = first.radius() - move.to().rings().get(1).band().radius();
        double y = first.centre().getY() - first.radius() + Math.min(passed, move.carries()) * pitch;
        return DoubleStream.of(-1, 1)
                .mapToObj(side -> new WheelFrame.Spark(
                        WheelFrame.Spark.Kind.CARRY,
                        new Point2D.Double(
                                first.centre().getX() + side * Math.min(2.5 * pitch, 0.3 * first.radius()), y),
                        0.5 * pitch))
                .toList();
    }

    /** In a fast run each agent's colour trails its state, so that one that keeps changing is a steady blend. */
    private void tint(Wheel earlier, Wheel target, Palette palette, double share) {
        if (Calm.canRead(target.subject().pace(), 1)) {
            tints.clear();
            return;
        }
        for (int seat = 0; seat < target.hub().seats().size(); seat++) {
            Color wanted = colourIn(target, seat, palette);
            Color tint = Palette.mix(tints.getOrDefault(seat, colourIn(earlier, seat, palette)), wanted, share);
            if (Math.abs(tint.getRed() - wanted.getRed()) < SAME_COLOUR
                    && Math.abs(tint.getGreen() - wanted.getGreen()) < SAME_COLOUR
                    && Math.abs(tint.getBlue() - wanted.getBlue()) < SAME_COLOUR) {
                tints.remove(seat);
            } else {
                tints.put(seat, tint);
            }
        }
    }

    private static Color colourIn(Wheel wheel, int seat, Palette palette) {
        return AgentMarks.colourOf(
                wheel.subject().tableau().portrait(), wheel.hub().crowd().agentIn(seat), palette);
    }
}
