package org.clockwheel.ui.transport;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Shows how far a long seek has got, with a way to stop it. A short one is over before any snapshot shows it. */
public final class SeekProgress extends HBox {
    public SeekProgress(WindowContext context) {
        Label destination = Views.label("");
        ProgressBar bar = new ProgressBar(0);
        bar.setAccessibleText("The way to that round");
        Label share = Views.label("", "seek-share");
        Button stop = new Button("Stop here (Esc)");
        stop.getStyleClass().add("small");
        stop.setOnAction(event -> context.session().send(RunControls::pause));
        getChildren().addAll(destination, bar, share, stop);
        setId("seek");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.CENTER);
        context.session().onSnapshot(snapshot -> {
            setVisible(snapshot.playback().seek().isPresent()
                    && !context.commands().liveViewHidden().get());
            snapshot.playback().seek().ifPresent(seek -> {
                destination.setText("Going to round " + Words.number(seek.to()));
                bar.setProgress(seek.progressAt(snapshot.round()));
                share.setText(Words.percent(bar.getProgress()));
            });
        });
    }
}
