package org.clockwheel.ui;

import java.util.Map;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.protocol.rules.Lineage;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Appearance;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.EastAsianText;
import org.clockwheel.ui.core.ProtocolChoices;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.lessons.Course;
import org.clockwheel.ui.setup.Setups;
import org.jspecify.annotations.Nullable;

/** The frame round the views: the tabs, the protocol, the seed, which is always in sight, and the lecture hall's commands. */
public final class ShellView {
    private final Features features;
    private final WindowContext context;
    private final Setups setups;
    private final Course course;

    @FXML
    private MenuButton protocol;

    @FXML
    private Button seed;

    @FXML
    private Button experimentsTab;

    @FXML
    private Node live;

    @FXML
    private Node topBar;

    @FXML
    private Region offer;

    @FXML
    private Button takeCourse;

    @FXML
    private Button declineCourse;

    @FXML
    private VBox shell;

    /** Built when it is first shown, so that the window opens sooner. */
    private @Nullable Parent experiments;

    ShellView(Features features) {
        this.features = features;
        course = features.course();
        setups = features.setups();
        context = features.context();
    }

    @FXML
    private void initialize() {
        Commands commands = context.commands();
        commands.attach(seed, Command.SETUP);

        for (Lineage family : Lineage.all()) {
            family.entries()
                    .forEach(entry -> protocol.getItems()
                            .add(Views.item(entry.card().title(), () -> setups.switchTo(entry, () -> {}))));
            protocol.getItems().add(new SeparatorMenuItem());
        }
        Menu files = new Menu("Rule files");
        ProtocolChoices choices = context.session().protocols();
        Runnable listFiles = () -> files.getItems()
                .setAll(choices.entries().stream()
                        .filter(entry -> RuleFile.behind(entry).isPresent())
                        .map(entry -> Views.item(choices.labelOf(entry), () -> setups.switchTo(entry, () -> {})))
                        .toList());
        choices.onChange(listFiles);
        choices.onChange(this::nameProtocol);
        // Listing them parses the library, which can wait until someone looks.
        protocol.setOnShowing(event -> listFiles.run());
        protocol.setMnemonicParsing(false);
        EastAsianText.allowIn(protocol, protocol.textProperty());
        protocol.getItems()
                .addAll(
                        files,
                        commands.menuItem(Command.RACE),
                        commands.menuItem(Command.SHOW_MAP),
                        commands.menuItem(Command.CARD));
        commands.bind(Command.SHOW_LIVE, () -> showTab(true));
        commands.bind(Command.SHOW_EXPERIMENTS, () -> showTab(false));
        commands.bind(Command.RUN_SWEEP, () -> {
            // The tab takes this command over as it is built.
            showTab(false);
            commands.run(Command.RUN_SWEEP);
        });

        context.session().scenario().addListener((Observable loaded) -> showTab(true));
        showTab(true);
        context.session().onSetup(setup -> {
            nameProtocol();
            seed.setText("Setup: " + Words.count(setup.agents(), "agent") + ", seed " + setup.seed());
            seed.setAccessibleText(seed.getText());
        });
        Appearance appearance = context.appearance();
        Views.onChange(() -> Views.show(topBar, !appearance.presenting().get()), appearance.presenting());
        offer.visibleProperty()
                .bind(course.offered()
                        .and(features.viewChoices().view().isEqualTo(View.OVERVIEW))
                        .and(features.viewChoices().zoom().isEqualTo(Optional.empty())));
        offer.managedProperty().bind(offer.visibleProperty());
        takeCourse.setOnAction(event -> course.open(course.lessons().get(0)));
        declineCourse.setOnAction(event -> course.offered().set(false));
        Map.of(
                        Command.DARK,
                        Appearance.Theme.DARK,
                        Command.LIGHT,
                        Appearance.Theme.LIGHT,
                        Command.PROJECTOR,
                        Appearance.Theme.PROJECTOR)
                .forEach((command, theme) -> {
                    commands.bind(command, () -> appearance.theme().set(theme));
                    commands.checked(command).bind(appearance.theme().isEqualTo(theme));
                });
        commands.bind(Command.LARGER_TEXT, () -> appearance.changeTextSize(1));
        commands.bind(Command.SMALLER_TEXT, () -> appearance.changeTextSize(-1));
        commands.bind(Command.USUAL_TEXT, () -> appearance.changeTextSize(0));
    }

    private void nameProtocol() {
        Snapshot shown = context.session().snapshot();
        ProtocolChoices choices = context.session().protocols();
        protocol.setText(
                shown.others().isEmpty()
                        ? choices.labelOf(shown.setup().entry())
                                + (shown.setup().isFramed() ? " on 1 bit" : "")
                        : shown.lanes().stream()
                                .map(lane -> lane.setup().entry())
                                .filter(choices::isOutdated)
                                .findFirst()
                                .map(entry -> "Race with " + choices.labelOf(entry))
                                .orElse("Race"));
    }

    private void showTab(boolean isLive) {
        if (!isLive) {
            context.appearance().presenting().set(false);
        }
        Views.show(live, isLive);
        context.commands().liveViewHidden().set(!isLive);
        if (experiments != null) {
            Views.show(experiments, !isLive);
        } else if (!isLive) {
            experiments = Views.load("experiments", features::controller);
            VBox.setVgrow(experiments, Priority.ALWAYS);
            shell.getChildren().add(experiments);
            Views.nameMenuButtons(experiments);
        }
        experimentsTab.setText(isLive ? "Experiments" : "Back to the run");
        context.commands().attach(experimentsTab, isLive ? Command.SHOW_EXPERIMENTS : Command.SHOW_LIVE);
    }
}
