package org.clockwheel.ui.charts;

import java.awt.geom.Point2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.MenuButton;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.plot.RunChart;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.ChartPane;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Panel;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** The two live charts, which share one time scale. */
public final class ChartsView {
    /** While the run moves, charts are redrawn less often than the wheel: they cost more and change less. */
    private static final long NANOS_BETWEEN_DRAWS = TimeUnit.MILLISECONDS.toNanos(120);

    private static final double ENLARGED_GAIN = 1.35;

    private final Desk desk;
    private final Session session;
    private final ObjectProperty<TimeScale> scale;
    private final Map<RunChart, ChartPane> panes = new EnumMap<>(RunChart.class);
    private long lastDraw;
    private int turn;

    public ChartsView(Desk desk, ObjectProperty<TimeScale> scale, Panel agreement, Panel opinions) {
        this.desk = desk;
        this.scale = scale;
        session = desk.session();
        fill(agreement, RunChart.AGREEMENT);
        fill(opinions, RunChart.OPINIONS);
        agreement.getTools().add(scaleChooser());
        desk.commands()
                .bind(
                        Command.NEXT_SCALE,
                        () -> scale.set(TimeScale.values()[(scale.get().ordinal() + 1) % TimeScale.values().length]));
        session.onSnapshot(this::follow);
        Views.onChange(
                () -> panes.values().forEach(ChartPane::redraw),
                scale,
                desk.appearance().look(),
                session.litTrack());
    }

    private void fill(Panel panel, RunChart chart) {
        ChartPane pane = new ChartPane();
        panes.put(chart, pane);
        panel.getBody().add(pane);
        pane.setBuilder(() -> {
            Look usual = desk.appearance().look().get();
            Look look = pane.getWidth() > 50 * usual.em()
                    ? new Look(usual.palette(), ENLARGED_GAIN * usual.em(), false)
                    : usual;
            return Optional.of(chart.build(
                    RunData.of(session.snapshot()),
                    scale.get(),
                    look,
                    pane.getWidth(),
                    session.litTrack().get()));
        });
        session.onSetup(setup -> {
            panel.setTitle(
                    chart == RunChart.AGREEMENT ? "Agreement by round" : chart.title(setup.protocol()) + " by round");
            pane.setAccessibleText("Chart: " + panel.getTitle() + ". Export it as CSV for the numbers.");
        });
        if (chart == RunChart.AGREEMENT) {
            pane.setOnMouseMoved(move -> session.litTrack()
                    .set(pane.ask((drawn, area) -> Optional.of(
                                    RunChart.trackNear(drawn, area, new Point2D.Double(move.getX(), move.getY()), 8)
                                            .orElse(-1)))
                            .orElse(-1)));
            pane.setOnMouseExited(exit -> session.litTrack().set(-1));
        }
    }

    private MenuButton scaleChooser() {
        MenuButton chooser = new MenuButton();
        chooser.setId("scale");
        chooser.getStyleClass().add("small");
        chooser.setAccessibleText("Time scale of the charts");
        chooser.textProperty().bind(scale.map(TimeScale::label));
        Stream.of(TimeScale.values())
                .forEach(each -> chooser.getItems().add(Views.item(each.label(), () -> scale.set(each))));
        return chooser;
    }

    /** The charts take turns, so that no one frame pays for both. */
    private void follow(Snapshot snapshot) {
        if (session.visiblePace() < 20) {
            panes.values().forEach(ChartPane::redraw);
        } else if (System.nanoTime() - lastDraw > NANOS_BETWEEN_DRAWS / 2) {
            lastDraw = System.nanoTime();
            turn = 1 - turn;
            List.copyOf(panes.values()).get(turn).redraw();
        }
    }
}
