package org.clockwheel.ui.core;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;

/** Looks at the disk again and again, which also works with editors that replace a file, and on network drives. */
public final class FileWatch<T> {
    private static final Duration BETWEEN_LOOKS = Duration.millis(400);

    private final Background reader = new Background("file-watch");
    private final Timeline ticker = new Timeline();
    private Optional<T> lastSeen = Optional.empty();
    private boolean looking;

    /**
     * @param nextLook gives the reading to do in the background, or none when there is nothing left to watch
     * @param onSeen gets what two looks in a row have found, since another program may be half way through writing
     */
    public FileWatch(Supplier<Optional<Supplier<T>>> nextLook, Consumer<T> onSeen) {
        ticker.getKeyFrames()
                .add(new KeyFrame(
                        BETWEEN_LOOKS, tick -> nextLook.get().ifPresentOrElse(look -> look(look, onSeen), this::stop)));
        ticker.setCycleCount(Animation.INDEFINITE);
    }

    private void look(Supplier<T> reading, Consumer<T> onSeen) {
        if (looking) {
            return;
        }
        looking = true;
        reader.run(reading, seen -> {
            looking = false;
            boolean settled = lastSeen.equals(Optional.of(seen));
            lastSeen = Optional.of(seen);
            if (settled && ticker.getStatus() == Animation.Status.RUNNING) {
                onSeen.accept(seen);
            }
        });
    }

    public void start() {
        ticker.play();
    }

    public void stop() {
        ticker.stop();
    }
}
