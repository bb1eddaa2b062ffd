package org.clockwheel.chart.internal.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.chart.wheel.WheelLayout;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.live.Snapshot;

/** Everything that can be seen of a run. The window and the exports both draw these. */
public enum Picture {
    WHEEL("The wheel"),
    CHAIN("The chain"),
    FIELD("The agents"),
    PROGRESS("Progress"),
    AGREEMENT("Agreement"),
    OPINIONS("Opinions"),
    EXCHANGE("One exchange"),
    MAJORITY("Majority"),
    BITS("Bit by bit"),
    FILING("Misfiled bits"),
    SPEAKERS("Speakers"),
    MAP("The map of the paper"),
    LANES("The lanes"),
    LANE_AGENTS("The lanes' agents"),
    RACE_CHART("The race's chart");

    private final String label;

    Picture(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean suits(Snapshot snapshot) {
        return suits(snapshot.protocol(), !snapshot.others().isEmpty());
    }

    public boolean suits(Protocol protocol, boolean race) {
        return switch (this) {
            case WHEEL -> !protocol.layers().isEmpty();
            case MAJORITY -> MajorityProof.suits(protocol);
            case BITS, FILING -> !counters(protocol).isEmpty();
            case SPEAKERS -> protocol.spreading().isPresent();
            case LANES, LANE_AGENTS, RACE_CHART -> race;
            default -> true;
        };
    }

    public static List<Picture> allFor(Protocol protocol, boolean race) {
        return Stream.of(values())
                .filter(picture -> picture.suits(protocol, race))
                .toList();
    }

    /** Whether it is too wide to share a slide. */
    public boolean needsWholeStage(int lanes) {
        return (this == LANES || this == LANE_AGENTS)
                ? lanes > 2
                : Set.of(EXCHANGE, MAJORITY, BITS, FILING, SPEAKERS, MAP).contains(this);
    }

    /** The layers that it can be about. */
    public List<Integer> counters(Protocol protocol) {
        return this == BITS || this == FILING ? CounterProof.choices(protocol, this == FILING) : List.of();
    }

    /** Whether it has the rounds along an axis. */
    public boolean isOverTime() {
        return Set.of(PROGRESS, AGREEMENT, OPINIONS, BITS, FILING, RACE_CHART).contains(this);
    }

    /** What it shows at this moment, and why. */
    public String sentence(Snapshot snapshot, Viewing viewing) {
        if (snapshot.playback().returningTo().isPresent()) {
            return Reason.of(snapshot);
        }
        return switch (this) {
            case EXCHANGE ->
                snapshot.encounter()
                        .filter(any -> viewing.canRead(1))
                        .map(encounter -> ExchangePicture.sentence(snapshot, encounter))
                        .orElseGet(() -> Reason.of(snapshot));
            case MAJORITY -> MajorityProof.sentence(snapshot);
            case BITS -> new BitsProof(snapshot, viewing).sentence();
            case FILING -> new FilingProof(snapshot, viewing).sentence();
            case SPEAKERS -> SpreadProof.SENTENCE;
            case MAP -> PaperMap.SENTENCE;
            case LANES, LANE_AGENTS, RACE_CHART -> RacePicture.sentence(snapshot);
            default -> Reason.of(snapshot);
        };
    }

    /** Draws it, and gives its chart if that is one over time. */
    public Optional<LineChart> paint(
            Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot, Viewing viewing) {
        switch (this) {
            case WHEEL -> wheel(graphics, area, look, snapshot, viewing);
            case CHAIN -> new Chain(snapshot, viewing).paint(graphics, area, Page.resized(look, 1.25 * look.em()));
            case FIELD -> field(graphics, area, look, snapshot, viewing);
            case EXCHANGE -> ExchangePicture.paint(graphics, area, look, snapshot, viewing);
            case MAJORITY -> MajorityProof.paint(graphics, area, look, snapshot);
            case SPEAKERS -> new SpreadProof(snapshot, look).paint(graphics, area);
            case MAP -> PaperMap.paint(graphics, area, look, snapshot.setup().entry());
            case LANES, LANE_AGENTS ->
                RacePicture.paintLanes(graphics, area, look, snapshot, viewing, this == LANE_AGENTS);
            default -> {
                Page page = new Page(graphics, look);
                page.left(
                        title(snapshot, viewing),
                        page.strong(),
                        page.palette.ink(),
                        area.getX(),
                        area.getY() + 0.85 * look.em(),
                        area.getWidth());
                return Optional.of(
                        chart(snapshot, viewing, look, area.getWidth()).draw(graphics, below(area, 2 * look.em())));
            }
        }
        return Optional.empty();
    }

    private static Rectangle2D below(Rectangle2D area, double top) {
        return new Rectangle2D.Double(
                area.getX(), area.getY() + top, area.getWidth(), Math.max(1, area.getHeight() - top));
    }

    private String title(Snapshot snapshot, Viewing viewing) {
        String progress = snapshot.protocol().goal() == Goal.DISSEMINATION
                ? "Agents that are right, by round"
                : "Agents that agree, by round";
        return switch (this) {
            case BITS -> new BitsProof(snapshot, viewing).title();
            case FILING -> new FilingProof(snapshot, viewing).title();
            case AGREEMENT ->
                snapshot.protocol().layers().size() > 1 ? "Agents that agree on each counter, by round" : progress;
            case OPINIONS -> snapshot.protocol().goal() == Goal.CLOCK ? progress : "The agents' outputs, by round";
            case RACE_CHART ->
                progress
                        + (RacePicture.rounds(snapshot, viewing, Look.forPrint(1))
                                        .logarithmic()
                                ? " (log scale)"
                                : "");
            default -> progress;
        };
    }

    private LineChart chart(Snapshot snapshot, Viewing viewing, Look look, double width) {
        Supplier<RunPlot> plot = () -> new RunPlot(
                snapshot.run(),
                snapshot.spans(),
                snapshot.abandoned(),
                snapshot.round(),
                viewing.rounds(snapshot, look),
                look,
                width);
        return switch (this) {
            case BITS -> new BitsProof(snapshot, viewing).chart(look, width);
            case FILING -> new FilingProof(snapshot, viewing).chart(look, width);
            case RACE_CHART -> RacePicture.chart(snapshot, viewing, look, width);
            case AGREEMENT -> plot.get().agreement(snapshot.evidence(), viewing.withIgnored(), viewing.lit());
            case OPINIONS -> plot.get().opinions();
            default -> plot.get().progress();
        };
    }

    /** Where the rings are when the wheel is drawn in this area, above its key. */
    public static WheelLayout wheelLayout(Rectangle2D area, Look look, Protocol protocol, boolean withIgnored) {
        return WheelLayout.of(protocol, WheelKey.roomLeft(area, look), withIgnored);
    }

    private static void wheel(Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot, Viewing viewing) {
        new WheelPainter(graphics, look)
                .paint(
                        snapshot.tableau(),
                        wheelLayout(area, look, snapshot.protocol(), viewing.withIgnored()),
                        viewing.pace(),
                        viewing.lit());
        new WheelKey(new Page(graphics, look)).paint(snapshot.protocol(), viewing.lit(), area);
    }

    private static void field(Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot, Viewing viewing) {
        Page page = new Page(graphics, look);
        Rectangle2D view = fieldView(area, look);
        FieldLayout layout = FieldLayout.of(snapshot.setup().agents(), view);
        page.left(
                FieldPicture.title(snapshot),
                page.strong(),
                page.palette.ink(),
                area.getX(),
                area.getY() + 0.85 * look.em(),
                area.getWidth());
        FieldPicture.paint(
                graphics,
                view,
                layout,
                look,
                snapshot,
                Math.max(2, graphics.getTransform().getScaleX()));
        if (viewing.pointsAtAgent()) {
            FieldPicture.paintPulls(graphics, layout, look, snapshot);
        }
        FieldPicture.legend(snapshot).paint(graphics, look, below(area, view.getMaxY() - area.getY()));
    }

    private static Rectangle2D fieldView(Rectangle2D area, Look look) {
        return new Rectangle2D.Double(
                area.getX(),
                area.getY() + 1.8 * look.em(),
                area.getWidth(),
                Math.max(1, area.getHeight() - 3.6 * look.em()));
    }
}
