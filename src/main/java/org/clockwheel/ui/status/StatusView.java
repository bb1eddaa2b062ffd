package org.clockwheel.ui.status;

import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import org.clockwheel.simulation.Model;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Views;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The status sentence, any caveat, and the message's size. */
public final class StatusView {
    private final Desk desk;

    @FXML
    private FontIcon mood;

    @FXML
    private Label status;

    @FXML
    private Label caveat;

    @FXML
    private MenuButton bits;

    public StatusView(Desk desk) {
        this.desk = desk;
    }

    @FXML
    private void initialize() {
        Stream.of(Command.COMPILE, Command.UNCOMPILE, Command.BIT_MODEL)
                .map(desk.commands()::menuItem)
                .forEach(bits.getItems()::add);
        desk.session()
                .onSetup(setup -> bits.setText(setup.protocol().messageBits() + "-bit messages"
                        + (setup.get(Setup.MODEL) == Model.BIT ? ", BIT model" : "")));
        desk.session().onSnapshot(this::follow);
    }

    private void follow(Snapshot snapshot) {
        Status now = Status.of(snapshot);
        status.setText(now.sentence());
        mood.setIconCode(
                switch (now.mood()) {
                    case CONVERGING -> Feather.LOADER;
                    case HURT -> Feather.ZAP;
                    case LEGAL -> Feather.CHECK;
                    case STABLE -> Feather.CHECK_CIRCLE;
                });
        for (Status.Mood each : Status.Mood.values()) {
            mood.pseudoClassStateChanged(PseudoClass.getPseudoClass(Names.of(each)), each == now.mood());
        }
        List<String> caveats = snapshot.verdict().caveats();
        Views.show(caveat, !caveats.isEmpty());
        caveat.setText(caveats.isEmpty() ? "" : "It may not settle: " + String.join("; and ", caveats) + ".");
    }
}
