package org.clockwheel.chart.internal.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.clockwheel.protocol.Emul;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.text.Words;

/** How the bits that are really sent build up, level by level, to the messages that an exchange shows. */
final class Ladder {
    private static final int MOST_RUNGS = 4;

    /** A size of message, and how it comes from the one before. */
    private record Rung(String link, String name, boolean shown) {}

    private Ladder() {}

    /** The levels must reach from the top to the one that is shown, which is one of Emul's. */
    static void paint(Page page, List<Level> levels, Rectangle2D area) {
        List<Rung> rungs = rungs(levels);
        double em = page.em;
        double y = area.getY() + page.heading("Messages in messages", area.getX(), area.getY(), area.getWidth());
        double pitch = Math.min(5 * em, (area.getMaxY() - y - 2.2 * em) / (rungs.size() - 1));
        for (int index = 0; index < rungs.size(); index++) {
            Rung rung = rungs.get(index);
            double top = y + index * pitch;
            if (index > 0) {
                page.arrow(
                        area.getX() + 0.6 * em,
                        top - pitch + 2.3 * em,
                        area.getX() + 0.6 * em,
                        top - 0.2 * em,
                        page.palette.softInk());
                page.left(
                        rung.link(),
                        page.small(),
                        page.palette.softInk(),
                        area.getX() + 1.4 * em,
                        top - (pitch - 2 * em) / 2,
                        area.getWidth() - 1.4 * em);
            }
            page.cell(
                    rung.name(),
                    rung.shown() ? page.palette.ink() : page.palette.get("track"),
                    area.getX(),
                    top,
                    area.getWidth(),
                    2 * em);
        }
    }

    private static List<Rung> rungs(List<Level> levels) {
        List<Rung> rungs = new ArrayList<>(List.of(
                new Rung("", Words.count(levels.get(0).messageBits(), "bit") + ", sent each round", false)));
        for (int index = 0; index < levels.size(); index++) {
            boolean shownNext = index == levels.size() - 2;
            if (levels.get(index).protocol() instanceof Emul emul) {
                String where = shownNext ? ", shown here" : index == levels.size() - 1 ? ", being filed" : "";
                rungs.add(new Rung(
                        "carry, one bit at a time,",
                        Words.count(emul.inner().messageBits(), "bit") + where,
                        shownNext));
            } else {
                rungs.add(new Rung(
                        "which include",
                        Words.count(levels.get(index + 1).messageBits(), "bit") + (shownNext ? ", shown here" : ""),
                        shownNext));
            }
        }
        if (rungs.size() > MOST_RUNGS + 1) {
            rungs.subList(1, rungs.size() - MOST_RUNGS).clear();
            rungs.set(1, new Rung("in several steps, make", rungs.get(1).name(), false));
        }
        return rungs;
    }
}
