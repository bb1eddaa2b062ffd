package org.clockwheel.ui;

import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Appearance;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Desk;

/** The frame round the views: the seed, which is always in sight, and the lecture hall's commands. */
public final class ShellView {
    private final Desk desk;

    @FXML
    private Button seed;

    public ShellView(Desk desk) {
        this.desk = desk;
    }

    @FXML
    private void initialize() {
        Commands commands = desk.commands();
        commands.attach(seed, Command.SETUP);
        desk.session().onSetup(setup -> {
            seed.setText(Words.count(setup.agents(), "agent") + "  ·  seed " + setup.seed());
            seed.setAccessibleText(seed.getText());
        });
        Appearance appearance = desk.appearance();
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
}
