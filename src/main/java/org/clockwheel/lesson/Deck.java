package org.clockwheel.lesson;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.pdf.PdfPages;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.FuturesRun;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** Lessons as slides: a page for each caption, with its answer. */
public final class Deck {
    /** A page of 13⅓ by 7½ inches, which is what presentation programs use. */
    private static final double POINTS_PER_PIXEL = 0.75;

    /** What a PDF has besides a page for each caption. */
    public enum Extra {
        /** A page for each question, before the one that answers it. */
        QUESTIONS,
        /** The speaker's notes, below each slide. */
        NOTES
    }

    private final List<Cue> cues;

    public Deck(List<Scenario> lessons) {
        cues = Cue.allOf(lessons);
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

    /** Names any formula that cannot be set and any words that do not fit, by slide, and letters that no font here has. */
    public Optional<String> warning() {
        Stream<String> ofSlides = IntStream.range(0, cues.size())
                .boxed()
                .flatMap(place -> Overflow.problemsOf(cues.get(place)).stream()
                        .map(problem -> "Slide " + (place + 1) + ", "
                                + Words.quoted(cues.get(place).name()) + ": " + problem + "."));
        return Optional.of(Stream.concat(ofSlides, missingLetters().stream()).collect(Collectors.joining("\n")))
                .filter(all -> !all.isEmpty());
    }

    private Optional<String> missingLetters() {
        return Lettering.warning(
                cues.stream()
                        .map(cue -> cue.heading()
                                + cue.name()
                                + cue.text(true)
                                        .plain(cue.caption().text()
                                                + cue.caption().answer())
                                        .replaceAll("[⌈⌉⌊⌋∈]", ""))
                        .collect(Collectors.joining()),
                Typeface.regular(1));
    }

    /** Plays the lessons from caption to caption, and hands each page over. */
    public void play(Progress progress, Consumer<DeckPage> reader) {
        Race race = null;
        for (int place = 0; place < cues.size(); place++) {
            Cue cue = cues.get(place);
            double done = (double) place / cues.size();
            if (race == null
                    || cue.index() == 0
                    || !cue.scene().equals(cues.get(place - 1).scene())) {
                race = new Race(cue.scene().run(), cue.scene().race());
            }
            Direction direction = cue.caption().direction();
            race.lanes().get(0).follower().follow(direction.followed(), race.first());
            seek(race, cue.caption().round(), () -> progress.report(done));
            Snapshot snapshot =
                    Snapshot.of(race, direction.colour(), direction.agent().orElse(new Focus(0, 0)));
            reader.accept(new DeckPage(
                    cue,
                    snapshot,
                    direction.experiment().map(sweep -> completed(sweep, () -> progress.report(done))),
                    cue.caption().kind() == SlideKind.FUTURES
                            ? Optional.of(futuresOf(snapshot, () -> progress.report(done)))
                            : Optional.empty()));
        }
    }

    private static Futures futuresOf(Snapshot snapshot, Runnable onProgress) {
        Question question =
                Question.at(snapshot.run(), snapshot.round(), snapshot.verdict().stability());
        return FuturesRun.start(
                        question,
                        Runtime.getRuntime().availableProcessors(),
                        4 * snapshot.lanes().size())
                .await(finished -> onProgress.run());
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

    public void write(Palette palette, Set<Extra> extras, OutputStream out, Progress progress) throws IOException {
        boolean oneLesson = cues.get(cues.size() - 1).index() == cues.size() - 1;
        try (PdfPages pages = new PdfPages(oneLesson ? cues.get(0).lesson().title() : "Clockwheel: the course")) {
            play(progress, page -> {
                try {
                    Cue cue = page.cue();
                    boolean asks = extras.contains(Extra.QUESTIONS)
                            && !cue.caption().answer().isEmpty();
                    add(pages, page, cue.text(!asks), palette, extras, !asks, () -> {
                        if (cue.index() == 0 && !oneLesson) {
                            pages.markChapter(cue.lesson().title());
                        }
                        pages.markPage(cue.name());
                    });
                    if (asks) {
                        add(pages, page, answering(cue.text(true)), palette, extras, true, () -> {});
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            pages.write(out);
        }
    }

    /** The answer's page has a title of its own too. */
    private static Slide.Text answering(Slide.Text text) {
        return new Slide.Text(
                text.kind(),
                text.headline().isEmpty() ? "" : text.headline() + " (answer)",
                text.heading(),
                text.page(),
                text.caption(),
                text.answer(),
                true);
    }

    /** Notes may give the answer away, so a question's page leaves their room blank. */
    private static void add(
            PdfPages pages,
            DeckPage page,
            Slide.Text text,
            Palette palette,
            Set<Extra> extras,
            boolean withNotes,
            Runnable onFirstPage)
            throws IOException {
        Rectangle2D sheet = new Rectangle2D.Double(
                0, 0, Slide.WIDTH, Slide.HEIGHT + (extras.contains(Extra.NOTES) ? DeckPage.NOTES_HEIGHT : 0));
        List<Slide.Text> texts = Overflow.pagesOf(text);
        List<String> notes = withNotes && extras.contains(Extra.NOTES)
                ? Overflow.parts(page.cue().caption().notes(), DeckPage::holdsNotes)
                : List.of();
        for (int index = 0; index < Math.max(texts.size(), notes.size()); index++) {
            Slide.Text numbered = texts.get(Math.min(index, texts.size() - 1))
                    .at(page.cue().lesson().title(), Integer.toString(pages.count() + 1));
            String below = index < notes.size() ? notes.get(index) : "";
            pages.add(sheet, POINTS_PER_PIXEL, graphics -> {
                new Pen(graphics).fill(sheet, palette.panel());
                page.paint(graphics, palette, numbered);
                DeckPage.paintNotes(graphics, palette, below);
            });
            if (index == 0) {
                onFirstPage.run();
            }
        }
    }
}
