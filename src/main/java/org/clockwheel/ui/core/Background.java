package org.clockwheel.ui.core;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Keeps slow work off the JavaFX thread. Of the jobs that one instance is given, only the latest counts. */
public final class Background {
    private static final long IDLE_SECONDS = 2;

    private final ExecutorService worker;
    private final AtomicLong latest = new AtomicLong();

    public Background(String name) {
        worker = thread(name);
    }

    /** One thread, which ends when it is idle and never keeps the program alive. */
    public static ExecutorService thread(String name) {
        return new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Does the work, then hands its result or its error to the JavaFX thread. */
    public <T> void run(Supplier<T> work, Consumer<T> then) {
        long job = latest.incrementAndGet();
        worker.execute(() -> {
            try {
                if (job == latest.get()) {
                    T result = work.get();
                    Platform.runLater(() -> {
                        if (job == latest.get()) {
                            then.accept(result);
                        }
                    });
                }
            } catch (RuntimeException | Error broken) {
                Platform.runLater(() -> {
                    throw broken;
                });
            }
        });
    }
}
