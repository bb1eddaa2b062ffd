package org.clockwheel.ui.lessons;

import javafx.beans.property.BooleanProperty;
import javafx.stage.Stage;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.WindowContext;

/** The way into Present mode and out of it. */
public final class Presenting {
    private final WindowContext context;
    private final BooleanProperty presenting;
    private Runnable onLeaving = () -> {};

    public Presenting(WindowContext context, Stage stage) {
        this.context = context;
        presenting = context.appearance().presenting();
        context.commands().checked(Command.PRESENT).bind(presenting);
        context.commands().bind(Command.PRESENT, () -> {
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
            context.commands().run(Command.SHOW_LIVE);
            presenting.set(true);
        }
    }
}
