package org.clockwheel.files;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/** Windows refuses to replace a file while anyone reads it: our own watcher, a virus scanner, a backup. That soon passes. */
final class Retries {
    private static final long FIRST_PAUSE = TimeUnit.MILLISECONDS.toNanos(5);

    /** About a second in all. */
    static final int MOST_PAUSES = 8;

    /** Something that is done to a file. */
    @FunctionalInterface
    interface Attempt {
        void run() throws IOException;
    }

    private Retries() {}

    /** @param pause waits for so many nanoseconds */
    static void whileRefused(Attempt attempt, LongConsumer pause) throws IOException {
        for (int pauses = 0; ; pauses++) {
            try {
                attempt.run();
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException refused) {
                if (pauses == MOST_PAUSES) {
                    throw refused;
                }
                pause.accept(FIRST_PAUSE << pauses);
            }
        }
    }
}
