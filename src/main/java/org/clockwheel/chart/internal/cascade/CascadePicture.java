package org.clockwheel.chart.internal.cascade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.card.Card;
import org.clockwheel.chart.internal.card.CardDrawing;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.story.Hindrance;
import org.clockwheel.story.Periods;
import org.clockwheel.story.Row;
import org.clockwheel.words.Explanations;

/** The rows that the protocol describes, one over another, with their names before them and their present after. */
public final class CascadePicture implements Painter {
    /** In ems. */
    private static final double LANE = 1.6;

    private static final double TALLEST_ROW = 6;

    @Override
    public boolean isOverTime() {
        return true;
    }

    @Override
    public Optional<RoundAxis> paint(Page given, Box area, Snapshot snapshot, Viewing viewing) {
        Optional<Followed> followed = snapshot.evidence().followed();
        followed.ifPresent(agent -> {
            Card card = Card.cutFrom(area, agent, snapshot.protocol(), given.look);
            new CardDrawing(given.sized(card.em()), card, snapshot, viewing.pace()).paint();
        });
        double largest = (followed.isPresent() ? 1 : 1.14) * given.em;
        if (given.look.isOnPaper()) {
            RowLabels.keyOnPaper(
                    given, snapshot, rowsOf(snapshot, viewing, given.look), area.cutBottom(1.3 * given.em));
        }
        return paintRows(
                given.look.isForSlides() ? given : given.sized(Math.min(largest, area.width / 36)),
                area,
                snapshot,
                viewing);
    }

    private static Optional<RoundAxis> paintRows(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        Box whole = Box.of(area);
        List<Row> rows = rowsOf(snapshot, viewing, page.look);
        List<Hindrance> attacks =
                Hindrance.allOf(snapshot).stream().filter(Hindrance::isAttack).toList();
        RoundScale scale = RoundScale.of(snapshot, rows, viewing, page.look);
        Optional<Fault> named = namedFault(snapshot, scale, attacks);
        List<Faults.Cut> cuts = Faults.cuts(snapshot);
        boolean namesStart = named.isEmpty()
                && cuts.isEmpty()
                && attacks.isEmpty()
                && scale.first() == 0
                && !page.look.isForSlides();
        boolean laneTaken = named.isPresent() || namesStart;
        RowLabels labels = new RowLabels(page, snapshot, rows);

        String axisName = axisName(scale, viewing, page.look);
        Box names = area.cutLeft(Math.max(labels.namesWidth(), Pen.width(axisName, page.small()) + 0.8 * page.em));
        Box values = area.cutRight(labels.valuesWidth());

        Box cutLane = area.cutTop(cuts.isEmpty() || (!laneTaken && attacks.isEmpty()) ? 0 : LANE * page.em);
        Box attackLane = area.cutTop(attacks.isEmpty() || !laneTaken ? 0 : LANE * page.em);
        Box faultLane = area.cutTop(LANE * page.em);
        Box numbers = area.cutBottom(LANE * page.em);
        Box shares = Box.of(area);
        Box life = shares.cutBottom(snapshot.evidence().followed().isPresent() ? 2 * page.em : 0);
        List<Box> bands = bands(rows, shares, page.em);
        CascadeAxis axis = new CascadeAxis(snapshot, scale, area, rows, bands);

        paintBands(page, axis, labels, names, values, viewing);
        nameAxis(page, axisName, names.beside(numbers));
        labels.heads(values.beside(faultLane));
        Marks marks = new Marks(page, axis, snapshot);
        snapshot.evidence().followed().ifPresent(agent -> new LifeRow(page, axis, agent).paint(life, names, values));
        marks.chance(bands.get(bands.size() - 1));
        if (!page.look.finish().bare()) {
            marks.present();
        }
        marks.numbers(numbers);
        marks.faults(named, faultLane);
        if (namesStart) {
            marks.start(faultLane);
        } else if (page.look.isForSlides()
                && !page.look.isOnPaper()
                && !laneTaken
                && attacks.isEmpty()
                && cuts.isEmpty()) {
            labels.key(Box.of(faultLane));
        }
        if (!attacks.isEmpty()) {
            marks.attacks(attacks, laneTaken ? attackLane : faultLane);
        }
        if (!cuts.isEmpty()) {
            marks.cuts(cuts, cutLane.isEmpty() ? faultLane : cutLane);
        }
        markAwaitedPoll(marks, axis);
        if (viewing.explained()) {
            explain(page, axis, whole);
        }
        return Optional.of(axis);
    }

