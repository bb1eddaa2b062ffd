package org.clockwheel.chart.internal.wheel;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.agents.AgentMarks;

/** Draws the wheel, for the window and for export alike. */
public record WheelDrawing(Pen pen, Look look, WheelFrame frame) {

    private static final int FEW_RINGS = 3;

    private Wheel wheel() {
        return frame.wheel();
    }

    private AgentMarks marks() {
        return AgentMarks.judging(pen, look, wheel().subject().tableau());
    }

    private RingDrawing drawingOf(WheelRing ring, boolean quiet) {
        return new RingDrawing(pen, look, wheel().subject(), ring, wheel().success(), quiet);
    }

    public List<RingGround> grounds() {
        return wheel().rings().stream()
                .filter(ring -> ring.face() != WheelRing.Face.PHASES)
                .map(ring -> drawingOf(ring, false).ground())
                .toList();
    }

    public void paint(int litLayer, Optional<Grip> grip) {
        grounds().forEach(ground -> ground.paint(pen));
        paintOnGrounds(litLayer, grip);
    }

    /** Draws the rings' marks and the hub.
     *
     * @param litLayer the counter that is being pointed at anywhere in the window, or −1
     * @param grip what the pointer is on in this wheel
     */
    public void paintOnGrounds(int litLayer, Optional<Grip> grip) {
        Palette palette = look.palette();
        for (WheelRing ring : wheel().rings()) {
            if (ring.face() == WheelRing.Face.PHASES) {
                new PhaseDrawing(pen, look, wheel().subject(), ring).paint();
            } else {
                boolean quiet = ring.layer() != litLayer
                        && (ring.isClosed()
                                ? wheel().rings().size() > 1 || ring.locked() < 1
                                : wheel().rings().size() > FEW_RINGS && ring.layer() != numbered());
                drawingOf(ring, quiet).paint();
            }
        }
        wheel().rings().stream()
                .filter(ring -> litLayer >= 0 && ring.layer() == litLayer)
                .forEach(this::outline);
        if (wheel().isWalked()) {
            hand(wheel().rings().get(0));
        }
        new HubDrawing(marks(), frame, litSeats(grip)).paint();
        grip.ifPresent(this::held);
        for (WheelFrame.Spark spark : frame.sparks()) {
            double x = spark.at().getX();
            double y = spark.at().getY();
            Shape shape = spark.kind() == WheelFrame.Spark.Kind.CARRY
                    ? Pen.polygon(3, x, y, spark.size(), Math.PI)
                    : Pen.disc(x, y, spark.size());
            if (spark.kind() == WheelFrame.Spark.Kind.STRUCK) {
                pen.draw(shape, palette.bad(), look.stroke(2));
            } else {
                pen.draw(shape, palette.panel(), look.stroke(2.5));
                pen.fill(shape, spark.kind() == WheelFrame.Spark.Kind.CARRY ? palette.ink() : palette.bad());
            }
        }
    }

    /** The counter whose dial is written out: the first that differs. */
    private int numbered() {
        return wheel().rings().stream()
                .filter(ring -> ring.locked() < 1 && ring.layer() >= 0)
                .findFirst()
                .map(WheelRing::layer)
                .orElse(-1);
    }

    public void paintKey() {
        new WheelKey(marks(), wheel()).paint();
    }

    private void outline(WheelRing ring) {
        pen.draw(ring.band().part(-0.03, -0.03).middleLine(), look.palette().ink(), look.stroke(1.6));
        pen.draw(ring.band().part(1.03, 1.03).middleLine(), look.palette().ink(), look.stroke(1.6));
    }

    /** The hand points at the largest camp. */
    private void hand(WheelRing face) {
        face.camps().stream().findFirst().ifPresent(camp -> {
            Point2D middle = wheel().hub().middle();
            pen.draw(
                    new Line2D.Double(
                            Band.polar(
                                    middle, camp.angle(), 1.15 * wheel().hub().medallion()),
                            Band.polar(middle, camp.angle(), face.band().inner())),
                    look.palette().ink(),
                    new BasicStroke(
                            (float) (0.12 * face.band().thickness()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        });
    }

    private IntPredicate litSeats(Optional<Grip> grip) {
        return grip.filter(any -> wheel().hub().crowd().isMeasured())
                .flatMap(held -> held.camp()
                        .<IntPredicate>map(camp -> seat -> wheel().valueOn(held.ring(), seat) == camp.value()))
                .orElse(seat -> true);
    }

    /** Shows where a drag is taking it. */
    private void held(Grip grip) {
        Band lane = grip.ring().lane();
        grip.destination().ifPresent(value -> {
            CampMark camp = grip.camp().orElseThrow();
            double angle = grip.ring().angleOf(value);
            double length = grip.tears() ? 2.4 * lane.thickness() : Math.max(camp.length(), lane.thickness());
            double way = Band.shortestWay(camp.angle(), angle);
            pen.draw(lane.arc(camp.angle(), camp.angle() + way), look.palette().bad(), look.dashed(2.4, 2, 1.5f));
            RingDrawing.bar(
                    pen,
                    lane,
                    new CampMark(value, 0, 0, angle, length + 5, lane.thickness() + 5, 0),
                    look.palette().panel());
            RingDrawing.bar(
                    pen,
                    lane,
                    new CampMark(value, 0, 0, angle, length, lane.thickness(), 0),
                    look.palette().bad());
            RingWords words = new RingWords(wheel().subject(), look, grip.ring().layer(), lane);
            Font font = Pen.fitted(Long.toString(value), words.font(), 0.9 * length);
            if (words.takes(font)) {
                RingDrawing.along(
                        pen,
                        lane,
                        Long.toString(value),
                        font,
                        look.palette().readableOn(look.palette().bad()),
                        angle);
            }
        });
    }
}
