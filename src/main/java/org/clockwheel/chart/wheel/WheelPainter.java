package org.clockwheel.chart.wheel;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.text.Words;
import org.clockwheel.words.Headline;

/** Draws the clock wheel, for the window and for export alike. */
public final class WheelPainter {
    /** A number that changes more often than this in a second cannot be read. */
    public static final double READABLE_CHANGES_PER_SECOND = 8;

    /** In chaos the commonest value is chance, and its bead would jump about. */
    private static final double WORTH_A_BEAD = 0.3;

    private final Pen pen;
    private final Look look;
    private final Palette palette;
    private Optional<Tableau> before = Optional.empty();
    private double turned = 1;

    public WheelPainter(Graphics2D graphics, Look look) {
        pen = new Pen(graphics);
        this.look = look;
        palette = look.palette();
    }

    /** The colour of a ring's fill: green, or grey for a counter that the output ignores. */
    public static Color colourOf(Tableau tableau, int layer, Palette palette) {
        return tableau.setup().protocol().layers().get(layer).reachesOutput()
                ? palette.agreeing()
                : palette.get("waiting");
    }

    /** Has the beads drawn a share of the way from where they were a round ago. */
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
        Map<Dial, Double> behind = new LinkedHashMap<>();
        for (int layer : shown) {
            Dial dial = Dial.ofLayer(tableau, layout, layer, roundsPerSecond);
            ClockFace.Digit digit = tableau.face().digits().get(layer);
            long steps = before.map(earlier -> Math.floorMod(
                            digit.value() - earlier.face().digits().get(layer).value(), digit.range()))
                    .orElse(0L);
            if (!dial.pinned() && digit.share() > WORTH_A_BEAD) {
                behind.put(dial, (1 - turned) * (double) steps);
            }
        }
        behind.forEach((dial, steps) -> rings.hand(dial, layout.hub(), steps));
        behind.forEach((dial, steps) -> rings.beads(dial, layout.labelSize(), steps));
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
        Color ink = palette.readableOn(digit.agreed() || digit.share() > RingPainter.MOSTLY ? colour : palette.panel());
        Font font = look.legible(Pen.fitted(text, Typeface.bold(size), 1.9 * ring.slit()));
        pen.centred(
                look.leastText() > 1.2 * ring.thickness() ? "" : text,
                font,
                ink,
                ring.centreX(),
                ring.centreY() - Math.sqrt(Math.max(0, ring.middle() * ring.middle() - ring.slit() * ring.slit() / 5)));
    }

    /** The verdict, since rings that all agree would otherwise pass for success. An agreed clock also shows its time. */
    private void hub(Tableau tableau, WheelLayout layout, double roundsPerSecond) {
        Agreement output = tableau.reading().output();
        boolean showsTime = tableau.setup().protocol().goal() == Goal.CLOCK
                && output.agreed()
                && roundsPerSecond <= READABLE_CHANGES_PER_SECOND;
        Ring any = layout.layers().get(0);
        double hub = 0.92 * layout.hub();
        Color colour = output.agreed() ? palette.good() : palette.bad();
        boolean alarming = !output.agreed() && output.share() < Headline.NEARLY;
        Color ink = alarming ? palette.readableOn(colour) : colour;
        if (alarming) {
            pen.fill(Pen.disc(any.centreX(), any.centreY(), hub), colour);
        }
        String large = showsTime ? Words.number(output.value()) : Headline.share(tableau, output.agreed());
        String small = showsTime ? "time" : Headline.judgement(tableau, output.agreed());
        boolean both = look.leastText() < 0.6 * hub;
        Font font = look.legible(Pen.fitted(large, Typeface.bold(0.56 * hub), 1.7 * hub));
        pen.centred(
                both || Pen.width(large, font) < 1.9 * hub ? large : output.agreed() ? "✓" : "✗",
                font,
                ink,
                any.centreX(),
                any.centreY() - (both ? 0.18 * hub : 0));
        pen.centred(
                both ? small : "",
                look.legible(Typeface.bold(0.34 * hub)),
                ink,
                any.centreX(),
                any.centreY() + 0.38 * hub);
    }
}
