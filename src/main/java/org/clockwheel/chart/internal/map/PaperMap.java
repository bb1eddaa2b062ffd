package org.clockwheel.chart.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.rules.Lineage;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Reason;
import org.clockwheel.text.Words;
import org.clockwheel.words.Explanations;

/** How each protocol is built from the others, with the size of its message. */
public final class PaperMap implements Painter {

    private static final int COLUMNS = 5;
    private static final double BOX_SHARE = 0.7;
    private static final List<Lineage> ROWS = Lineage.all();

    /** Built when the map is first drawn, and not as the window opens. */
    private static final Map<String, Protocol> USUAL = new ConcurrentHashMap<>();

    @Override
    public boolean needsWholeStage(int lanes) {
        return true;
    }

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        return new Reason.MapOfProtocols();
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        paintMap(page.graphics(), area, page.look, snapshot.setup().entry());
        if (viewing.explained()) {
            page.callout(Explanations.MAP, area.getCenterX(), area.getCenterY(), area);
        }
        return Optional.empty();
    }

    public static Optional<Entry> entryAt(Rectangle2D area, double x, double y) {
        for (int row = 0; row < ROWS.size(); row++) {
            for (int column = 0; column < ROWS.get(row).entries().size(); column++) {
                if (box(area, row, column).contains(x, y)) {
                    return Optional.of(ROWS.get(row).entries().get(column));
                }
            }
        }
        return Optional.empty();
    }

    private static Rectangle2D box(Rectangle2D area, int row, int column) {
        double pitch = (area.getWidth() - 4) / (COLUMNS - 1 + BOX_SHARE);
        double height = (area.getHeight() - 2) / ROWS.size();
        return new Rectangle2D.Double(
                area.getX() + 2 + column * pitch,
                area.getY() + (row + 0.36) * height,
                BOX_SHARE * pitch,
                0.62 * height);
    }

    private static void paintMap(Graphics2D graphics, Rectangle2D area, Look look, Entry open) {
        Page page = new Page(
                graphics,
                Page.resized(look, Math.min(1.1 * look.em(), box(area, 0, 0).getHeight() / 3.2)));
        for (int row = 0; row < ROWS.size(); row++) {
            Lineage lineage = ROWS.get(row);
            page.left(
                    lineage.heading(),
                    page.strong(),
                    page.palette.ink(),
                    area.getX(),
                    box(area, row, 0).getY() - 0.8 * page.em,
                    area.getWidth());
            for (int column = 0; column < lineage.entries().size(); column++) {
                Rectangle2D box = box(area, row, column);
                Entry entry = lineage.entries().get(column);
                protocol(page, box, entry, entry.equals(open) && !look.isForSlides());
                if (column < lineage.steps().size()) {
                    double next = box(area, row, column + 1).getX();
                    page.arrow(
                            box.getMaxX() + 3,
                            box.getMaxY() - 0.6 * page.em,
                            next - 3,
                            box.getMaxY() - 0.6 * page.em,
                            page.palette.softInk());
                    List<String> words = List.of(lineage.steps().get(column).split("\n", -1));
                    for (int line = 0; line < words.size(); line++) {
                        page.centred(
                                words.get(line),
                                page.small(),
                                page.palette.softInk(),
                                (box.getMaxX() + next) / 2,
                                box.getMaxY() - (0.35 + 1.1 * (words.size() - line)) * page.em,
                                next - box.getMaxX() - 3);
                    }
                }
            }
        }
        if (!look.isForSlides()) {
            card(page, area, open);
        }
    }

    private static void card(Page page, Rectangle2D area, Entry open) {
        Rectangle2D corner = box(area, 2, 3);
        double y = corner.getY();
        double width = area.getMaxX() - corner.getX();
        y += page.heading(open.card().title(), corner.getX(), y, width);
        y += page.paragraph(open.card().summary(), corner.getX(), y, width) + 0.5 * page.em;
        page.paragraph(
                open.card().bound() + ". " + open.card().place() + ".",
                page.small(),
                page.palette.softInk(),
                corner.getX(),
                y,
                width);
    }

    private static void protocol(Page page, Rectangle2D box, Entry entry, boolean open) {
        Protocol protocol = USUAL.computeIfAbsent(
                entry.name(), name -> Setup.parse(Map.of(Setup.PROTOCOL, name)).protocol());
        Color ground = open ? page.palette.ink() : page.palette.get("track");
        Color ink = page.palette.readableOn(ground);
        page.fill(page.box(box.getX(), box.getY(), box.getWidth(), box.getHeight()), ground);
        boolean grows = protocol.goal() == Goal.CLOCK && protocol.layers().size() == 1;
        String size = grows
                ? "all the clock's bits"
                : Words.count(protocol.messageBits(), "bit")
                        + (protocol.layers().stream().anyMatch(Layer::handed) ? " + a clock" : "");
        String name = entry.card().title().replace(", 4 bits", "");
        boolean tight = Pen.width(name, page.look.legible(Pen.fitted(name, page.strong(), box.getWidth() - 5)))
                > box.getWidth();
        page.centred(
                name,
                tight ? page.small() : page.strong(),
                ink,
                box.getCenterX(),
                box.getY() + 0.3 * box.getHeight(),
                box.getWidth() - 5);
        page.centred(
                size, page.small(), ink, box.getCenterX(), box.getY() + 0.73 * box.getHeight(), box.getWidth() - 5);
    }
}