    private static void paintBands(
            Page page, CascadeAxis axis, RowLabels labels, Box names, Box values, Viewing viewing) {
        Snapshot snapshot = axis.snapshot();
        RowPainter painter = new RowPainter(page, snapshot, axis.scale(), axis.area().width);
        boolean blurred = painter.blursPeriodsAt(axis.scale().fraction((double) snapshot.round()));
        Box latest = new Box(axis.xOf((double) snapshot.round()), 0, 0.75 * page.em, 0);
        boolean showsLatest = !page.look.finish().bare()
                && snapshot.round() == snapshot.furthestRound()
                && snapshot.round() < axis.scale().last()
                && axis.xOf(snapshot.round() + 1.0) < latest.getMaxX();
        for (int index = 0; index < axis.rows().size(); index++) {
            Row row = axis.rows().get(index);
            Box band = axis.bands().get(index);
            painter.paint(row, band);
            RowNumbers.note(row, snapshot, axis.scale(), page.look.finish());
            if (showsLatest) {
                painter.paintLatest(row, latest.beside(band));
            }
            labels.paint(index, names.beside(band), values.beside(band), blurred);
            if (isOutlined(row, axis.rows(), viewing, page.look)) {
                page.draw(band, page.palette.ink(), 1.8);
            }
        }
    }

    private static void nameAxis(Page page, String name, Box before) {
        page.right(
                name,
                page.small(),
                page.palette.softInk(),
                before.getMaxX() - 0.7 * page.em,
                before.getCenterY() + 0.15 * page.em);
    }

    private static void markAwaitedPoll(Marks marks, CascadeAxis axis) {
        int phases = axis.rows().stream().map(Row::kind).toList().indexOf(Row.Kind.PHASE);
        Periods.awaitedEnd(axis.snapshot()).stream()
                .filter(end -> end <= axis.scale().last())
                .forEach(end -> marks.awaitedPoll(end, axis.bands().get(phases)));
    }

    private static void explain(Page page, CascadeAxis axis, Box whole) {
        page.callout(
                Explanations.ROWS, axis.area().getCenterX(), axis.bands().get(0).getCenterY(), whole);
        page.callout(
                Explanations.TIMELINE, axis.area().getCenterX(), axis.area().getMaxY() - 4 * page.em, whole);
    }

    private static String axisName(RoundScale scale, Viewing viewing, Look look) {
        return !scale.isEven()
                ? "round (uneven)"
                : viewing.zoom().isPresent() && !look.isForSlides() ? "round (zoomed)" : "round";
    }

    /** The latest fault, unless it is out of sight, or began an attack that has a bar of its own. */
    private static Optional<Fault> namedFault(Snapshot snapshot, RoundScale scale, List<Hindrance> attacks) {
        return Faults.latest(snapshot)
                .filter(fault -> fault.round() >= scale.first()
                        && fault.attack().kind() != Attack.Kind.CUT
                        && attacks.stream().noneMatch(attack -> attack.since() == fault.round() && attack.isBy(fault)));
    }

    /** On a slide, the chosen counter's row is the first, and needs no outline. */
    private static boolean isOutlined(Row row, List<Row> rows, Viewing viewing, Look look) {
        return viewing.lit() >= 0
                && CascadeAxis.layerOf(row, rows) == viewing.lit()
                && !(look.isForSlides() && viewing.counter().isPresent());
    }

    /** A slide that is about one counter leaves out the faster ones, to have room for the rest. */
    private static List<Row> rowsOf(Snapshot snapshot, Viewing viewing, Look look) {
        int first = look.isForSlides() ? viewing.counter().orElse(0) : 0;
        return Row.allOf(snapshot, viewing.withIgnored()).stream()
                .filter(row -> row.kind() != Row.Kind.COUNTER || row.index() >= first)
                .toList();
    }

    /** The output's row takes whatever the others leave. */
    private static List<Box> bands(List<Row> rows, Box room, double em) {
        double unit = Math.min(
                TALLEST_ROW * em,
                room.height / rows.stream().mapToDouble(CascadePicture::weight).sum());
        List<Box> bands = new ArrayList<>();
        for (Row row : rows) {
            Box band = room.cutTop(row.kind() == Row.Kind.OUTPUT ? room.height : unit * weight(row));
            band.cutBottom(row.kind() == Row.Kind.OUTPUT ? 0 : Math.min(0.4 * em, 0.15 * unit));
            bands.add(band);
        }
        return bands;
    }

    private static double weight(Row row) {
        return switch (row.kind()) {
            case PHASE, SOURCES -> 0.8;
            case SPEAKERS -> 1.3;
            case OUTPUT -> row.shows() == Row.Shows.OPINIONS ? 2 : 1.5;
            default -> 1;
        };
    }
}
