package org.clockwheel.ui.transport;

import java.util.List;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.setup.Setups;
import org.controlsfx.control.ToggleSwitch;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The protocol, the transport and the pace. */
public final class ToolbarView {
    private final Desk desk;
    private final Setups setups;
    private final Transport transport;
    /** Set while controls are being brought in line with the run, so that their listeners keep quiet. */
    private boolean following;

    @FXML
    private MenuButton protocol;

    @FXML
    private Button setup;

    @FXML
    private Button card;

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
    private ToggleButton beats;

    @FXML
    private Slider pace;

    @FXML
    private Label paceText;

    @FXML
    private ToggleSwitch auto;

    @FXML
    private Label round;

    public ToolbarView(Desk desk, Setups setups) {
        this.desk = desk;
        this.setups = setups;
        transport = new Transport(desk);
    }

    @FXML
    private void initialize() {
        transport.bind();
        Commands commands = desk.commands();
        Map.of(
                        setup,
                        Command.SETUP,
                        card,
                        Command.CARD,
                        restart,
                        Command.RESTART,
                        back,
                        Command.STEP_BACK,
                        play,
                        Command.PLAY,
                        step,
                        Command.STEP)
                .forEach(commands::attach);
        commands.attach(beats, Command.IN_BEATS);
        Goal group = Goal.CONSENSUS;
        for (Entry entry : Catalogue.entries()) {
            if (entry.sources().isPresent() && group != Goal.DISSEMINATION) {
                protocol.getItems().add(new SeparatorMenuItem());
                group = Goal.DISSEMINATION;
            }
            protocol.getItems().add(Views.item(entry.card().title(), () -> setups.switchTo(entry)));
        }
        Session session = desk.session();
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
        protocol.setText(current.entry().card().title());
        List<Layer> layers = current.protocol().layers();
        Menu ticks = new Menu("Next tick of");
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
            stepTo.getItems().addAll(desk.commands().menuItem(Command.STEP), ticks);
            Command.in(Command.Group.STEP_TO).stream()
                    .filter(command -> command != Command.NEXT_TICK)
                    .map(desk.commands()::menuItem)
                    .forEach(stepTo.getItems()::add);
        }
        stepTo.getItems().set(1, ticks);
    }

    private void follow(Snapshot snapshot) {
        following = true;
        boolean moving = snapshot.playback().playing();
        play.setText(moving ? "Pause" : "Play");
        playIcon.setIconCode(moving ? Feather.PAUSE : Feather.PLAY);
        Views.show(beats, !snapshot.pupils().isEmpty());
        beats.setSelected(snapshot.playback().inBeats());
        Pace chosen = desk.session().pace().get();
        double rate = chosen.auto() ? snapshot.playback().roundsPerSecond() : chosen.roundsPerSecond();
        auto.setSelected(chosen.auto());
        if (!pace.isValueChanging()) {
            pace.setValue(PaceScale.positionOf(rate));
        }
        paceText.setText(PaceScale.describe(rate));
        round.setText("Round " + Words.number(snapshot.round()));
        following = false;
    }
}
