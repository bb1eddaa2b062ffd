package org.clockwheel.chart.internal.wheel;

import java.awt.BasicStroke;
import java.awt.Color;
import org.clockwheel.chart.Pen;

/** The plain circle that a ring's marks lie on. It seldom changes and is costly to draw, so the window keeps its pixels. */
public record RingGround(Band band, Color colour) {
    public void paint(Pen pen) {
        pen.draw(band.middleLine(), colour, new BasicStroke((float) band.thickness()));
    }
}
