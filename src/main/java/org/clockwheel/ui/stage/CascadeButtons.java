package org.clockwheel.ui.stage;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import org.clockwheel.chart.internal.card.Card;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons that lie on the cascade: Play while it is still empty, and the way out of a zoom. */
final class CascadeButtons {

    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Surface cascade;
    private final Button play = new Button("Play", new FontIcon("fth-play"));
    private final Button whole = new Button("Zoom out");

    CascadeButtons(WindowContext context, ViewChoices viewChoices, Surface cascade) {
        this.context = context;
        this.viewChoices = viewChoices;
        this.cascade = cascade;
        play.setId("first-play");
        play.getStyleClass().add("primary");
        whole.setId("cascade-whole");
        whole.getStyleClass().add("small");
        context.commands().attach(play, Command.PLAY);
        context.commands().attach(whole, Command.ZOOM_OUT);
        play.layoutXProperty()
                .bind(cascade.widthProperty()
                        .multiply(0.54)
                        .subtract(play.widthProperty().divide(2)));
        play.layoutYProperty()
                .bind(cascade.heightProperty()
                        .multiply(0.42)
                        .subtract(play.heightProperty().divide(2)));
        for (Button button : List.of(play, whole)) {
            button.setFocusTraversable(false);
            button.setCursor(Cursor.HAND);
            // The cascade under a button neither scrubs nor reads out.
            button.addEventHandler(MouseEvent.MOUSE_MOVED, MouseEvent::consume);
            button.setOnMouseEntered(
                    enter -> cascade.fireEvent(enter.copyFor(cascade, cascade, MouseEvent.MOUSE_EXITED)));
            cascade.getChildren().add(button);
        }
        context.session().onSnapshot(snapshot -> follow());
        viewChoices.onChange(this::follow);
    }

    private void follow() {
        Snapshot snapshot = context.session().snapshot();
        boolean ownStage = context.session().scenario().get().captions().isEmpty()
                && !context.appearance().presenting().get();
        Views.show(
                play,
                ownStage
                        && snapshot.furthestRound() == 0
                        && !viewChoices.following().get()
                        && !snapshot.playback().moving()
                        && !viewChoices.explained().get());
        Views.show(
                whole,
                ownStage
                        && viewChoices.zoom().get().isPresent()
                        && viewChoices.view().get() == View.OVERVIEW);
        Box rows = Box.of(cascade.area());
        snapshot.evidence()
                .followed()
                .ifPresent(agent -> Card.cutFrom(
                        rows,
                        agent,
                        snapshot.protocol(),
                        context.appearance().look().get()));
        whole.setLayoutY(rows.y);
    }
}
