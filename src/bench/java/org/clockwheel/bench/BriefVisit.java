package org.clockwheel.bench;

import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Window;
import org.clockwheel.ui.Launcher;

/** Opens the window and leaves once it has been drawn, so that Java can list the classes that a start needs. */
public final class BriefVisit {
    private static final int FRAMES = 10;

    private BriefVisit() {}

    public static void main(String[] none) {
        Window.getWindows().addListener((ListChangeListener<Window>) shown -> leaveSoon());
        Optional<String> obstacle = Launcher.open(Optional.empty());
        obstacle.ifPresent(System.err::println);
        System.exit(obstacle.isPresent() ? 1 : 0);
    }

    private static void leaveSoon() {
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (++frames == FRAMES) {
                    Platform.exit();
                }
            }
        }.start();
    }
}
