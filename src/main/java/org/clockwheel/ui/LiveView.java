package org.clockwheel.ui;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.export.Exports;
import org.clockwheel.ui.futures.FuturesSheet;
import org.clockwheel.ui.lessons.Clicker;
import org.clockwheel.ui.lessons.Lecturer;
import org.clockwheel.ui.lessons.SlideFrame;
import org.clockwheel.ui.setup.Setups;
import org.clockwheel.ui.stage.StagePane;
import org.clockwheel.ui.stage.ToolRow;
import org.clockwheel.ui.stage.ViewChoices;
import org.clockwheel.ui.status.StatusView;

/** Puts the live run's parts together, and switches between its views. */
public final class LiveView {
    private static final Map<View, Command> COMMANDS = Map.of(
            View.OVERVIEW,
            Command.SHOW_OVERVIEW,
            View.AGENTS,
            Command.SHOW_AGENTS,
            View.EXCHANGE,
            Command.SHOW_EXCHANGE,
            View.PROOF,
            Command.SHOW_PROOF,
            View.CHARTS,
            Command.SHOW_CHARTS,
            View.MAP,
            Command.SHOW_MAP);

    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Attacks attacks;
    private final Setups setups;
    private final Lecturer lecturer;
    private final Exports exports;

    @FXML
    private VBox stage;

    @FXML
    private StatusView statusController;

    @FXML
    private HBox views;

    @FXML
    private Button scramble;

    @FXML
    private Button luck;

    @FXML
    private ToggleButton explain;

    @FXML
    private VBox scenery;

    @FXML
    private Node status;

    @FXML
    private Node controls;

    public LiveView(
            WindowContext context,
            ViewChoices viewChoices,
            Attacks attacks,
            Setups setups,
            Lecturer lecturer,
            Exports exports) {
        this.lecturer = lecturer;
        this.exports = exports;
        this.context = context;
        this.viewChoices = viewChoices;
        this.attacks = attacks;
        this.setups = setups;
    }

    @FXML
    private void initialize() {
        stage.getChildren()
                .addAll(
                        new ToolRow(context, viewChoices, attacks, setups),
                        new StagePane(context, viewChoices, attacks, setups));
        new SlideFrame(context, viewChoices, lecturer, statusController.sentence()).surround(scenery, stage);
        Views.onChange(
                this::showParts, context.appearance().presenting(), viewChoices.experiment(), viewChoices.wordsAlone());
        new Clicker(context, viewChoices, lecturer, scenery);
        Commands commands = context.commands();
        for (View view : View.values()) {
            Command command = Objects.requireNonNull(COMMANDS.get(view));
            ToggleButton tab = new ToggleButton(view.label());
            tab.setId("show-" + Names.of(view));
            tab.setMinWidth(Region.USE_PREF_SIZE);
            commands.bind(command, () -> {
                viewChoices.show(view);
                tab.setSelected(true);
            });
            commands.attach(tab, command);
            commands.enableWhen(command, view::suits, context.session());
            commands.checked(command).bind(viewChoices.view().isEqualTo(view));
            Views.onChange(() -> tab.setSelected(viewChoices.view().get() == view), viewChoices.view());
            tab.setSelected(view == View.OVERVIEW);
            if (view != View.MAP) {
                views.getChildren().add(tab);
            }
            if (view == View.PROOF || view == View.CHARTS) {
                giveWayToCard(tab);
            }
        }
        offerFutures();
        commands.attach(scramble, Command.SCRAMBLE);
        scramble.textProperty().bind(attacks.percent().map(percent -> "Scramble " + Words.percent(attacks.share())));
        commands.bind(
                Command.EXPLAIN,
                () -> viewChoices.explained().set(!viewChoices.explained().get()));
        commands.attach(explain, Command.EXPLAIN);
        giveWayToCard(explain);
        commands.checked(Command.EXPLAIN).bind(viewChoices.explained());
        Views.onChange(() -> explain.setSelected(viewChoices.explained().get()), viewChoices.explained());
        commands.bind(Command.BACK_OUT, this::backOut);
        commands.bind(
                Command.SHOW_IGNORED,
                () -> viewChoices.withIgnored().set(!viewChoices.withIgnored().get()));
        commands.checked(Command.SHOW_IGNORED).bind(viewChoices.withIgnored());
    }

    /** The other views have tools of their own, and before the first round there is nothing to wonder at. */
    private void offerFutures() {
        context.commands().bind(Command.FUTURES, () -> FuturesSheet.show(context, exports));
        context.commands().attach(luck, Command.FUTURES);
        Runnable follow = () -> Views.show(
                luck,
                viewChoices.view().get() == View.OVERVIEW
                        && context.session().snapshot().furthestRound() > 0);
        context.session().onSnapshot(snapshot -> follow.run());
        Views.onChange(follow, viewChoices.view());
    }

    /** An agent's card has buttons of its own, so controls that are not about one agent wait in the menus. */
    private void giveWayToCard(Node control) {
        Views.onChange(
                () -> control.setVisible(!viewChoices.following().get()
                        || viewChoices.view().get().compareTo(View.AGENTS) > 0),
                viewChoices.following(),
                viewChoices.view());
    }

    /** A slide has a frame of its own. */
    private void showParts() {
        boolean presenting = context.appearance().presenting().get();
        boolean showsRun = viewChoices.experiment().get().isEmpty()
                && !viewChoices.wordsAlone().get();
        Views.show(status, showsRun && !presenting);
        Views.show(stage, showsRun);

        Views.show(controls, !presenting);
    }

    /** Undoes one thing that covers the usual view. */
    private void backOut() {
        if (context.session().snapshot().playback().seek().isPresent()) {
            context.session().send(RunControls::pause);
        } else if (viewChoices.explained().get()) {
            viewChoices.explained().set(false);
        } else if (context.appearance().presenting().get()) {
            context.appearance().presenting().set(false);
        } else if (viewChoices.zoom().get().isPresent()) {
            viewChoices.zoom().set(Optional.empty());
        } else if (viewChoices.view().get() != View.OVERVIEW) {
            viewChoices.show(View.OVERVIEW);
        } else if (viewChoices.following().get()) {
            viewChoices.following().set(false);
        } else if (stage.getScene().getWindow() instanceof Stage window) {
            window.setFullScreen(false);
        }
        stage.requestFocus();
    }
}
