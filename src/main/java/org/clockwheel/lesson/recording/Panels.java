package org.clockwheel.lesson.recording;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.internal.Finish;
import org.clockwheel.chart.internal.Plotted;
import org.clockwheel.chart.internal.Smoothing;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.paper.Artwork;
import org.clockwheel.chart.internal.paper.Paper;
import org.clockwheel.chart.internal.paper.Proofreader;
import org.clockwheel.chart.internal.paper.SvgWriter;

/** Draws pictures as SVG for a recording, at the narrowest width that keeps their words apart. */
record Panels(Palette palette) {
    private static final double EM = 20;

    /** In ems. The first is what a phone shows without scrolling. */
    private static final List<Double> WIDTHS = List.of(26.0, 33.0, 44.0, 62.0);

    static final double HEIGHT = 25;
    static final double WIDEST = 62;

    private Look look(Plotted numbers) {
        return new Look(palette, EM, false, 0.9 * EM, Finish.NONE.noting(numbers));
    }

    private Consumer<Graphics2D> painter(Figure.Drawing drawing, double ems, Plotted numbers) {
        return graphics -> {
            Smoothing.turnOn(graphics);
            drawing.draw(graphics, new Box(0, 0, ems * EM, HEIGHT * EM).inset(0.2 * EM, 0.2 * EM), look(numbers));
        };
    }

    double widthFor(Figure.Drawing drawing) {
        return WIDTHS.stream()
                .filter(ems -> {
                    Plotted numbers = new Plotted();
                    return Proofreader.faultIn(painter(drawing, ems, numbers), new Box(0, 0, ems * EM, HEIGHT * EM), 0)
                                    .isEmpty()
                            && !numbers.isCramped();
                })
                .findFirst()
                .orElse(WIDEST);
    }

    /** A figure element, which tells the page how wide it is in ems. */
    String html(String name, Figure.Drawing drawing, double ems) {
        try {
            String svg = SvgWriter.textOf(
                    new Artwork(
                            name,
                            "",
                            new Paper(ems * EM, HEIGHT * EM, 1, 72, 0),
                            painter(drawing, ems, Plotted.NOWHERE)),
                    2);
            return "<figure style=\"--ems:" + Math.round(ems) + "\">" + svg.substring(svg.indexOf("<svg"))
                    + "</figure>";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
