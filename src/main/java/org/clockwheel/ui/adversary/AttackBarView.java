package org.clockwheel.ui.adversary;

import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.WindowContext;

/** One-click attacks on a chosen share of the agents. */
public final class AttackBarView {
    private final WindowContext context;
    private final Attacks attacks;

    @FXML
    private Button scramble;

    @FXML
    private Slider share;

    @FXML
    private Button breakIt;

    @FXML
    private MenuButton moreAttacks;

    public AttackBarView(WindowContext context, Attacks attacks) {
        this.context = context;
        this.attacks = attacks;
    }

    @FXML
    private void initialize() {
        context.commands().attach(scramble, Command.SCRAMBLE);
        context.commands().attach(breakIt, Command.BREAK_IT);
        share.valueProperty().bindBidirectional(attacks.percent());
        scramble.textProperty().bind(attacks.percent().map(percent -> "Scramble " + Words.percent(attacks.share())));
        Command.in(Command.Group.ATTACKS).stream()
                .skip(1)
                .map(context.commands()::menuItem)
                .forEach(moreAttacks.getItems()::add);
    }
}
