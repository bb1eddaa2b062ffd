package org.clockwheel.chart.export;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.field.FieldPainter;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.chart.plot.RunChart;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.chart.wheel.WheelLayout;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.text.Words;

/** The title and the notes of a run's exported figure. The four constants only serve the deprecated {@link #of}. */
public enum RunFigure {
    AGREEMENT,
    OPINIONS,
    WHEEL,
    FIELD;

    private static final int MOST_FAULTS_NAMED = 6;

    /**
     * The figure at the round that the tableau shows. A heading, if given, replaces the usual title.
     *
     * @deprecated kept for other programs; Clockwheel exports what its window shows
     */
    @Deprecated
    public Figure of(RunData data, Tableau tableau, TimeScale scale, String heading) {
        Setup setup = data.run().setup();
        RunChart chart = this == AGREEMENT ? RunChart.AGREEMENT : RunChart.OPINIONS;
        String subject = switch (this) {
            case AGREEMENT, OPINIONS -> chart.title(setup.protocol());
            case WHEEL -> "The wheel at round " + Words.number(data.round());
            case FIELD ->
                "The agents at round " + Words.number(data.round()) + ", by "
                        + Legend.nameOf(tableau.portrait().lens(), setup.protocol());
        };
        Figure.Drawing drawing = switch (this) {
            case AGREEMENT, OPINIONS ->
                (graphics, area, look) ->
                        chart.build(data, scale, look, area.getWidth(), -1).draw(graphics, area);
            case WHEEL -> setup.protocol().layers().isEmpty() ? field(tableau) : wheel(tableau);
            case FIELD -> field(tableau);
        };
        long last = isChart() ? Math.max(data.round(), Span.lastRound(data.spans())) : data.round();
        return new Figure(heading.isBlank() ? title(setup, subject) : heading, notes(data.run(), last), drawing);
    }

    public boolean isChart() {
        return this == AGREEMENT || this == OPINIONS;
    }

    static String title(Setup setup, String subject) {
        return setup.title() + ", n = " + Words.number(setup.agents()) + ". " + subject;
    }

    /** The command that remakes the run, its faults, and the futures that it turned into. */
    public static List<String> notes(Run run, long lastRound) {
        String turns = run.withoutReseedsFrom(lastRound).reseeds().stream()
                .map(reseed -> "future " + reseed.future() + " from round " + Words.number(reseed.round()))
                .collect(Collectors.joining("; "));
        return Lists.join(
                commandAndFaults(run, lastRound),
                turns.isEmpty()
                        ? List.of()
                        : List.of("With other pulls, which a saved scenario replays (" + turns + ")"));
    }

    private static List<String> commandAndFaults(Run run, long lastRound) {
        String command = "clockwheel run " + run.setup() + " --rounds " + lastRound;
        List<Fault> faults = run.faults().stream()
                .filter(fault -> fault.round() <= lastRound)
                .toList();
        if (faults.isEmpty()) {
            return List.of(command);
        }
        String named = faults.stream()
                .limit(MOST_FAULTS_NAMED)
                .map(fault -> "round " + Words.number(fault.round()) + ": "
                        + fault.describe(run.setup().protocol()))
                .collect(Collectors.joining("; "));
        String rest = faults.size() > MOST_FAULTS_NAMED
                ? "; and " + Words.number(faults.size() - MOST_FAULTS_NAMED) + " more"
                : "";
        return List.of(command, "With faults, which a saved scenario replays (" + named + rest + ")");
    }

    private static Figure.Drawing wheel(Tableau tableau) {
        return (graphics, area, look) -> new WheelPainter(graphics, look)
                .paint(tableau, WheelLayout.of(tableau.setup().protocol(), area), 0, -1);
    }

    private static Figure.Drawing field(Tableau tableau) {
        return (graphics, area, look) -> {
            double legendHeight = 2 * look.em();
            Rectangle2D room =
                    new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - legendHeight);
            double density = Math.max(2, graphics.getTransform().getScaleX());
            new FieldPainter(graphics, look)
                    .paint(tableau.portrait(), FieldLayout.of(tableau.portrait().size(), room), room, density);
            new Legend(tableau.setup().protocol(), tableau.portrait())
                    .paint(
                            graphics,
                            look,
                            new Rectangle2D.Double(area.getX(), room.getMaxY(), area.getWidth(), legendHeight));
        };
    }
}
