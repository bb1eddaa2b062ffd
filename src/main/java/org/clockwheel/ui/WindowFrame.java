package org.clockwheel.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.clockwheel.files.Resources;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Remembered;

/** The stage's size, which is remembered, and its icon. */
final class WindowFrame {
    private static final int LEAST_WIDTH = 960;
    private static final int LEAST_HEIGHT = 600;
    private static final Duration OPENING_TIME = Duration.millis(300);

    private WindowFrame() {}

    static Scene sceneFor(Stage stage, Parent root, Remembered remembered) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width =
                remembered.number("width", Math.max(1280, 0.8 * screen.getWidth()), LEAST_WIDTH, Double.MAX_VALUE);
        double height =
                remembered.number("height", Math.max(720, 0.8 * screen.getHeight()), LEAST_HEIGHT, Double.MAX_VALUE);
        Scene scene = new Scene(root, Math.min(width, screen.getWidth()), Math.min(height, screen.getHeight()));
        stage.setScene(scene);
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        insistOnSize(stage, scene.getWidth(), scene.getHeight());
        // On a projector's small screen, the title bar would otherwise push the timeline off the bottom.
        stage.setMaximized(remembered.number("maximized", 0, 0, 1) == 1 || height >= screen.getHeight());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.getIcons().add(new Image(Resources.url("icon.png").toExternalForm()));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, hiding -> {
            remembered.put("maximized", stage.isMaximized() ? "1" : "0");
            if (!stage.isMaximized() && !stage.isFullScreen()) {
                remembered.put("width", Words.decimal(scene.getWidth()));
                remembered.put("height", Words.decimal(scene.getHeight()));
            }
        });
        return scene;
    }

    /** Some Linux window managers answer a new stage with its least size. The first such shrinking is taken back. */
    private static void insistOnSize(Stage stage, double width, double height) {
        Scene scene = stage.getScene();
        PauseTransition opening = new PauseTransition(OPENING_TIME);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> opening.play());
        opening.setOnFinished(finished -> {
            if (!stage.isMaximized()
                    && !stage.isFullScreen()
                    && stage.getWidth() <= stage.getMinWidth()
                    && scene.getWidth() < width) {
                stage.setWidth(stage.getWidth() + width - scene.getWidth());
                stage.setHeight(stage.getHeight() + height - scene.getHeight());
                stage.centerOnScreen();
            }
        });
    }
}
