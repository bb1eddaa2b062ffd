package org.clockwheel.chart.internal.wheel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;

/**
 * Draws a counter's ring: its dial, the camps on it, and its name at the top.
 *
 * @param quiet whether it goes without its numerals and its small camps' values. Among many rings, only the one that matters now has them
 */
record RingDrawing(Pen pen, Look look, WheelSubject subject, WheelRing ring, double success, boolean quiet) {

    /** A dial with more values than this has no tick for each. */
    private static final int MOST_TICKS = 64;

    /** Up to this many specks are drawn larger. */
    private static final int FEW_SPECKS = 60;

    /** On a quiet ring, a camp bears its value if it has this share, or is one of so few. */
    private static final double LARGE_CAMP = 0.2;

    private static final int FEW_CAMPS = 4;

    private Palette palette() {
        return look.palette();
    }

    private RingWords words() {
        return new RingWords(subject, look, ring.layer(), ring.band());
    }

    /** A leader that goes all the way round is the ground. */
    RingGround ground() {
        Color track = palette().get("track");
        return new RingGround(
                ring.band(),
                ring.face() == WheelRing.Face.WALKED
                        ? Palette.mix(track, green(), ring.locked())
                        : ring.camps().stream()
                                .filter(ring::isFilledBy)
                                .findFirst()
                                .map(this::colourOf)
                                .orElse(track));
    }

