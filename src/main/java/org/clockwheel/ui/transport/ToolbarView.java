package org.clockwheel.ui.transport;

import java.util.List;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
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
import org.controlsfx.control.ToggleSwitch;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The transport and the pace. */
public final class ToolbarView {
    private final WindowContext context;

    private final Transport transport;
    /** Set while controls are being brought in line with the run, so that their listeners keep quiet. */
    private boolean following;

    @FXML
    private Button restart;

    @FXML
    private Button back;

    @FXML
    private Button play;

    @FXML
    private FontIcon playIcon;

    @FXML
    private Button step;

    @FXML
    private MenuButton stepTo;

    @FXML
    private Slider pace;

    @FXML
    private Label paceText;

    @FXML
    private ToggleSwitch auto;

    public ToolbarView(WindowContext context) {
        this.context = context;

        transport = new Transport(context);
    }

    @FXML
    private void initialize() {
        transport.bind();
        Commands commands = context.commands();
        Map.of(restart, Command.RESTART, back, Command.STEP_BACK, play, Command.PLAY, step, Command.STEP)
                .forEach(commands::attach);

        Session session = context.session();
        pace.valueProperty()
                .addListener((property, before, now) ->
                        unlessFollowing(() -> session.pace().set(PaceScale.paceAt(now.doubleValue()))));
        auto.selectedProperty()
                .addListener((property, before, now) -> unlessFollowing(() -> commands.run(Command.AUTO_PACE)));
        session.onSetup(this::offerDestinations);
        session.onSnapshot(this::follow);
        Views.onChange(() -> follow(session.snapshot()), session.pace());
    }

    private void unlessFollowing(Runnable action) {
        if (!following) {
            action.run();
        }
    }

    private void offerDestinations(Setup current) {

        List<Layer> layers = current.protocol().layers();
        Menu ticks = new Menu("Next step of");
        ticks.setDisable(layers.isEmpty());
        for (int index = 0; index < layers.size(); index++) {
            int layer = index;
            ticks.getItems()
                    .add(Views.item(
                            layers.get(index).register().symbol() + ", every "
                                    + Words.count(layers.get(index).roundsPerStep(), "round"),
                            () -> transport.stepToTick(layer)));
        }
        if (stepTo.getItems().isEmpty()) {
            stepTo.getItems().addAll(context.commands().menuItem(Command.STEP), ticks);
            Command.in(Command.Group.STEP_TO).stream()
                    .filter(command -> command != Command.NEXT_TICK)
                    .map(context.commands()::menuItem)
                    .forEach(stepTo.getItems()::add);
        }
        stepTo.getItems().set(1, ticks);
    }

    private void follow(Snapshot snapshot) {
        following = true;
        boolean moving = snapshot.playback().playing();
        play.setText(moving ? "Pause" : "Play");
        playIcon.setIconCode(moving ? Feather.PAUSE : Feather.PLAY);

        Pace chosen = context.session().pace().get();
        double rate = chosen.auto() ? snapshot.playback().roundsPerSecond() : chosen.roundsPerSecond();
        auto.setSelected(chosen.auto());
        if (!pace.isValueChanging()) {
            pace.setValue(PaceScale.positionOf(rate));
        }
        paceText.setText(PaceScale.describe(rate));

        following = false;
    }
}
