package org.clockwheel.chart.internal.agents;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.OptionalDouble;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.protocol.Goal;
import org.clockwheel.simulation.insight.Districts;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.text.Words;

/** Draws a cut: its line with the knob of the mix, and what each side holds. */
public record CutDrawing(Pen pen, Look look, Tableau tableau) {
    private Districts districts() {
        return tableau.face().crowd().districts();
    }

    public void line(CutLine line, OptionalDouble threshold) {
        Palette palette = look.palette();
        double em = look.em();
        pen.draw(
                new Line2D.Double(line.x(), line.top(), line.x(), line.foot()),
                palette.bad(),
                look.dashed(2.6, 2.2f, 1.6f));
        double mix = districts().network().mix();
        threshold.ifPresent(share -> {
            double y = line.yOf(share);
            pen.draw(
                    new Line2D.Double(line.x() - 1.5 * em, y, line.x() + 1.5 * em, y), palette.ink(), look.stroke(2.4));
            // The knob would cover the name on its own side of the mark.
            tag(
                    "threshold",
                    line.x(),
                    y
                            + (mix >= share && mix - share < 3.5 * em / (line.foot() - line.top())
                                            ? 1.9
                                            : mix < share && share - mix < em / (line.foot() - line.top())
                                                    ? -1.9
                                                    : -0.95)
                                    * em,
                    palette.panel(),
                    palette.ink());
        });
        tag(
                mix == 0 ? "cut" : "mix " + Words.percent(mix),
                line.x(),
                line.yOf(mix),
                palette.bad(),
                palette.readableOn(palette.bad()));
    }

    /** Its commonest output, and the share that has it. */
    public void side(int side, Point2D at, double pace) {
        Districts.Side held = districts().sides().get(side);
        boolean isClock = tableau.setup().protocol().goal() == Goal.CLOCK;
        String what = !isClock
                ? " hold " + held.value()
                : Calm.canRead(pace, 1) ? " at " + Words.number(held.value()) : " alike";
        tag(
                Words.percent(held.share()) + what,
                at.getX(),
                at.getY(),
                look.palette().ink(),
                look.palette().panel());
    }

    private void tag(String text, double x, double y, Color ground, Color ink) {
        Font font = look.legible(Typeface.bold(1.05 * look.em()));
        double width = Pen.width(text, font) + 0.7 * look.em();
        double height = 1.45 * font.getSize2D();
        Shape tag =
                new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, 0.7 * height, 0.7 * height);
        pen.draw(tag, look.palette().panel(), look.stroke(2.5));
        pen.fill(tag, ground);
        pen.centred(text, font, ink, x, y);
    }
}
