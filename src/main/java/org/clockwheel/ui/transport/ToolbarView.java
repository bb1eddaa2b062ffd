package org.clockwheel.ui.transport;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The transport, the round with the places to go to from it, and the pace. */
public final class ToolbarView {
    private static final List<Double> PACES = List.of(1.0, 10.0, 100.0, 1000.0, 10_000.0, Double.POSITIVE_INFINITY);

    private final WindowContext context;
    private final Transport transport;
    private final Menu ticks = new Menu("Next step of");

    @FXML
    private Button back;

    @FXML
    private Button play;

    @FXML
    private FontIcon playIcon;

    @FXML
    private Button step;

    @FXML
    private MenuButton round;

    @FXML
    private MenuButton pace;

    public ToolbarView(WindowContext context) {
        this.context = context;
        transport = new Transport(context);
    }

    @FXML
    private void initialize() {
        transport.bind();
        new ForkNotice(context);
        Commands commands = context.commands();
        Map.of(back, Command.STEP_BACK, play, Command.PLAY, step, Command.STEP).forEach(commands::attach);
        Session session = context.session();
        round.getItems().addAll(commands.menuItem(Command.RESTART), ticks);
        Command.in(Command.Group.STEP_TO).stream()
                .filter(command -> command != Command.NEXT_TICK)
                .map(commands::menuItem)
                .forEach(round.getItems()::add);
        Command.in(Command.Group.PACE).stream().map(commands::menuItem).forEach(pace.getItems()::add);
        pace.getItems().add(new SeparatorMenuItem());
        PACES.forEach(rate -> pace.getItems()
                .add(Views.item(
                        PaceScale.describe(rate),
                        () -> session.pace().set(Double.isInfinite(rate) ? Pace.FLAT_OUT : Pace.of(rate)))));
        session.onSetup(this::offerTicks);
        session.onSnapshot(this::follow);
        Views.onChange(() -> follow(session.snapshot()), session.pace());
    }

    private void offerTicks(Setup current) {
        List<Layer> layers = current.protocol().layers();
        ticks.setDisable(layers.isEmpty());
        ticks.getItems()
                .setAll(IntStream.range(0, layers.size())
                        .mapToObj(layer -> Views.item(
                                layers.get(layer).register().symbol() + ", every "
                                        + Words.count(layers.get(layer).roundsPerStep(), "round"),
                                () -> transport.stepToTick(layer)))
                        .toList());
    }

    private void follow(Snapshot snapshot) {
        boolean moving = snapshot.playback().playing();
        play.setText(moving ? "Pause" : "Play");
        playIcon.setIconCode(moving ? Feather.PAUSE : Feather.PLAY);
        round.setText("Round " + Words.number(snapshot.round()));
        Pace chosen = context.session().pace().get();
        pace.setText(chosen.auto() ? "Auto pace" : PaceScale.describe(chosen.roundsPerSecond()));
    }
}
