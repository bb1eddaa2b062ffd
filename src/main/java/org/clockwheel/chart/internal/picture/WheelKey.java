package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.text.Words;

/** What the wheel's rings, colours and beads mean, or what the ring under the pointer does. */
record WheelKey(Page page) {
    /** Its height. */
    static final double EMS = 4.4;

    private static final List<String> STATES = List.of("all agree", "being voted on", "must wait");

    /** Draws along the bottom of the area. */
    void paint(Protocol protocol, int lit, Rectangle2D area) {
        List<Layer> layers = protocol.layers();
        List<String> lines = lit >= 0 && lit < layers.size()
                ? about(layers.get(lit))
                : List.of(names(layers), "A ring fills as they agree. A bead is a common value.");
        for (int line = 0; line < lines.size(); line++) {
            page.centred(
                    lines.get(line),
                    font(),
                    page.palette.softInk(),
                    area.getCenterX(),
                    area.getMaxY() - (3.45 - 1.35 * line) * page.em,
                    area.getWidth());
        }
        colours("", area);
    }

    private Font font() {
        return Typeface.regular(1.06 * page.em);
    }

    private static String names(List<Layer> layers) {
        List<String> names = layers.stream()
                .filter(Layer::reachesOutput)
                .map(layer -> layer.register().symbol())
                .toList();
        return names.size() == 1
                ? "The ring, " + names.get(0) + ", is the clock that each agent keeps."
                : "Rings are a clock's digits, named " + names.get(0) + " (fast) to " + names.get(names.size() - 1)
                        + " (slow).";
    }

    private static List<String> about(Layer layer) {
        return List.of(
                layer.register().symbol() + ": " + layer.register().meaning() + ".",
                "It counts 0 to " + Words.number(layer.live().range() - 1) + ", a step every "
                        + Words.count(layer.roundsPerStep(), "round") + ". Drag to shift it.");
    }

    /** One centred line: some words, and then the three colours. */
    void colours(String lead, Rectangle2D area) {
        List<Color> colours =
                List.of(page.palette.agreed(0, 1), page.palette.converging(), page.palette.get("waiting"));
        double marks = 2 * page.em * STATES.size();
        Font font = Pen.fitted(lead + String.join("", STATES), font(), area.getWidth() - marks);
        double y = area.getMaxY() - 0.75 * page.em;
        double x = area.getCenterX() - (Pen.width(lead + String.join("", STATES), font) + marks) / 2;
        page.left(lead, font, page.palette.softInk(), x, y, area.getWidth());
        x += Pen.width(lead, font) + 0.4 * page.em;
        for (int state = 0; state < STATES.size(); state++) {
            page.fill(page.box(x, y - 0.45 * page.em, 0.9 * page.em, 0.9 * page.em), colours.get(state));
            page.left(STATES.get(state), font, page.palette.softInk(), x + 1.2 * page.em, y, area.getWidth());
            x += 2 * page.em + Pen.width(STATES.get(state), font);
        }
    }
}