    /** Everything but its ground. */
    void paint() {
        Band band = ring.band();
        if (ring.face() == WheelRing.Face.WALKED) {
            dial(ground().colour(), ring.locked() >= 0.5);
            for (int index = ring.camps().size() - 1; index >= 0; index--) {
                badge(ring.camps().get(index));
            }
            return;
        }
        dial(ground().colour(), ring.isClosed());
        specks();
        for (int index = 0; index < ring.camps().size(); index++) {
            CampMark whole = ring.camps().get(index);
            boolean named = !quiet
                    || ring.camps().size() <= FEW_CAMPS
                    || whole.size()
                            >= LARGE_CAMP * subject.digit(ring.layer()).camps().agents();
            CampMark camp = ring.isClosed() ? whole : whole.thinned((named ? 0.92 : 0.6) * band.thickness());
            if (index > 0 && ring.isClosed() && camp.girth() > 0) {
                // A rival cuts a notch in the leader, so that the ring is seen to be broken.
                double half = (camp.length() / 2 + 0.22 * camp.girth()) / band.radius();
                pen.draw(
                        band.arc(camp.angle() - half, camp.angle() + half),
                        palette().panel(),
                        new BasicStroke((float) band.thickness() + 1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            }
            if (!ring.isFilledBy(camp)) {
                bar(pen, band, camp, colourOf(camp));
            }
            if (named && (index > 0 || ring.face() != WheelRing.Face.LED)) {
                value(camp, palette().readableOn(colourOf(camp)));
            }
        }
        label();
    }

    private Color colourOf(CampMark camp) {
        return Palette.mix(palette().dissenting(), green(), camp.lead());
    }

    /** A camp's piece of a clock's face. Its ends are square, or it would pass for one more agent. */
    private void badge(CampMark camp) {
        Band band = ring.band();
        double half = 0.48 * camp.length() / band.radius();
        Color ground = Palette.mix(colourOf(camp), palette().ink(), ring.locked());
        if (camp.girth() > 0) {
            pen.draw(
                    band.arc(camp.angle() - half, camp.angle() + half),
                    ground,
                    new BasicStroke((float) camp.girth(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            value(camp, palette().readableOn(ground));
        }
    }

    /** A ring that has locked is muted until the goal is met, so that the eye goes to those that have not. */
    private Color green() {
        return subject.protocol().layers().get(ring.layer()).reachesOutput()
                ? Palette.mix(palette().agreeing(), palette().get("locked"), ring.locked() * (1 - success))
                : palette().get("waiting");
    }

    static void bar(Pen pen, Band band, CampMark camp, Color colour) {
        double sweep = (camp.length() - camp.girth()) / band.radius();
        if (sweep * band.radius() < 1) {
            Point2D at = band.at(camp.angle());
            pen.fill(Pen.disc(at.getX(), at.getY(), camp.girth() / 2), colour);
        } else {
            pen.draw(
                    sweep > Band.TURN - 1e-3
                            ? band.middleLine()
                            : band.arc(camp.angle() - sweep / 2, camp.angle() + sweep / 2),
                    colour,
                    new BasicStroke((float) camp.girth(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
    }

    /** Each speck keeps its own distance from the middle, so that those of one value do not hide each other. */
    private void specks() {
        Band lane = ring.lane();
        double size = Math.max(
                0.13 * look.em(),
                Math.min((ring.specks().size() > FEW_SPECKS ? 0.1 : 0.17) * lane.thickness(), 0.3 * look.em()));
        ring.specks().forEach((seat, angle) -> {
            double across = (seat * 0.618034 % 1 - 0.5) * (lane.thickness() - 2.4 * size);
            Point2D at = Band.polar(lane.centre(), angle, lane.radius() + across);
            pen.fill(Pen.disc(at.getX(), at.getY(), size), look.palette().dissenting());
        });
    }

    /** Numerals, and a tick for each value that has none. */
    private void dial(Color ground, boolean onGreen) {
        Color ink = onGreen ? palette().readableOn(ground) : palette().softInk();
        Band band = ring.band();
        Font font = words().numeralFont();
        boolean written = words().takes(font) && !quiet;
        if (written) {
            ring.numerals().forEach((value, angle) -> along(pen, band, Long.toString(value), font, ink, angle));
        }
        double clear = Pen.width(Long.toString(ring.range() - 1), font) / 2 + 0.15 * band.thickness();
        long ticks = Math.min(ring.range(), MOST_TICKS / (ring.range() > MOST_TICKS ? 2 : 1));
        Band line = quiet && onGreen ? band.part(0.25, 0.75) : band.part(0.36, 0.64);
        Path2D marks = new Path2D.Double();
        // Ticks that stand in for numerals turn as those would.
        DoubleStream angles = quiet && !ring.numerals().isEmpty()
                ? ring.numerals().values().stream().mapToDouble(Double::doubleValue)
                : LongStream.range(0, quiet ? 0 : ticks)
                        .mapToDouble(tick -> ring.scale().angleOf(tick * ring.range() / ticks));
        angles.filter(angle -> !written
                        || ring.numerals().values().stream()
                                .allMatch(
                                        numeral -> Math.abs(Band.shortestWay(numeral, angle)) * band.radius() > clear))
                .forEach(angle -> marks.append(
                        new Line2D.Double(
                                Band.polar(band.centre(), angle, line.inner()),
                                Band.polar(band.centre(), angle, line.inner() + line.thickness())),
                        false));
        pen.draw(
                marks,
                Palette.mix(ground, ink, quiet && onGreen ? 0.9 : 0.55),
                look.stroke(quiet && onGreen ? 2.4 : 1.3));
    }

    /** Text on a band: upright if it is short, and else along the band with its feet down. */
    static void along(Pen pen, Band band, String text, Font font, Color ink, double angle) {
        Point2D at = band.at(angle);
        double tilt = Pen.width(text, font) <= 0.95 * band.thickness() ? 0 : Math.IEEEremainder(angle, Math.PI);
        if (Math.abs(tilt) < 0.01) {
            pen.centred(text, font, ink, at.getX(), at.getY());
            return;
        }
        AffineTransform upright = pen.graphics().getTransform();
        pen.graphics().rotate(tilt, at.getX(), at.getY());
        pen.centred(text, font, ink, at.getX(), at.getY());
        pen.graphics().setTransform(upright);
    }

    private void value(CampMark camp, Color ink) {
        String text = Long.toString(camp.value());
        Font largest = words().font();
        Font font = Pen.fitted(
                text,
                Typeface.bold(Math.min(largest.getSize2D(), Math.max(look.leastText(), 0.86 * camp.girth()))),
                Math.min(ring.band().longestText(), camp.length() - 0.16 * camp.girth()));
        boolean readable = ring.face() == WheelRing.Face.WALKED ? words().showsValue() : words().showsNumerals();
        if (readable && words().takes(font) && font.getSize2D() <= 1.1 * camp.girth()) {
            along(pen, ring.band(), text, font, ink, camp.angle());
        }
    }

    /** The name, with the leader's value if there is one. The counter that the others wait for has it in inverse. */
    private void label() {
        Band band = ring.band();
        boolean led = ring.face() == WheelRing.Face.LED;
        String text = led ? words().reading(ring.camps().get(0).value(), ring.locked() >= 0.5) : words().name();
        Font font = Pen.fitted(text, words().font(), band.longestText());
        if (!words().takes(font)) {
            return;
        }
        boolean awaited = subject.awaited() == ring.layer();
        Color ground = awaited
                ? palette().ink()
                : led
                        ? Palette.mix(green(), palette().panel(), ring.locked())
                        : palette().get("track");
        double width = led && !awaited ? words().readingWidth(ring.locked() >= 0.5) : Pen.width(text, font);
        if (awaited || ring.locked() > 0) {
            bar(
                    pen,
                    band,
                    new CampMark(
                            0, 0, 0, 0, width + 0.7 * band.thickness(), (awaited ? 1 : 0.86) * band.thickness(), 0),
                    ground);
        }

        double sag = width * width / (20 * band.radius());
        pen.centred(
                text,
                font,
                palette().readableOn(ground),
                band.centre().getX(),
                band.centre().getY() - band.radius() + sag);
    }
}
