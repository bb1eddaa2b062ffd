package org.clockwheel.chart.internal.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.words.Headline;

/**
 * The frame of a slide: the goal and the verdict above the stage, and a caption below it. Present mode and the PDF both
 * draw with this, so a page is what the class saw.
 */
public record Slide(Look look) {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;

    /** In ems, like the other lengths. */
    public static final double MARGIN = 1.2;

    /** Between the stage and the caption. */
    public static final double GAP = 0.3;

    private static final double LEAST_TEXT = 20;
    private static final double HEAD = 4.1;
    private static final double CAPTION_TEXT = 1.2;
    private static final double LEADING = 1.26;
    private static final double CAPTION_HEAD = 1.9;
    private static final double CAPTION_FOOT = 0.5;
    private static final int USUAL_LINES = 4;
    private static final int MOST_LINES = 18;

    /**
     * The words at the foot.
     *
     * @param heading says where in the lesson this is
     * @param revealed whether the answer shows. Its room is kept either way, so that nothing jumps
     */
    public record Text(String heading, String caption, String answer, boolean revealed) {}

    /** For a screen of this size. */
    public static Slide on(Palette palette, double width, double height) {
        double em = Math.max(10, Math.floor(LEAST_TEXT * Math.min(width / WIDTH, height / HEIGHT)));
        return new Slide(new Look(palette, em, false, em));
    }

    public double headHeight() {
        return HEAD * look.em();
    }

    public void paintHead(Graphics2D graphics, Rectangle2D area, Snapshot snapshot) {
        Headline headline = Headline.of(snapshot);
        Setup setup = snapshot.setup();
        String agents = Words.count(setup.agents(), "agent");
        Protocol protocol = setup.protocol();
        String subject = snapshot.others().isEmpty()
                ? setup.entry().card().title() + ": " + agents + ", " + protocol.messageBits() + "-bit messages"
                : agents + " in each lane";
        head(
                new Page(graphics, look),
                area,
                headline,
                subject,
                Headline.terms(snapshot).map(terms -> terms + " · ").orElse("") + "Round "
                        + Words.number(snapshot.round()));
    }

    public void paintHead(Graphics2D graphics, Rectangle2D area, SweepLayout sweep) {
        Headline headline = new Headline("Experiment: " + sweep.title(), true, "", "");
        Results results = sweep.results();
        String trials = (results.isComplete() ? "" : Words.number(results.finished()) + " of ")
                + Words.count(results.sweep().totalTrials(), "run");
        head(
                new Page(graphics, look),
                area,
                headline,
                aim(results.sweep()) + "Each point: " + sweep.measure().band(),
                trials);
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

    private void head(Page page, Rectangle2D area, Headline headline, String subject, String count) {
        double em = look.em();
        Font large = Typeface.bold(1.5 * em);
        double top = area.getY() + 1.25 * em;
        page.left(
                headline.goal(),
                large,
                page.palette.ink(),
                area.getX(),
                top,
                area.getWidth() - Pen.width(headline.verdict(), large) - em);
        page.right(
                headline.verdict(),
                large,
                headline.met() ? page.palette.good() : page.palette.bad(),
                area.getMaxX(),
                top);
        Font bold = Typeface.bold(em);
        page.left(
                subject,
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
        return slide.lines(text, slide.look.em(), WIDTH - 2 * MARGIN * slide.look.em()) <= USUAL_LINES + 1;
    }

    public double footHeight(Text text, double width) {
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

    private int lines(Text text, double size, double width) {
        return wrapped(text.caption(), Typeface.regular(size), width).size()
                + wrapped(text.answer(), Typeface.bold(size), width).size();
    }

    private static List<String> wrapped(String text, Font font, double width) {
        return Lettering.lines(
                text.lines()
                        .map(Slide::printable)
                        .filter(line -> !line.isBlank())
                        .toList(),
                font,
                width);
    }

    private static String printable(String line) {
        return line.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
    }

    /** The area is the caption's own, and its ground reaches out to the margins. */
    public void paintFoot(Graphics2D graphics, Rectangle2D area, Text text) {
        Page page = new Page(graphics, look);
        double margin = MARGIN * look.em();
        page.fill(
                new Rectangle2D.Double(
                        area.getX() - margin, area.getY(), area.getWidth() + 2 * margin, area.getHeight()),
                page.palette.get("raised"));
        page.left(
                printable(text.heading()),
                Typeface.bold(look.em()),
                page.palette.good(),
                area.getX(),
                area.getY() + 1.05 * look.em(),
                area.getWidth());
        double size = textSize(text, area.getWidth());
        double y = area.getY() + CAPTION_HEAD * look.em() + LEADING * size / 2;
        for (String line : wrapped(text.caption(), Typeface.regular(size), area.getWidth())) {
            page.left(line, Typeface.regular(size), page.palette.ink(), area.getX(), y, Double.POSITIVE_INFINITY);
            y += LEADING * size;
        }
        List<String> answer = wrapped(text.answer(), Typeface.bold(size), area.getWidth());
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
        for (String line : answer) {
            page.left(line, Typeface.bold(size), page.palette.ink(), area.getX(), y, Double.POSITIVE_INFINITY);
            y += LEADING * size;
        }
    }

    /** A sweep's chart, as the stage shows it. */
    public static void paintExperiment(Graphics2D graphics, Rectangle2D area, Look look, SweepLayout sweep) {
        new SweepChart(sweep, look).withoutWaiting().build(Optional.empty()).draw(graphics, area);
    }
}
