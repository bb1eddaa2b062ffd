package org.clockwheel.lesson;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.pdf.PdfPages;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;

/** Lessons as slides: a page for each caption, with its answer. */
public final class Deck {
    /** A page of 13⅓ by 7½ inches, which is what presentation programs use. */
    private static final double POINTS_PER_PIXEL = 0.75;

    private static final Rectangle2D SHEET = new Rectangle2D.Double(0, 0, Slide.WIDTH, Slide.HEIGHT);

    private final List<Cue> cues;

    /** A caption, and the run as it stands there. */
    public record Page(Cue cue, Snapshot snapshot, Optional<SweepLayout> experiment) {
        public void paint(Graphics2D graphics, Palette palette) {
            Slide slide = Slide.on(palette, Slide.WIDTH, Slide.HEIGHT);
            Look look = slide.look();
            double margin = Slide.MARGIN * look.em();
            double width = Slide.WIDTH - 2 * margin;
            double foot = slide.footHeight(cue.text(true), width);
            Rectangle2D head = new Rectangle2D.Double(margin, 0, width, slide.headHeight());
            Rectangle2D stage = new Rectangle2D.Double(
                    margin,
                    head.getMaxY(),
                    width,
                    Math.max(1, Slide.HEIGHT - head.getMaxY() - foot - Slide.GAP * look.em()));
            new Pen(graphics).fill(SHEET, palette.panel());
            if (experiment.isPresent()) {
                slide.paintHead(graphics, head, experiment.get());
                Slide.paintExperiment(graphics, stage, look, experiment.get());
            } else {
                slide.paintHead(graphics, head, snapshot);
                paintPictures(graphics, stage, look);
            }
            slide.paintFoot(graphics, new Rectangle2D.Double(margin, Slide.HEIGHT - foot, width, foot), cue.text(true));
        }

        private void paintPictures(Graphics2D graphics, Rectangle2D stage, Look look) {
            Direction direction = cue.caption().direction();
            Viewing viewing = new Viewing(
                    TimeScale.AUTO,
                    direction.range(),
                    direction.counter(),
                    direction.counter().orElse(-1),
                    0,
                    direction.agent().isPresent());
            List<Picture> pictures = direction.show().isEmpty()
                    ? View.forSlide(View.OVERVIEW.places(snapshot, viewing, Picture.MAJORITY), snapshot)
                    : direction.show();
            View.placesOf(pictures)
                    .forEach(place -> place.picture()
                            .paint(graphics, place.in(stage, View.GAP * look.em()), look, snapshot, viewing));
        }
    }

    public Deck(List<Scenario> lessons) {
        cues = lessons.stream()
                .flatMap(lesson ->
                        IntStream.range(0, lesson.captions().size()).mapToObj(index -> new Cue(lesson, index)))
                .toList();
        if (cues.isEmpty()) {
            throw new BadInputException("this scenario has no captions, so it makes no slides; add one");
        }
        cues.stream()
                .map(Cue::scene)
                .distinct()
                .forEach(scene -> Race.runs(scene.run(), scene.race())
                        .forEach(run -> Memory.require(
                                run.setup(), 4 * (1 + scene.race().size()))));
    }

    /** Names any letters that no font on this machine has. */
    public Optional<String> warning() {
        return Lettering.warning(
                cues.stream()
                        .map(cue -> cue.heading()
                                + cue.caption().text()
                                + cue.caption().answer())
                        .collect(Collectors.joining()),
                Typeface.regular(1));
    }

    /** Plays the lessons from caption to caption, and hands each page over. */
    public void play(Progress progress, Consumer<Page> reader) {
        Race race = null;
        for (int place = 0; place < cues.size(); place++) {
            Cue cue = cues.get(place);
            double done = (double) place / cues.size();
            if (race == null
                    || cue.index() == 0
                    || !cue.scene().equals(cues.get(place - 1).scene())) {
                race = new Race(cue.scene().run(), cue.scene().race());
            }
            seek(race, cue.caption().round(), () -> progress.report(done));
            Direction direction = cue.caption().direction();
            reader.accept(new Page(
                    cue,
                    Snapshot.of(race, direction.colour(), direction.agent().orElse(new Focus(0, 0))),
                    direction.experiment().map(sweep -> completed(sweep, () -> progress.report(done)))));
        }
    }

    private static void seek(Race race, long round, Runnable onProgress) {
        race.first().approach(round);
        race.align(round);
        while (race.first().round() < round || race.isLagging()) {
            onProgress.run();
            if (race.isLagging()) {
                race.catchUp();
            } else {
                race.step();
            }
        }
    }

    private static SweepLayout completed(SweepLayout sweep, Runnable onProgress) {
        SweepRun run = SweepRun.continuing(sweep.results(), Runtime.getRuntime().availableProcessors());
        try {
            while (!run.end()
                    .thenApply(ended -> true)
                    .completeOnTimeout(false, 100, TimeUnit.MILLISECONDS)
                    .join()) {
                onProgress.run();
            }
            SweepChart.prepare(sweep.results().sweep(), () -> false);
            return new SweepLayout(run.results(), sweep.measure(), sweep.axis());
        } finally {
            run.cancel();
        }
    }

    public void write(Palette palette, OutputStream out, Progress progress) throws IOException {
        boolean oneLesson = cues.get(cues.size() - 1).index() == cues.size() - 1;
        try (PdfPages pages = new PdfPages(oneLesson ? cues.get(0).lesson().title() : "Clockwheel: the course")) {
            play(progress, page -> {
                try {
                    pages.add(SHEET, POINTS_PER_PIXEL, graphics -> page.paint(graphics, palette));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            pages.write(out);
        }
    }
}
