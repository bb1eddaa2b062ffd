package org.clockwheel.chart.internal.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.prose.Prose;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.words.FutureWords;
import org.clockwheel.words.Headline;

/**
 * The frame of a slide: its headline and the verdict above the stage, and a caption below it. Present mode and the PDF both
 * draw with this, so a page is what the class saw.
 */
public record Slide(Look look) {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;

    /** In ems, like the other lengths. */
    public static final double MARGIN = 1.2;

    /** Between the stage and the caption. */
    public static final double GAP = 0.3;

    /** The height of a head with no verdict. */
    static final double HEADLINE_ALONE = 3.4;

    private static final double LEAST_TEXT = 20;
    private static final double HEAD = 4.1;
    private static final double CAPTION_TEXT = 1.2;
    private static final double LEADING = 1.26;
    private static final double CAPTION_HEAD = 1.9;
    private static final double CAPTION_FOOT = 0.5;
    private static final int USUAL_LINES = 4;
    private static final int MOST_LINES = 18;

    /**
     * A slide's own words.
     *
     * @param headline its point; if it has none, the run's goal stands there, and dollar signs make no formula
     * @param heading says where in the lesson this is
     * @param page its number in a deck, or nothing
     * @param revealed whether the answer shows. Its room is kept either way, so that nothing jumps
     */
    public record Text(
            SlideKind kind,
            String headline,
            String heading,
            String page,
            String caption,
            String answer,
            boolean revealed) {
        public Text(String heading, String caption, String answer, boolean revealed) {
            this(SlideKind.PICTURES, "", heading, "", caption, answer, revealed);
        }

        public Text at(String newHeading, String newPage) {
            return new Text(kind, headline, newHeading, newPage, caption, answer, revealed);
        }

        public boolean isWordsAlone() {
            return kind.isWordsAlone();
        }

        /** Some of its words, for where formulas cannot be set. */
        public String plain(String words) {
            return headline.isEmpty() ? words : Prose.plain(words);
        }
    }

    /** For a screen of this size. */
    public static Slide on(Palette palette, double width, double height) {
        double em = Math.max(10, Math.floor(LEAST_TEXT * Math.min(width / WIDTH, height / HEIGHT)));
        return new Slide(new Look(palette, em, false, em));
    }

    public double headHeight() {
        return HEAD * look.em();
    }

    public void paintHead(Graphics2D graphics, Rectangle2D area, Snapshot snapshot, String point) {
        Headline headline = Headline.of(snapshot);
        Setup setup = snapshot.setup();
        String agents = Words.count(setup.agents(), "agent");
        Protocol protocol = setup.protocol();
        String subject = snapshot.others().isEmpty()
                ? setup.title() + ": " + agents
                        + (setup.isFramed() ? "" : ", " + protocol.messageBits() + "-bit messages")
                : agents + " in each lane";
        head(
                new Page(graphics, look),
                area,
                point,
                headline,
                subject,
                Headline.terms(snapshot).map(terms -> terms + " · ").orElse("") + "Round "
                        + Words.number(snapshot.round()));
    }

    public void paintHead(Graphics2D graphics, Rectangle2D area, SweepLayout sweep, String point) {
        Headline headline = new Headline("Experiment: " + sweep.title(), true, "", "");
        Results results = sweep.results();
        String trials = (results.isComplete() ? "" : Words.number(results.finished()) + " of ")
                + Words.count(results.sweep().totalTrials(), "run");
        head(
                new Page(graphics, look),
                area,
                point,
                point.isEmpty() ? headline : new Headline("Experiment", true, "", ""),
                (point.isEmpty() ? aim(results.sweep()) : "") + agentsIn(results.sweep()) + "Each point: "
                        + sweep.band(),
                termsOf(results.sweep()) + trials);
    }

    public void paintHead(Graphics2D graphics, Rectangle2D area, Question asked, String point) {
        Setup setup = asked.run().setup();
        head(
                new Page(graphics, look),
                area,
                point,
                new Headline(FutureWords.QUESTION, true, "", ""),
                setup.title() + ": " + Words.count(setup.agents(), "agent"),
                Headline.terms(List.of(setup)).map(terms -> terms + " · ").orElse("") + "From round "
                        + Words.number(asked.branch()));
    }

