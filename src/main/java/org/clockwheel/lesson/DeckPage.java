package org.clockwheel.lesson;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.futures.FuturesPainter;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.internal.picture.WordSlide;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.internal.prose.Prose;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.scenario.Direction;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.live.Snapshot;

/** A caption, and the run as it stands there. */
public record DeckPage(Cue cue, Snapshot snapshot, Optional<SweepLayout> experiment, Optional<Futures> futures) {
    /** The room below a slide that a handout has for its notes. */
    static final int NOTES_HEIGHT = 240;

    private static final double ROOM_FOR_NOW = 1.03;

    public DeckPage(Cue cue, Snapshot snapshot, Optional<SweepLayout> experiment) {
        this(cue, snapshot, experiment, Optional.empty());
    }

    public void paint(Graphics2D graphics, Palette palette, Slide.Text text) {
        Slide slide = Slide.on(palette, Slide.WIDTH, Slide.HEIGHT);
        Look look = slide.look();
        new Pen(graphics).fill(new Box(0, 0, Slide.WIDTH, Slide.HEIGHT), palette.panel());
        Box stage = new Box(0, 0, Slide.WIDTH, Slide.HEIGHT).inset(Slide.MARGIN * look.em(), 0);
        slide.paintFoot(graphics, stage.cutBottom(slide.footHeight(text, stage.width)), text);
        stage.cutBottom(Slide.GAP * look.em());
        if (text.isWordsAlone()) {
            new WordSlide(look, text).paint(graphics, stage);
            return;
        }
        Box head = stage.cutTop(slide.headHeight());
        stage.height = Math.max(1, stage.height);
        if (futures.isPresent()) {
            slide.paintHead(graphics, head, futures.get().question(), text.headline());
            FuturesPainter.paint(graphics, stage, look, futures.get());
        } else if (experiment.isPresent()) {
            slide.paintHead(graphics, head, experiment.get(), text.headline());
            Slide.paintExperiment(graphics, stage, look, experiment.get());
        } else {
            slide.paintHead(graphics, head, snapshot, text.headline());
            paintPictures(graphics, stage, look);
        }
    }

    private void paintPictures(Graphics2D graphics, Rectangle2D stage, Look look) {
        Direction direction = cue.caption().direction();
        Viewing viewing = new Viewing(
                TimeScale.AUTO,
                direction
                        .range()
                        .map(range -> direction.show().equals(List.of(Picture.CASCADE)) ? played(range) : range),
                direction.counter(),
                direction.counter().orElse(-1),
                0,
                direction.agent().isPresent());
        List<Picture> pictures = direction.show().isEmpty()
                ? View.forSlide(View.OVERVIEW.places(snapshot, viewing, Picture.MAJORITY), snapshot)
                : direction.show();
        // In the window a chart fills as the run plays. On paper it would stay empty.
        List<Picture> filled = pictures.stream()
                .filter(picture ->
                        snapshot.furthestRound() > 0 || !picture.painter().isOverTime())
                .toList();
        View.placesOf(filled.isEmpty() ? List.of(snapshot.others().isEmpty() ? Picture.WHEEL : Picture.LANES) : filled)
                .forEach(place -> place.picture()
                        .paint(graphics, place.in(stage, View.GAP * look.em()), look, snapshot, viewing));
    }

    /** In the window the run plays on into the rest of a range. On paper that part would stay blank. */
    private Rounds played(Rounds range) {
        double length = (double) snapshot.round() + 1 - range.first();
        double last = Math.min(range.last(), range.first() + Math.ceil(ROOM_FOR_NOW * length));
        return length > 1 ? new Rounds(range.first(), last, range.logarithmic()) : range;
    }

    void paintNotes(Graphics2D graphics, Palette palette) {
        Look look = Slide.on(palette, Slide.WIDTH, Slide.HEIGHT).look();
        Box area = new Box(0, Slide.HEIGHT, Slide.WIDTH, NOTES_HEIGHT);
        Pen pen = new Pen(graphics);

        Box room = area.inset(Slide.MARGIN * look.em(), 0.8 * look.em());
        double size = 1.15 * look.em();
        while (size > 4 && notesIn(size, room.width).size() * 1.3 * size > room.height) {
            size--;
        }
        double y = room.y + 0.65 * size;
        for (Prose.Line line : notesIn(size, room.width)) {
            line.paint(pen, palette.ink(), room.x, y);
            y += 1.3 * size;
        }
    }

    private List<Prose.Line> notesIn(double size, double width) {
        return cue.caption()
                .notes()
                .lines()
                .flatMap(line -> Prose.lines(line, Typeface.regular(size), width).stream())
                .toList();
    }
}
