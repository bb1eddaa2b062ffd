package org.clockwheel.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.stage.Stage;
import org.clockwheel.chart.export.RunFigure;
import org.clockwheel.ui.charts.ChartsView;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Panel;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.export.Exports;
import org.jspecify.annotations.Nullable;

/** Arranges the live run's panels, and lets any one of them fill the window. */
public final class LiveView {
    /** Some cells of the grid. */
    private record Place(int column, int row, int columns, int rows) {
        static Place of(Node panel) {
            return new Place(
                    GridPane.getColumnIndex(panel),
                    GridPane.getRowIndex(panel),
                    Objects.requireNonNullElse(GridPane.getColumnSpan(panel), 1),
                    Objects.requireNonNullElse(GridPane.getRowSpan(panel), 1));
        }

        /** Setting constraints always lays the grid out again, so it is only done when they change. */
        void hold(Node panel) {
            if (!equals(of(panel))) {
                GridPane.setConstraints(panel, column, row, columns, rows);
            }
        }
    }

    private static final Place WHOLE = new Place(0, 0, 3, 2);

    private final Desk desk;
    private final Exports exports;
    private final Map<Node, Place> homes = new HashMap<>();
    private @Nullable Node enlarged;

    @FXML
    private GridPane panels;

    @FXML
    private Panel wheel;

    @FXML
    private Panel field;

    @FXML
    private Panel layers;

    @FXML
    private Panel agreement;

    @FXML
    private Panel opinions;

    @FXML
    private Panel inspector;

    public LiveView(Desk desk, Exports exports) {
        this.desk = desk;
        this.exports = exports;
    }

    @FXML
    private void initialize() {
        new ChartsView(desk, exports.timeScale(), agreement, opinions);
        Map<Panel, Command> enlargers = Map.of(
                wheel, Command.ENLARGE_WHEEL,
                field, Command.ENLARGE_FIELD,
                layers, Command.ENLARGE_LAYERS,
                agreement, Command.ENLARGE_AGREEMENT,
                opinions, Command.ENLARGE_OPINIONS,
                inspector, Command.ENLARGE_INSPECTOR);
        enlargers.forEach((panel, command) -> {
            homes.put(panel, Place.of(panel));
            desk.commands().bind(command, () -> enlarge(panel.equals(enlarged) ? null : panel));
            desk.commands().attach(panel.enlargeButton(), command);
        });
        Map.of(
                        wheel,
                        RunFigure.WHEEL,
                        field,
                        RunFigure.FIELD,
                        agreement,
                        RunFigure.AGREEMENT,
                        opinions,
                        RunFigure.OPINIONS)
                .forEach((panel, figure) -> panel.setOnExport(() -> exports.show(figure)));
        desk.commands()
                .enableWhen(
                        Command.ENLARGE_INSPECTOR,
                        snapshot -> snapshot.inspection().isPresent(),
                        desk.session());
        desk.commands().bind(Command.BACK_OUT, this::backOut);
        desk.session().onSnapshot(snapshot -> arrange());
    }

    /** Undoes one thing that covers the usual view. */
    private void backOut() {
        if (enlarged != null) {
            enlarge(null);
        } else if (inspector.isVisible()) {
            desk.session().send(player -> player.inspect(OptionalInt.empty()));
        } else if (panels.getScene().getWindow() instanceof Stage stage) {
            stage.setFullScreen(false);
        }
        panels.requestFocus();
    }

    private void enlarge(@Nullable Node panel) {
        enlarged = panel;
        homes.keySet().forEach(node -> ((Panel) node).setEnlarged(node.equals(panel)));
        arrange();
    }

    private void arrange() {
        boolean inspecting = desk.session().snapshot().inspection().isPresent();
        if (!inspecting && inspector.equals(enlarged)) {
            enlarge(null);
            return;
        }
        // The inspector takes the right column, and a round in beats needs the whole middle one for its arrows.
        boolean inBeats = desk.session().snapshot().playback().inBeats();
        homes.forEach((panel, home) -> {
            boolean covered = (inspecting && (panel.equals(layers) || panel.equals(opinions)))
                    || (inBeats && panel.equals(agreement));
            boolean usual = panel.equals(inspector) ? inspecting : !covered;
            Views.show(panel, enlarged == null ? usual : panel.equals(enlarged));
            boolean tall = panel.equals(field) && inBeats;
            (panel.equals(enlarged) ? WHOLE : tall ? new Place(home.column(), 0, 1, 2) : home).hold(panel);
        });
    }
}
