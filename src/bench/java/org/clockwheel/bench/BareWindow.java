package org.clockwheel.bench;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that JavaFX can show: one label, on the colour that is its argument. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] colour) {
        Application.launch(App.class, colour);
    }

    /** The JavaFX application. */
    public static final class App extends Application {
        @Override
        public void start(Stage stage) {
            StackPane root = new StackPane(new Label("Bare"));
            root.setBackground(null);
            stage.setScene(new Scene(
                    root, 1280, 720, Color.web(getParameters().getRaw().get(0))));
            // Some window managers shrink a new stage to its least size, and out of the benchmark's sight.
            stage.setMinWidth(1280);
            stage.setMinHeight(720);
            stage.show();
        }
    }
}
