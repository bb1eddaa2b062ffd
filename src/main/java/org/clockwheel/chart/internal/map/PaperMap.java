package org.clockwheel.chart.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.protocol.Card;
import org.clockwheel.protocol.Frame;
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

    private static final double BOX_SHARE = 0.7;
    private static final List<Lineage> ROWS = Lineage.all();

    private static final List<Station> STATIONS = Station.allOf(ROWS);

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        return new Reason.MapOfProtocols();
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        paintMap(page.graphics(), area, page.look, snapshot.setup());
        if (viewing.explained()) {
            page.callout(Explanations.MAP, area.getCenterX(), area.getCenterY(), area);
        }
        return Optional.empty();
    }

    public static Optional<Station> stationAt(Rectangle2D area, double x, double y) {
        return STATIONS.stream()
                .filter(station -> box(area, station.row(), station.column()).contains(x, y))
                .findFirst();
    }

    private static Rectangle2D box(Rectangle2D area, int row, int column) {
        double pitch = (area.getWidth() - 4) / (Station.COLUMNS - 1 + BOX_SHARE);
        double height = (area.getHeight() - 2) / ROWS.size();
        return new Rectangle2D.Double(
                area.getX() + 2 + column * pitch,
                area.getY() + (row + 0.36) * height,
                BOX_SHARE * pitch,
                0.62 * height);
    }

    private static void paintMap(Graphics2D graphics, Rectangle2D area, Look look, Setup open) {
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
        }
        // A protocol on one bit that has no box of its own lights the one that it is made from.
        boolean hasOwnBox = open.isFramed()
                && STATIONS.stream()
                        .anyMatch(each -> each.onOneBit() && each.entry().equals(open.entry()));
        for (Station station : STATIONS) {
            Rectangle2D box = box(area, station.row(), station.column());
            protocol(
                    page,
                    box,
                    station,
                    station.entry().equals(open.entry()) && station.onOneBit() == hasOwnBox && !look.isForSlides());
            if (station.followsFromAbove()) {
                double from = box(area, station.row() - 1, station.column()).getMaxY();
                page.arrow(box.getCenterX(), from + 3, box.getCenterX(), box.getY() - 3, page.palette.softInk());
                page.left(
                        station.step().get(0),
                        page.small(),
                        page.palette.softInk(),
                        box.getCenterX() + 0.6 * page.em,
                        (from + box.getY()) / 2,
                        box.getWidth() / 2);
            } else if (!station.step().isEmpty()) {
                step(
                        page,
                        station.step(),
                        box(area, station.row(), station.column() - 1).getMaxX(),
                        box);
            }
        }
        if (!look.isForSlides()) {
            card(page, area, open);
        }
    }

    private static void step(Page page, List<String> lines, double from, Rectangle2D to) {
        double y = to.getMaxY() - 0.6 * page.em;
        page.arrow(from + 3, y, to.getX() - 3, y, page.palette.softInk());
        for (int line = 0; line < lines.size(); line++) {
            page.centred(
                    lines.get(line),
                    page.small(),
                    page.palette.softInk(),
                    (from + to.getX()) / 2,
                    to.getMaxY() - (0.35 + 1.1 * (lines.size() - line)) * page.em,
                    to.getX() - from - 3);
        }
    }

    private static void card(Page page, Rectangle2D area, Setup open) {
        Card card = open.entry().card();
        Rectangle2D corner = box(area, 2, 3);
        double y = corner.getY() + page.em;
        double width = area.getMaxX() - corner.getX();
        y += page.heading(open.title(), corner.getX(), y, width);
        y += page.paragraph(
                        open.isFramed()
                                ? "The same rule, sent as a start bit, three data bits and a silence."
                                : card.summary(),
                        corner.getX(),
                        y,
                        width)
                + 0.5 * page.em;
        page.paragraph(
                (open.isFramed()
                                ? Frame.STANDING + ". " + Frame.WEAKNESS + ". " + Frame.PROVED_ELSEWHERE
                                : card.bound() + ". " + card.place())
                        + ".",
                page.small(),
                page.palette.softInk(),
                corner.getX(),
                y,
                width);
    }

    private static void protocol(Page page, Rectangle2D box, Station station, boolean open) {
        Protocol protocol = station.usual().protocol();
        Color ground =
                open ? page.palette.ink() : station.onOneBit() ? page.palette.panel() : page.palette.get("track");
        Color ink = page.palette.readableOn(ground);
        Shape outline = page.box(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        page.fill(outline, ground);
        if (station.onOneBit()) {
            new Pen(page.graphics()).draw(outline, page.palette.ink(), page.look.dashed(1.6, 5, 4));
            page.centred(
                    "beyond the paper",
                    page.small(),
                    page.palette.softInk(),
                    box.getCenterX(),
                    box.getMaxY() + 0.8 * page.em,
                    1.4 * box.getWidth());
        }
        boolean grows = protocol.goal() == Goal.CLOCK && protocol.layers().size() == 1;
        String size = grows
                ? "all the clock's bits"
                : Words.count(protocol.messageBits(), "bit")
                        + (protocol.layers().stream().anyMatch(Layer::handed) ? " + a clock" : "");
        String name = station.name();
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
