package org.clockwheel.chart.wheel;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.clockwheel.chart.LayerWords;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.text.Words;

/** Draws the clock wheel, for the window and for export alike. */
public final class WheelPainter {
    /** A number that changes more often than this in a second cannot be read. */
    public static final double READABLE_CHANGES_PER_SECOND = 8;

    private final Pen pen;
    private final Look look;
    private final Palette palette;

    public WheelPainter(Graphics2D graphics, Look look) {
        pen = new Pen(graphics);
        this.look = look;
        palette = look.palette();
    }

    /**
     * Draws every ring and the hub.
     *
     * @param roundsPerSecond the pace, or 0 for a still picture
     * @param lit the layer that is being pointed at, the index after the last layer for the output, or −1
     */
    public void paint(Tableau tableau, WheelLayout layout, double roundsPerSecond, int lit) {
        Protocol protocol = tableau.setup().protocol();
        List<Layer> layers = protocol.layers();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            Dial dial = Dial.ofLayer(tableau, layout, index, roundsPerSecond);
            Color colour = palette.faded(palette.layer(index), layer.reachesOutput() ? 1 : 0.6);
            new DialPainter(pen, look)
                    .paint(dial, colour, Math.min(0.66 * dial.ring().thickness(), layout.labelSize()));
            label(dial.ring(), LayerWords.label(layer), Typeface.bold(layout.labelSize()), palette.layer(index));
            outlineIf(lit == index, dial.ring());
        }
        Font small = Typeface.regular(0.92 * layout.labelSize());
        boolean blurred = protocol.schedule()
                .filter(schedule -> Dial.tooFast(roundsPerSecond, protocol.slowdown(), schedule.period()))
                .isPresent();
        layout.phases().ifPresent(ring -> {
            new PhasePainter(pen, look).paint(ring, protocol.schedule().orElseThrow(), tableau, blurred);
            label(ring, "phase", small, palette.softInk());
        });
        layout.output().ifPresent(ring -> {
            outputRing(ring, tableau, roundsPerSecond);
            label(ring, protocol.goal() == Goal.CLOCK ? "time" : "out", small, palette.softInk());
            outlineIf(lit == layers.size(), ring);
        });
        hub(tableau, layout, roundsPerSecond);
    }

    /** Shows a sector on its way round a ring. */
    public void paintDrag(Dial dial, int fromBin, int toBin) {
        pen.draw(DialPainter.cell(dial, fromBin), palette.ink(), look.dashed(1.5, 3, 2));
        pen.draw(DialPainter.cell(dial, toBin), palette.get("fault"), look.stroke(3));
    }

    private void label(Ring ring, String text, Font font, Color colour) {
        pen.centred(
                text,
                font,
                colour,
                ring.centreX(),
                ring.centreY() - Math.sqrt(ring.middle() * ring.middle() - ring.slit() * ring.slit() / 3));
    }

    private void outlineIf(boolean lit, Ring ring) {
        if (lit) {
            pen.draw(ring.sector(0, 1), palette.ink(), look.stroke(1.6));
        }
    }

    private void outputRing(Ring ring, Tableau tableau, double roundsPerSecond) {
        Reading reading = tableau.reading();
        if (tableau.setup().protocol().goal() == Goal.CLOCK) {
            Histogram times = tableau.times().orElseThrow();
            Dial dial =
                    new Dial(ring, times, reading.output().value(), Dial.tooFast(roundsPerSecond, 1, times.range()));
            new DialPainter(pen, look)
                    .paint(dial, palette.get("accent"), 0.6 * Math.min(ring.thickness(), 1.5 * look.em()));
            return;
        }
        opinionArc(ring, 1, 0, reading.ones());
        opinionArc(ring, 0, reading.ones(), 1);
    }

    private void opinionArc(Ring ring, int bit, double from, double to) {
        if (to > from) {
            pen.fill(ring.sector(from, to), palette.opinion(bit));
            double size = Math.min(0.8 * ring.thickness(), 2.2 * look.em());
            if ((to - from) * ring.length() > 1.5 * size && size >= 8) {
                Point2D at = ring.point((from + to) / 2, ring.middle());
                pen.centred(Integer.toString(bit), Typeface.bold(size), palette.panel(), at.getX(), at.getY());
            }
        }
    }

    private void hub(Tableau tableau, WheelLayout layout, double roundsPerSecond) {
        Reading reading = tableau.reading();
        String headline;
        String detail;
        Color colour;
        if (tableau.setup().protocol().goal() == Goal.CLOCK) {
            boolean readable = roundsPerSecond <= READABLE_CHANGES_PER_SECOND;
            String share = Words.percent(reading.output().share());
            headline = readable ? Words.number(reading.output().value()) : share;
            detail = readable ? share + " agree" : "agree";
            colour = reading.output().agreed() ? palette.get("accent") : palette.softInk();
        } else {
            int bit = reading.ones() >= 0.5 ? 1 : 0;
            headline = Integer.toString(bit);
            detail = "by " + Words.percent(bit == 1 ? reading.ones() : 1 - reading.ones());
            colour = palette.opinion(bit);
        }
        Ring any = layout.output().orElseGet(() -> layout.layers().get(0));
        double hub = layout.hub();
        double text = Math.min(0.24 * hub, 1.6 * Math.max(look.em(), layout.labelSize()));
        pen.centred(
                "output", Typeface.regular(0.9 * text), palette.softInk(), any.centreX(), any.centreY() - 0.56 * hub);
        pen.centred(
                headline,
                Pen.fitted(headline, Typeface.bold(0.8 * hub), 1.5 * hub),
                colour,
                any.centreX(),
                any.centreY() - 0.02 * hub);
        pen.centred(
                detail,
                Pen.fitted(detail, Typeface.regular(text), 1.45 * hub),
                palette.ink(),
                any.centreX(),
                any.centreY() + 0.5 * hub);
    }
}
