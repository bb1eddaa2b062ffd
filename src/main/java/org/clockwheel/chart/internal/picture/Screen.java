package org.clockwheel.chart.internal.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.simulation.live.Snapshot;

/** Pictures under the goal and the verdict and over their sentence, as the window shows them, for an export. */
public record Screen(Snapshot snapshot, Viewing viewing, List<View.Place> places) {
    /** An export's sheet is narrower in ems than the window, so several pictures together need smaller type. */
    private static final double WINDOW_COLUMNS = 82;

    private static final double LANES_ON_PAPER = 0.56;

    public static Screen of(Snapshot snapshot, Viewing viewing, Picture picture) {
        return new Screen(snapshot, viewing, List.of(View.Place.whole(picture)));
    }

    public boolean isChart() {
        return places.stream().allMatch(place -> place.picture().isOverTime());
    }

    public void paint(Graphics2D graphics, Rectangle2D area, Look sheet) {
        Picture first = places.get(0).picture();
        boolean plain = places.size() == 1 && (first.isOverTime() || first == Picture.WHEEL || first == Picture.FIELD);
        Look look = Page.resized(
                sheet, Math.min(sheet.em(), area.getWidth() / (plain ? 0.7 * WINDOW_COLUMNS : WINDOW_COLUMNS)));
        Page page = new Page(graphics, look);
        Headline headline = Headline.of(snapshot);
        double top = area.getY();
        if (first != Picture.MAP && !isChart()) {
            top += page.heading(
                            headline.goal(),
                            headline.verdict(),
                            headline.mood().colour(look.palette()),
                            area.getX(),
                            top,
                            area.getWidth())
                    + 0.6 * look.em();
        }
        String sentence = plain && first != Picture.BITS && first != Picture.FILING
                ? ""
                : first.sentence(snapshot, viewing).replace('\n', ' ').replace(" Press Play.", "");
        double foot = sentence.isEmpty() ? 0 : 2.3 * page.lineHeight();
        Font font = Lettering.fitted(List.of(sentence), page.body(), area.getWidth(), 2.05 * page.lineHeight(), 1.27);
        page.paragraph(
                sentence,
                font,
                look.palette().ink(),
                area.getX(),
                area.getMaxY() - 2 * page.lineHeight(),
                area.getWidth());
        Rectangle2D stage =
                new Rectangle2D.Double(area.getX(), top, area.getWidth(), Math.max(1, area.getMaxY() - foot - top));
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
