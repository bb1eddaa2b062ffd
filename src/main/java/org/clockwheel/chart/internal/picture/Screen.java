package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.words.Headline;

/** Pictures under the goal, the verdict and their sentence, as the window shows them, for an export. */
public record Screen(Snapshot snapshot, Viewing viewing, List<View.Place> places) {
    /** An export's sheet is narrower in ems than the window, so several pictures together need smaller type. */
    private static final double WINDOW_COLUMNS = 82;

    private static final double LANES_ON_PAPER = 0.56;

    public static Screen of(Snapshot snapshot, Viewing viewing, Picture picture) {
        return new Screen(snapshot, viewing, List.of(View.Place.whole(picture)));
    }

    public boolean isChart() {
        return places.stream()
                .allMatch(place -> place.picture().painter().isOverTime() && place.picture() != Picture.CASCADE);
    }

    public void paint(Graphics2D graphics, Rectangle2D area, Look sheet) {
        Picture first = places.get(0).picture();
        boolean plain = places.size() == 1 && (isChart() || first == Picture.WHEEL || first == Picture.FIELD);
        Look look = sheet.isOnPaper()
                ? sheet
                : Page.resized(
                        sheet, Math.min(sheet.em(), area.getWidth() / (plain ? 0.7 * WINDOW_COLUMNS : WINDOW_COLUMNS)));
        Page page = new Page(graphics, look);
        Box stage = Box.of(area);
        Headline headline = Headline.of(snapshot);
        boolean bare = look.finish().bare();
        if (!bare && first != Picture.MAP && !isChart()) {
            Color mood = headline.met() ? look.palette().good() : look.palette().ink();
            stage.cutTop(
                    look.isOnPaper()
                            ? page.paragraph(headline.goal() + ": " + headline.verdict(), stage.x, stage.y, stage.width)
                            : page.heading(headline.goal(), headline.verdict(), mood, stage.x, stage.y, stage.width));
        }
        if (!bare && !look.isOnPaper() && (!plain || first.view() == View.PROOF)) {
            Box line = stage.cutTop(1.5 * page.lineHeight());
            Box aside = line.cutRight(
                    isChart() || first == Picture.MAP ? 0 : Pen.width(headline.aside(), page.small()) + page.em);
            page.right(
                    aside.isEmpty() ? "" : headline.aside(),
                    page.small(),
                    look.palette().softInk(),
                    aside.getMaxX(),
                    aside.getCenterY());
            page.left(
                    first.sentence(snapshot, viewing),
                    page.body(),
                    look.palette().ink(),
                    line);
        }
        stage.cutTop(bare || look.isOnPaper() ? 0 : 0.4 * page.em);
        placesOnPaper()
                .forEach(place -> place.picture()
                        .paint(graphics, place.in(stage, View.GAP * look.em()), look, snapshot, viewing));
    }

    /** On paper a chart has titled axes, which the window's strip under a race's lanes has no room for. */
    private List<View.Place> placesOnPaper() {
        boolean hasStrip = places.size() == 2 && places.get(1).top() > LANES_ON_PAPER;
        return hasStrip
                ? List.of(
                        new View.Place(places.get(0).picture(), 0, 0, 1, LANES_ON_PAPER),
                        new View.Place(places.get(1).picture(), 0, LANES_ON_PAPER, 1, 1))
                : places;
    }
}
