package org.clockwheel.chart.internal.picture;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.field.ClassPainter;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.field.FieldPainter;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** The agents of a snapshot, with whatever is written on them. */
public final class FieldPicture {
    private FieldPicture() {}

    /** The density is device pixels per unit. */
    public static void paint(
            Graphics2D graphics, Rectangle2D view, FieldLayout layout, Look look, Snapshot snapshot, double density) {
        new FieldPainter(graphics, look)
                .judging(snapshot.tableau())
                .paint(snapshot.tableau().portrait(), layout, view, density);
        if (!snapshot.pupils().isEmpty()) {
            new ClassPainter(graphics, look)
                    .paintLabels(snapshot, layout, new Point2D.Double(view.getCenterX(), view.getCenterY()));
        }
    }

    /** Rings the agent in focus, and draws whom it is about to pull. */
    public static void paintPulls(Graphics2D graphics, FieldLayout layout, Look look, Snapshot snapshot) {
        snapshot.encounter()
                .ifPresent(encounter -> new FieldPainter(graphics, look)
                        .paintPulls(
                                encounter.focus().agent(),
                                encounter.pulls().stream()
                                        .flatMap(pull -> pull.senders().stream())
                                        .distinct()
                                        .toList(),
                                layout));
    }

    public static Legend legend(Snapshot snapshot) {
        return new Legend(
                snapshot.protocol(),
                snapshot.tableau().portrait(),
                snapshot.tableau().rightBit());
    }

    public static String title(Snapshot snapshot) {
        Lens lens = snapshot.tableau().portrait().lens();
        boolean ofOneCounter =
                lens.kind() == Lens.Kind.LAYER && snapshot.protocol().layers().size() > 1;
        return Words.count(snapshot.setup().agents(), "agent")
                + (ofOneCounter ? ", " + Legend.nameOf(lens, snapshot.protocol()) + " only" : "");
    }
}
