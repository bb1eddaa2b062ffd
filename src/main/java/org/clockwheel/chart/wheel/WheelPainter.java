package org.clockwheel.chart.wheel;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.chart.internal.wheel.WheelDrawing;
import org.clockwheel.chart.internal.wheel.WheelFrame;
import org.clockwheel.chart.internal.wheel.WheelSubject;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.live.Tableau;

/** Draws the clock wheel for other programs, in the circle that a {@link WheelLayout} covers. */
public final class WheelPainter {

    /** A number that changes more often than this in a second cannot be read. */
    public static final double READABLE_CHANGES_PER_SECOND = Calm.READABLE_CHANGES_PER_SECOND;

    private final Pen pen;
    private final Look look;
    private Optional<Tableau> before = Optional.empty();
    private double turned = 1;

    public WheelPainter(Graphics2D graphics, Look look) {
        pen = new Pen(graphics);
        this.look = look;
    }

    /** The colour of a ring's largest camp: green, or grey for a counter that the output ignores. */
    public static Color colourOf(Tableau tableau, int layer, Palette palette) {
        return tableau.setup().protocol().layers().get(layer).reachesOutput()
                ? palette.agreeing()
                : palette.get("waiting");
    }

    /** Has the camps drawn a share of the way from where they were in an earlier round. */
    public void turnFrom(Tableau earlier, double share) {
        before = Optional.of(earlier);
        turned = share;
    }

    /**
     * Draws every ring and the hub.
     *
     * @param roundsPerSecond the pace, or 0 for a still picture
     * @param lit the layer that is being pointed at, or −1
     */
    public void paint(Tableau tableau, WheelLayout layout, double roundsPerSecond, int lit) {
        if (layout.layers().isEmpty()) {
            return;
        }
        Wheel wheel = layOut(tableau, layout, roundsPerSecond);
        Wheel shown = before.map(
                        earlier -> layOut(earlier, layout, roundsPerSecond).towards(wheel, turned))
                .orElse(wheel);
        new WheelDrawing(pen, look, WheelFrame.still(shown)).paint(lit, Optional.empty());
    }

    private Wheel layOut(Tableau tableau, WheelLayout layout, double pace) {
        List<Layer> layers = tableau.setup().protocol().layers();
        boolean withIgnored = IntStream.range(0, layers.size())
                .anyMatch(layer -> layout.shows(layer) && !layers.get(layer).reachesOutput());
        boolean met = tableau.reading().output().agreed()
                && IntStream.range(0, layers.size())
                        .allMatch(layer -> !layers.get(layer).reachesOutput()
                                || tableau.face().digits().get(layer).agreed());
        Ring rim = layout.layers().get(0);
        Rectangle2D area =
                Pen.disc(rim.centreX(), rim.centreY(), rim.outer() + 2).getBounds2D();
        return Wheel.of(new WheelSubject(tableau, met, -1, pace, withIgnored, 0), area, look);
    }

    /** Outlines two bins of a dial, such as where a camp was taken from and where it is going. */
    public void paintDrag(Dial dial, int fromBin, int toBin) {
        double bins = dial.histogram().bins();
        pen.draw(
                dial.ring().sector(fromBin / bins, (fromBin + 1) / bins),
                look.palette().ink(),
                look.dashed(1.5, 3, 2));
        pen.draw(
                dial.ring().sector(toBin / bins, (toBin + 1) / bins),
                look.palette().bad(),
                look.stroke(3));
    }
}
