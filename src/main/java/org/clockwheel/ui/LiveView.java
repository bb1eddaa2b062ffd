package org.clockwheel.ui;

import java.util.HashMap;
import java.util.List;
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
    private final Desk desk;
    private final Exports exports;
    private final Map<Node, List<Integer>> homes = new HashMap<>();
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
            homes.put(
                    panel,
                    List.of(
                            GridPane.getColumnIndex(panel),
                            GridPane.getRowIndex(panel),
                            Objects.requireNonNullElse(GridPane.getRowSpan(panel), 1)));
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
        homes.forEach((node, home) -> {
            boolean large = node.equals(panel);
            GridPane.setConstraints(
                    node, large ? 0 : home.get(0), large ? 0 : home.get(1), large ? 3 : 1, large ? 2 : home.get(2));
            ((Panel) node).setEnlarged(large);
        });
        arrange();
    }

    private void arrange() {
        boolean inspecting = desk.session().snapshot().inspection().isPresent();
        if (!inspecting && inspector.equals(enlarged)) {
            enlarge(null);
            return;
        }
        for (Node panel : homes.keySet()) {
            boolean usual = panel.equals(inspector)
                    ? inspecting
                    : !(inspecting && (panel.equals(layers) || panel.equals(opinions)));
            Views.show(panel, enlarged == null ? usual : panel.equals(enlarged));
        }
    }
}
