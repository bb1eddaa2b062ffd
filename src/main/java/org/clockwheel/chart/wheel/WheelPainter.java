package org.clockwheel.chart.wheel;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.insight.ClockFace;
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

    /** Green once a counter has agreed, purple while the run waits for it, and grey while it waits for a faster one. */
    public static Color colourOf(Tableau tableau, int layer, Palette palette) {
        ClockFace.Digit digit = tableau.face().digits().get(layer);
        if (!tableau.setup().protocol().layers().get(layer).reachesOutput()) {
            return palette.get("waiting");
        }
        if (digit.agreed()) {
            return palette.agreed(layer, tableau.face().digits().size());
        }
        return layer <= tableau.awaitedTrack() ? palette.converging() : palette.get("waiting");
    }

    /**
     * Draws every ring and the hub.
     *
     * @param roundsPerSecond the pace, or 0 for a still picture
     * @param lit the layer that is being pointed at, or −1
     */
    public void paint(Tableau tableau, WheelLayout layout, double roundsPerSecond, int lit) {
        RingPainter rings = new RingPainter(pen, look);
        int[] shown =
                IntStream.range(0, layout.layers().size()).filter(layout::shows).toArray();
        for (int layer : shown) {
            Dial dial = Dial.ofLayer(tableau, layout, layer, roundsPerSecond);
            rings.paint(dial, tableau.face().digits().get(layer), colourOf(tableau, layer, palette));
            label(tableau, layer, dial.ring(), layout.labelSize());
            if (layer == lit) {
                pen.draw(dial.ring().whole(), palette.ink(), look.stroke(1.8));
            }
        }
        for (int layer : shown) {
            Dial dial = Dial.ofLayer(tableau, layout, layer, roundsPerSecond);
            // In chaos the commonest value is chance, and its bead would jump about.
            double share = tableau.face().digits().get(layer).share();
            if (!dial.pinned()
                    && ((shown.length == 1 && !look.isForSlides())
                            || share > (layer <= tableau.awaitedTrack() ? 0.3 : RingPainter.MOSTLY))) {
                rings.beads(dial, layout.labelSize());
            }
        }
        if (shown.length > 0) {
            hub(tableau, layout, roundsPerSecond);
        }
    }

    /** Shows a camp on its way round a ring. */
    public void paintDrag(Dial dial, int fromBin, int toBin) {
        double bins = dial.histogram().bins();
        pen.draw(dial.ring().sector(fromBin / bins, (fromBin + 1) / bins), palette.ink(), look.dashed(1.5, 3, 2));
        pen.draw(dial.ring().sector(toBin / bins, (toBin + 1) / bins), palette.bad(), look.stroke(3));
    }

    private void label(Tableau tableau, int index, Ring ring, double size) {
        Layer layer = tableau.setup().protocol().layers().get(index);
        ClockFace.Digit digit = tableau.face().digits().get(index);
        String standing = !layer.reachesOutput()
                ? "unused"
                : digit.agreed() ? "✓" : Words.percent(digit.share()).replace("\u00a0", "");
        // On a thin ring, the subscript of a large label would run into the next.
        String text = look.leastText() > 0.95 * ring.thickness()
                ? standing
                : layer.register().symbol() + " " + standing;
        Color colour = colourOf(tableau, index, palette);
        Color ink = palette.readableOn(
                digit.agreed() || digit.share() > RingPainter.MOSTLY ? colour : palette.get("track"));
        Font font = look.legible(Pen.fitted(text, Typeface.bold(size), 1.9 * ring.slit()));
        pen.centred(
                look.leastText() > 1.2 * ring.thickness() ? "" : text,
                font,
                ink,
                ring.centreX(),
                ring.centreY() - Math.sqrt(Math.max(0, ring.middle() * ring.middle() - ring.slit() * ring.slit() / 5)));
    }

    private void hub(Tableau tableau, WheelLayout layout, double roundsPerSecond) {
        Protocol protocol = tableau.setup().protocol();
        // Where the counters make no time, the hub shows the innermost one.
        Layer innermost = protocol.layers().get(protocol.layers().size() - 1);
        ClockFace.Digit digit = tableau.face().digits().get(protocol.layers().size() - 1);
        ClockFace face =
                protocol.keepsTime() ? tableau.face() : new ClockFace(List.of(digit), digit.value(), digit.share());
        double ticksPerSecond = roundsPerSecond / (protocol.goal() == Goal.CLOCK ? 1 : protocol.slowdown());
        boolean known = face.share() >= 0.4;
        String time = !known ? "?" : ticksPerSecond <= READABLE_CHANGES_PER_SECOND ? Words.number(face.time()) : "↻";
        String whose = face.share() == 1
                ? "for everyone"
                : known
                        ? "for " + Words.percent(face.share())
                        : protocol.keepsTime() ? "clocks differ" : "values differ";
        Ring any = layout.layers().get(0);
        double hub = layout.hub();
        Font small = look.legible(
                Pen.fitted("for everyone", Typeface.regular(Math.min(0.25 * hub, 1.7 * look.em())), 1.45 * hub));
        boolean roomy = Pen.width("clocks differ", small) < 1.7 * hub || !look.isForSlides();
        pen.centred(
                look.leastText() >= 0.4 * hub
                        ? ""
                        : protocol.keepsTime()
                                ? "the time"
                                : Lettering.cut(innermost.register().symbol(), small, 1.4 * hub),
                small,
                palette.softInk(),
                any.centreX(),
                any.centreY() - 0.47 * hub);
        pen.centred(
                time,
                look.legible(Pen.fitted(time, Typeface.bold(0.56 * hub), 1.6 * hub)),
                palette.ink(),
                any.centreX(),
                any.centreY());
        pen.centred(
                roomy ? whose : "",
                small,
                face.share() == 1 ? palette.good() : palette.converging(),
                any.centreX(),
                any.centreY() + 0.47 * hub);
    }
}
