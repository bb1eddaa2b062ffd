package org.clockwheel.ui.lessons;

import javafx.beans.property.BooleanProperty;
import javafx.stage.Stage;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;

/** The way into Present mode and out of it. */
public final class Presenting {
    private final Desk desk;
    private final BooleanProperty presenting;
    private Runnable onLeaving = () -> {};

    public Presenting(Desk desk, Stage stage) {
        this.desk = desk;
        presenting = desk.appearance().presenting();
        desk.commands().checked(Command.PRESENT).bind(presenting);
        desk.commands().bind(Command.PRESENT, () -> {
            if (presenting.get()) {
                presenting.set(false);
            } else {
                boolean wasFull = stage.isFullScreen();
                enter(() -> stage.setFullScreen(wasFull));
                stage.setFullScreen(true);
            }
        });
        presenting.addListener((property, before, now) -> {
            stage.getScene().getRoot().requestFocus();
            if (!now) {
                onLeaving.run();
            }
        });
    }

    /** Presents in the window as it is, until the user leaves. */
    void enter(Runnable afterwards) {
        if (!presenting.get()) {
            onLeaving = afterwards;
            desk.commands().run(Command.SHOW_LIVE);
            presenting.set(true);
        }
    }
}
