package org.clockwheel.chart.internal.agents;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.text.Words;

/** Marks the agent that is followed, in the hub or in the field, and the messages that it is about to pull. */
public record FollowMarks(Pen pen, Look look, Followed followed, Shape room) {
    private static final int MOST_ARROWS = 6;

    /** The arrows are left out where they would change too fast to follow. */
    public void paint(IntFunction<Point2D> placeOf, double pitch, double pace) {
        Point2D at = placeOf.apply(followed.agent());
        double radius = Math.max(0.58 * pitch, 0.7 * look.em());
        // While the card shows the round that has just been played, the arrows are of that round too.
        Encounter coming = followed.turn()
                .filter(turn ->
                        turn.round() < followed.coming().round() && turn.focus().level() == 0)
                .orElse(followed.coming());
        List<Encounter.Received> pulls = Calm.canTurn(pace, 1) && !coming.asleep() ? coming.pulls() : List.of();
        List<Integer> senders = pulls.stream()
                .flatMap(pull -> pull.senders().stream())
                .distinct()
                .limit(MOST_ARROWS)
                .toList();
        for (int sender : senders) {
            Point2D from = placeOf.apply(sender);
            pen.arrow(from, at, 0.9 * radius, look.palette().panel(), look.stroke(4.4));
            pen.arrow(from, at, 0.9 * radius, look.palette().ink(), look.stroke(2.6));
        }
        for (Encounter.Received pull : pulls.subList(0, Math.min(MOST_ARROWS, pulls.size()))) {
            if (pull.senders().size() == 1) {
                label(
                        pull,
                        coming.level().messageBits(),
                        placeOf.apply(pull.senders().get(0)),
                        at,
                        radius);
            }
        }
        ring(at, radius);
    }

    public void ring(Point2D at, double radius) {
        pen.draw(Pen.disc(at.getX(), at.getY(), radius), look.palette().panel(), look.stroke(4.6));
        pen.draw(Pen.disc(at.getX(), at.getY(), radius), look.palette().ink(), look.stroke(2.6));
    }

    /** The bits ride near their sender, where two arrows are furthest apart. A short arrow has them behind it, or else beside it. */
    private void label(Encounter.Received pull, int bits, Point2D from, Point2D to, double radius) {
        String text = bits > Byte.SIZE ? Long.toString(pull.message()) : Words.binary(pull.message(), bits);
        Font font = look.legible(Typeface.bold(1.05 * look.em()));
        double width = Pen.width(text, font) + 0.6 * look.em();
        double height = 1.4 * font.getSize2D();
        double length = Math.max(1, from.distance(to));
        double along = (length > 2 * (radius + width) ? 1 : -1) * (radius + 0.5 * width) / length;
        double dx = along * (to.getX() - from.getX());
        double dy = along * (to.getY() - from.getY()) - (from.equals(to) ? radius + height : 0);
        Point2D spot = Stream.of(
                        new Point2D.Double(from.getX() + dx, from.getY() + dy),
                        new Point2D.Double(from.getX() - dy, from.getY() + dx),
                        new Point2D.Double(from.getX() + dy, from.getY() - dx))
                .filter(room::contains)
                .findFirst()
                .orElse(new Point2D.Double(from.getX(), from.getY()));
        double x = spot.getX();
        double y = spot.getY();
        Shape tag =
                new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, 0.5 * height, 0.5 * height);
        pen.draw(tag, look.palette().panel(), look.stroke(2.5));
        pen.fill(tag, look.palette().ink());
        pen.centred(text, font, look.palette().panel(), x, y);
    }
}