    /** Unless they are what it varies. */
    private static String agentsIn(Sweep sweep) {
        List<Long> sizes = sweep.points().stream()
                .map(point -> point.setup().get(Settings.AGENTS))
                .distinct()
                .toList();
        return sizes.size() == 1 ? Words.count(sizes.get(0), "agent") + ". " : "";
    }

    private static String termsOf(Sweep sweep) {
        return Headline.terms(sweep.points().stream().map(Point::setup).toList())
                .map(terms -> terms + " · ")
                .orElse("");
    }

    private static String aim(Sweep sweep) {
        List<Goal> goals = sweep.points().stream()
                .map(point -> point.setup().protocol().goal())
                .distinct()
                .toList();
        return goals.size() > 1
                ? ""
                : switch (goals.get(0)) {
                    case CLOCK -> "Goal: clocks that agree. ";
                    case CONSENSUS -> "Goal: one opinion. ";
                    case DISSEMINATION -> "Goal: all output the sources' bit. ";
                };
    }

    /** A head with nothing but a headline. */
    void paintHeadline(Graphics2D graphics, Rectangle2D area, String point) {
        Page page = new Page(graphics, look);
        title(page, point, 1.9, area.getX(), area.getY() + 1.6 * look.em(), area.getWidth());
        page.fill(
                new Rectangle2D.Double(
                        area.getX(), area.getMaxY() - 0.2 * look.em(), area.getWidth(), 0.06 * look.em()),
                page.palette.get("edge"));
    }

    private void title(Page page, String point, double ems, double x, double y, double room) {
        for (double size = Math.round(ems * look.em()); size >= look.em(); size--) {
            List<Prose.Line> lines = Prose.lines(point, Typeface.bold(size), room);
            if (lines.size() == 1) {
                lines.get(0).paint(new Pen(page.graphics()), page.palette.ink(), x, y);
                return;
            }
        }
        page.left(Prose.plain(Prose.printable(point)), Typeface.bold(look.em()), page.palette.ink(), x, y, room);
    }

    /** Under a caption's own point, the goal joins the small line. */
    private void head(Page page, Rectangle2D area, String point, Headline headline, String subject, String count) {
        double em = look.em();
        Font large = Typeface.bold(1.5 * em);
        double top = area.getY() + 1.25 * em;
        double room = area.getWidth() - Pen.width(headline.verdict(), large) - em;
        if (point.isEmpty()) {
            page.left(headline.goal(), large, page.palette.ink(), area.getX(), top, room);
        } else {
            title(page, point, 1.6, area.getX(), top, room);
        }
        page.right(
                headline.verdict(),
                large,
                headline.met() ? page.palette.good() : page.palette.ink(),
                area.getMaxX(),
                top);
        Font bold = Typeface.bold(em);
        String both = headline.goal() + "  ·  " + subject;
        page.left(
                point.isEmpty() || Pen.width(both, page.small()) > area.getWidth() - Pen.width(count, bold) - em
                        ? subject
                        : both,
                page.small(),
                page.palette.softInk(),
                area.getX(),
                top + 1.55 * em,
                area.getWidth() - Pen.width(count, bold) - em);
        page.right(count, bold, page.palette.ink(), area.getMaxX(), top + 1.55 * em);
        page.fill(
                new Rectangle2D.Double(area.getX(), top + 2.4 * em, area.getWidth(), 0.06 * em),
                page.palette.get("edge"));
    }

    /** Whether the words fit in the usual room, on the smallest projector. */
    public static boolean fits(Text text) {
        Slide slide = on(Look.forPrint(1).palette(), WIDTH, HEIGHT);
        if (text.isWordsAlone()) {
            double width = WIDTH - 2 * MARGIN * slide.look.em();
            return new WordSlide(slide.look, text)
                    .fits(new Box(0, 0, width, HEIGHT - slide.footHeight(text, width) - GAP * slide.look.em()));
        }
        return slide.lines(text, slide.look.em(), WIDTH - 2 * MARGIN * slide.look.em()) <= USUAL_LINES + 1;
    }

