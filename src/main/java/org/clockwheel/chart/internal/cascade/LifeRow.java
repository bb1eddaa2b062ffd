package org.clockwheel.chart.internal.cascade;

import java.awt.Shape;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.text.Words;

/** The row of the agent that is followed: when it was in step, when not, and when it was struck. */
record LifeRow(Page page, CascadeAxis axis, Followed followed) {
    void paint(Box room, Box names, Box values) {
        Box band = Box.of(room);
        band.cutTop(0.4 * page.em);
        page.fill(band, page.palette.get("track"));
        // Where many changes share a pixel, the rounds out of step are the ones to see.
        for (boolean right : new boolean[] {true, false}) {
            followed.life().stream().filter(stretch -> stretch.right() == right).forEach(stretch -> {
                double from = axis.xOf((double) stretch.first());
                double width = axis.xOf(stretch.last() + 1.0) - from;
                if (width > 0) {
                    page.fill(
                            new Box(from, band.y, Math.max(1.5, width), band.height),
                            right ? page.palette.agreeing() : page.palette.dissenting());
                }
            });
        }
        followed.struckAt().stream()
                .filter(round ->
                        round >= axis.scale().first() && round <= axis.scale().last())
                .forEach(round -> {
                    Shape blow = Pen.disc(axis.xOf((double) round), band.getCenterY(), 0.5 * page.em);
                    page.draw(blow, page.palette.panel(), 3);
                    page.fill(blow, page.palette.bad());
                });
        page.right(
                "agent " + Words.number(followed.agent()),
                page.strong(),
                page.palette.ink(),
                names.getMaxX() - 1.3 * page.em,
                band.getCenterY());
        page.left(
                followed.isRight() ? "✓" : "✗",
                page.strong(),
                followed.isRight() ? page.palette.good() : page.palette.dissenting(),
                values.beside(band).inset(0.9 * page.em, 0));
    }
}
