package org.clockwheel.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.clockwheel.ui.core.Preferences;

/** The stage's place and size, which are remembered and kept on a screen, and its icon. */
final class WindowFrame {
    private static final int LEAST_WIDTH = 960;
    private static final int LEAST_HEIGHT = 600;

    /** Room for a title bar and borders, whose size is only known once the window is up. */
    private static final int DECORATION = 48;

    private static final Duration OPENING_TIME = Duration.millis(300);

    private WindowFrame() {}

    static Scene sceneFor(Stage stage, Parent root, Preferences preferences) {
        Rectangle2D screen = lastScreen(
                        preferences,
                        Screen.getScreens().stream()
                                .map(Screen::getVisualBounds)
                                .toList())
                .orElse(Screen.getPrimary().getVisualBounds());
        double width =
                preferences.number("width", Math.max(1280, 0.8 * screen.getWidth()), LEAST_WIDTH, Double.MAX_VALUE);
        double height =
                preferences.number("height", Math.max(720, 0.8 * screen.getHeight()), LEAST_HEIGHT, Double.MAX_VALUE);
        boolean tooLarge = height + DECORATION > screen.getHeight() || width > screen.getWidth();
        Scene scene =
                new Scene(root, Math.min(width, screen.getWidth()), Math.min(height, screen.getHeight() - DECORATION));
        stage.setScene(scene);
        stage.setX(screen.getMinX() + (screen.getWidth() - scene.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - scene.getHeight() - DECORATION) / 3);
        stage.setMaximized(tooLarge || preferences.number("maximized", 0, 0, 1) == 1);
        insistOnSize(stage, screen);
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.getIcons().add(new Image(Resources.url("icon.png").toExternalForm()));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, hiding -> remember(stage, preferences));
        return scene;
    }

    /** The screen that held the window's middle when it last closed, if that screen is still there. */
    static Optional<Rectangle2D> lastScreen(Preferences preferences, List<Rectangle2D> screens) {
        double x = preferences.number("middle-x", Double.NaN, -Double.MAX_VALUE, Double.MAX_VALUE);
        double y = preferences.number("middle-y", Double.NaN, -Double.MAX_VALUE, Double.MAX_VALUE);
        return screens.stream().filter(screen -> screen.contains(x, y)).findFirst();
    }

    private static void remember(Stage stage, Preferences preferences) {
        Map<String, String> frame = new HashMap<>(Map.of(
                "maximized", stage.isMaximized() ? "1" : "0",
                "middle-x", Long.toString(Math.round(stage.getX() + stage.getWidth() / 2)),
                "middle-y", Long.toString(Math.round(stage.getY() + stage.getHeight() / 2))));
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            frame.put("width", Words.decimal(stage.getScene().getWidth()));
            frame.put("height", Words.decimal(stage.getScene().getHeight()));
        }
        preferences.put(frame);
    }

    /**
     * Some Linux window managers answer a new stage with its least size, so that is the whole size while it opens. The
     * room that they then take for the title bar is given back.
     */
    private static void insistOnSize(Stage stage, Rectangle2D screen) {
        Scene scene = stage.getScene();
        double width = scene.getWidth();
        double height = scene.getHeight();
        double x = stage.getX();
        double y = stage.getY();
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        PauseTransition opening = new PauseTransition(OPENING_TIME);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> opening.play());
        opening.setOnFinished(finished -> {
            if (!stage.isMaximized()
                    && !stage.isFullScreen()
                    && stage.getHeight() <= height
                    && scene.getHeight() < height) {
                stage.setWidth(stage.getWidth() + width - scene.getWidth());
                stage.setHeight(stage.getHeight() + height - scene.getHeight());
                stage.setX(x);
                stage.setY(y);
            }
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
    }
}
