package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.text.Words;

/** What the wheel's rings, colours and beads mean, or what the ring under the pointer does. */
record WheelKey(Page page) {
    private static final double EMS_BELOW = 4.4;
    private static final double EMS_BESIDE = 9.2;

    private static final List<String> STATES = List.of("all agree", "being voted on", "must wait");

    /** What the key leaves for the wheel. A slide has no height to spare, so there the key stands beside it. */
    static Rectangle2D roomLeft(Rectangle2D area, Look look) {
        double beside = look.isForSlides() ? EMS_BESIDE * look.em() : 0;
        return new Rectangle2D.Double(
                area.getX(),
                area.getY(),
                area.getWidth() - beside,
                area.getHeight() - (look.isForSlides() ? 0 : EMS_BELOW * look.em()));
    }

    private void paintBeside(boolean oneRing, Rectangle2D area) {
        Rectangle2D room = roomLeft(area, page.look);
        double x = room.getCenterX() + Math.min(room.getWidth(), room.getHeight()) / 2 + 0.5 * page.em;
        double width = (EMS_BESIDE - 0.5) * page.em;
        double y = area.getCenterY() - 7.4 * page.em;
        y += page.paragraph(
                        (oneRing ? "The ring is the clock." : "Each ring is a counter, the fastest outside.")
                                + " It fills as agents agree on it.",
                        page.small(),
                        page.palette.softInk(),
                        x,
                        y,
                        width)
                + 1.2 * page.em;
        for (int state = 0; state < STATES.size() - (oneRing ? 1 : 0); state++) {
            page.fill(
                    page.box(x, y - 0.45 * page.em, 0.9 * page.em, 0.9 * page.em),
                    stateColours().get(state));
            page.left(STATES.get(state), page.small(), page.palette.softInk(), x + 1.2 * page.em, y, width);
            y += 1.4 * page.em;
        }
        page.paragraph(
                "A bead is a hand. It steps from notch to notch.", page.small(), page.palette.softInk(), x, y, width);
    }

    private List<Color> stateColours() {
        return List.of(page.palette.agreed(0, 1), page.palette.converging(), page.palette.get("waiting"));
    }

    void paint(Protocol protocol, int lit, Rectangle2D area) {
        if (page.look.isForSlides()) {
            paintBeside(protocol.layers().size() == 1, area);
            return;
        }
        List<Layer> layers = protocol.layers();
        List<String> lines = lit >= 0 && lit < layers.size()
                ? about(layers.get(lit))
                : List.of(
                        Level.main(protocol).guide().isCode()
                                ? "Each ring is a counter that every agent keeps."
                                : names(layers),
                        "Fill: agents that agree. Beads: the leading values.");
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
        List<Color> colours = stateColours();
        double marks = 2 * page.em * STATES.size();
        Font font = page.look.legible(Pen.fitted(lead + String.join("", STATES), font(), area.getWidth() - marks));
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
