package org.clockwheel.lesson;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.export.Figure;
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

    private static final Box NOTES = new Box(0, Slide.HEIGHT, Slide.WIDTH, NOTES_HEIGHT).inset(24, 16);
    private static final double LARGEST_NOTES = 23;
    private static final double SMALLEST_NOTES = 14;
    private static final double NOTES_LEADING = 1.3;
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
        } else if (experiment.isPresent()) {
            slide.paintHead(graphics, head, experiment.get(), text.headline());
        } else {
            slide.paintHead(graphics, head, snapshot, text.headline());
        }
        paintStage(graphics, stage, look);
    }

    /** All that stands between the head and the caption. */
    public void paintStage(Graphics2D graphics, Rectangle2D stage, Look look) {
        if (futures.isPresent()) {
            FuturesPainter.paint(graphics, stage, look, futures.get());
        } else if (experiment.isPresent()) {
            Slide.paintExperiment(graphics, stage, look, experiment.get());
        } else {
            View.placesOf(pictures())
                    .forEach(place -> place.picture()
                            .paint(graphics, place.in(stage, View.GAP * look.em()), look, snapshot, viewing()));
        }
    }

    /** Each part of the stage on its own, by name. */
    public Map<String, Figure.Drawing> drawings() {
        if (futures.isPresent() || experiment.isPresent()) {
            return Map.of(futures.isPresent() ? "The futures" : "The experiment", this::paintStage);
        }
        Map<String, Figure.Drawing> parts = new LinkedHashMap<>();
        pictures()
                .forEach(picture -> parts.put(
                        picture.label(),
                        (graphics, area, look) -> picture.paint(graphics, area, look, snapshot, viewing())));
        return parts;
    }

    private Viewing viewing() {
        Direction direction = cue.caption().direction();
        return new Viewing(
                TimeScale.AUTO,
                direction
                        .range()
                        .map(range -> direction.show().equals(List.of(Picture.CASCADE)) ? played(range) : range),
                direction.counter(),
                direction.counter().orElse(-1),
                0,
                direction.agent().isPresent());
    }

    private List<Picture> pictures() {
        Direction direction = cue.caption().direction();
        List<Picture> pictures = direction.show().isEmpty()
                ? View.forSlide(View.OVERVIEW.places(snapshot, viewing(), Picture.MAJORITY), snapshot)
                : direction.show();
        // In the window a chart fills as the run plays. On paper it would stay empty.
        List<Picture> filled = pictures.stream()
                .filter(picture ->
                        snapshot.furthestRound() > 0 || !picture.painter().isOverTime())
                .toList();
        return filled.isEmpty() ? List.of(snapshot.others().isEmpty() ? Picture.WHEEL : Picture.LANES) : filled;
    }

    /** In the window the run plays on into the rest of a range. On paper that part would stay blank. */
    private Rounds played(Rounds range) {
        double length = (double) snapshot.round() + 1 - range.first();
        double last = Math.min(range.last(), range.first() + Math.ceil(ROOM_FOR_NOW * length));
        return length > 1 ? new Rounds(range.first(), last, range.logarithmic()) : range;
    }

    static boolean holdsNotes(String notes) {
        return heightOf(notesIn(notes, SMALLEST_NOTES)) <= NOTES.height;
    }

    static void paintNotes(Graphics2D graphics, Palette palette, String notes) {
        double size = LARGEST_NOTES;
        while (size > SMALLEST_NOTES && heightOf(notesIn(notes, size)) > NOTES.height) {
            size--;
        }
        double y = NOTES.y;
        for (Prose.Line line : notesIn(notes, size)) {
            line.paint(new Pen(graphics), palette.ink(), NOTES.x, y + line.height(NOTES_LEADING) / 2);
            y += line.height(NOTES_LEADING);
        }
    }

    private static double heightOf(List<Prose.Line> lines) {
        return lines.stream().mapToDouble(line -> line.height(NOTES_LEADING)).sum();
    }

    private static List<Prose.Line> notesIn(String notes, double size) {
        return notes.lines()
                .flatMap(line -> Prose.lines(line, Typeface.regular(size), NOTES.width).stream())
                .toList();
    }
}