    /** Whether every word of the caption and the answer is on the slide, however little room that leaves the pictures. */
    public static boolean isWhole(Text text) {
        Slide slide = on(Look.forPrint(1).palette(), WIDTH, HEIGHT);
        double em = slide.look.em();
        double width = WIDTH - 2 * MARGIN * em;
        double size = slide.textSize(text, width);
        return text.isWordsAlone()
                ? new WordSlide(slide.look, text)
                        .isWhole(new Box(0, 0, width, HEIGHT - slide.footHeight(text, width) - GAP * em))
                : slide.lines(text, size, width) <= MOST_LINES
                        && wrapped(text, text.caption() + "\n" + text.answer(), Typeface.regular(size), width).stream()
                                .allMatch(line -> line.width() <= width + em);
    }

    public double footHeight(Text text, double width) {
        if (text.isWordsAlone()) {
            return (CAPTION_HEAD + 0.2) * look.em();
        }
        double size = textSize(text, width);
        return (CAPTION_HEAD + CAPTION_FOOT) * look.em()
                + Math.max(2, Math.min(MOST_LINES, lines(text, size, width))) * LEADING * size;
    }

    /** Large type, unless the words would then take the stage's room. */
    private double textSize(Text text, double width) {
        double size = Math.round(CAPTION_TEXT * look.em());
        while (size > look.em() && lines(text, size, width) * size > USUAL_LINES * 1.1 * look.em()) {
            size--;
        }
        return size;
    }

    /** A line with a tall formula counts as more than one. */
    private double lines(Text text, double size, double width) {
        return Stream.concat(
                        wrapped(text, text.caption(), Typeface.regular(size), width).stream(),
                        wrapped(text, text.answer(), Typeface.bold(size), width).stream())
                .mapToDouble(line ->
                        line.height(LEADING) / (LEADING * Typeface.regular(size).getSize2D()))
                .sum();
    }

    private static List<Prose.Line> wrapped(Text text, String words, Font font, double width) {
        return words.lines()
                .filter(line -> !text.isWordsAlone() && !Prose.printable(line).isBlank())
                .flatMap(line -> (text.headline().isEmpty()
                                ? Prose.literalLines(line, font, width)
                                : Prose.lines(line, font, width))
                        .stream())
                .toList();
    }

    /** The area is the caption's own, and its ground reaches out to the margins. */
    public void paintFoot(Graphics2D graphics, Rectangle2D area, Text text) {
        Page page = new Page(graphics, look);
        double margin = MARGIN * look.em();
        page.fill(
                new Rectangle2D.Double(
                        area.getX() - margin, area.getY(), area.getWidth() + 2 * margin, area.getHeight()),
                page.palette.get("raised"));
        double top = area.getY() + 1.05 * look.em();
        page.left(
                Prose.printable(text.heading()),
                Typeface.bold(look.em()),
                page.palette.good(),
                area.getX(),
                top,
                area.getWidth() - 3 * look.em());
        page.right(text.page(), page.small(), page.palette.softInk(), area.getMaxX(), top);
        double size = textSize(text, area.getWidth());
        double y = area.getY() + CAPTION_HEAD * look.em() + LEADING * size / 2;
        for (Prose.Line line : wrapped(text, text.caption(), Typeface.regular(size), area.getWidth())) {
            y = paintLine(graphics, line, area.getX(), y, size);
        }
        List<Prose.Line> answer = wrapped(text, text.answer(), Typeface.bold(size), area.getWidth());
        if (!text.revealed() && !answer.isEmpty()) {
            page.left(
                    "What do you think?",
                    Typeface.bold(size),
                    page.palette.softInk(),
                    area.getX(),
                    y,
                    Double.POSITIVE_INFINITY);
            return;
        }
        for (Prose.Line line : answer) {
            y = paintLine(graphics, line, area.getX(), y, size);
        }
    }

    /** Gives the middle of the next line. */
    private double paintLine(Graphics2D graphics, Prose.Line line, double x, double y, double size) {
        line.paint(new Pen(graphics), look.palette().ink(), x, y + (line.height(LEADING) - LEADING * size) / 2);
        return y + line.height(LEADING);
    }

    /** A sweep's chart, as the stage shows it. */
    public static void paintExperiment(Graphics2D graphics, Rectangle2D area, Look look, SweepLayout sweep) {
        new SweepChart(sweep, look).withoutWaiting().build(Optional.empty()).draw(graphics, area);
    }
}
