package org.clockwheel.ui.adversary;

import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;

/** One-click attacks on a chosen share of the agents. */
public final class AttackBarView {
    private final Desk desk;
    private final Attacks attacks;

    @FXML
    private Button scramble;

    @FXML
    private Slider share;

    @FXML
    private MenuButton moreAttacks;

    public AttackBarView(Desk desk, Attacks attacks) {
        this.desk = desk;
        this.attacks = attacks;
    }

    @FXML
    private void initialize() {
        desk.commands().attach(scramble, Command.SCRAMBLE);
        share.valueProperty().bindBidirectional(attacks.percent());
        scramble.textProperty().bind(attacks.percent().map(percent -> "Scramble " + Words.percent(attacks.share())));
        Command.in(Command.Group.ATTACKS).stream()
                .skip(1)
                .map(desk.commands()::menuItem)
                .forEach(moreAttacks.getItems()::add);
    }
}
