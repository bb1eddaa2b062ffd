package org.clockwheel.ui.documents;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;
import org.jspecify.annotations.Nullable;

/**
 * Copies of unsaved work, kept so that it outlasts a kill or a power cut. Each window locks a file of its own while it
 * lives, so work whose lock is free was left behind. A folder that cannot be written only means no such safety.
 */
public final class RecoveryFolder {
    /** What can be recovered, and the ending of its file's name. */
    public enum Kind {
        RUN(".json"),
        TRIALS(".sweep"),
        RULE(".py");

        private final String ending;

        Kind(String ending) {
            this.ending = ending;
        }

        boolean matches(Path file) {
            return String.valueOf(file.getFileName()).endsWith(ending);
        }
    }

    private static final String LOCK = ".lock";
    private static final long SECONDS_TO_CLOSE = 10;
    private static final long SECONDS_TO_RETRY = 2;

    private final Path folder;
    private final String name = UUID.randomUUID().toString();
    private final Map<Kind, Optional<SafeFile.Content>> unwritten = new ConcurrentHashMap<>();
    private final ExecutorService writer = Background.thread("recovery");
    private @Nullable FileChannel lock;

    public RecoveryFolder(Path folder) {
        this.folder = folder;
    }

    /** Writes in the background. Of several copies that are waiting, only the last is written. */
    public void keep(Kind kind, SafeFile.Content content) {
        schedule(kind, Optional.of(content));
    }

    public void drop(Kind kind) {
        schedule(kind, Optional.empty());
    }

    private void schedule(Kind kind, Optional<SafeFile.Content> content) {
        if (!writer.isShutdown() && unwritten.put(kind, content) == null) {
            writer.execute(() -> writeLatest(kind));
        }
    }

    /** A virus scanner may hold the last copy for a moment, so a refused one is tried again until it is outdated. */
    private void writeLatest(Kind kind) {
        Optional<SafeFile.Content> content = unwritten.remove(kind);
        if (content != null && !quietly(() -> write(kind, content)) && unwritten.putIfAbsent(kind, content) == null) {
            CompletableFuture.delayedExecutor(SECONDS_TO_RETRY, TimeUnit.SECONDS)
                    .execute(() -> retry(kind));
        }
    }

    private synchronized void retry(Kind kind) {
        if (!writer.isShutdown()) {
            writer.execute(() -> writeLatest(kind));
        }
    }

    private void write(Kind kind, Optional<SafeFile.Content> content) throws IOException {
        Path file = folder.resolve(name + kind.ending);
        if (content.isEmpty()) {
            Files.deleteIfExists(file);
            return;
        }
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve(name + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        SafeFile.write(file, content.get());
    }

    /** The files that windows left behind, the latest first. */
    List<Path> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> Stream.of(Kind.values()).anyMatch(kind -> kind.matches(file)) && ownerIsGone(file))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\..*", LOCK));
    }

    private static boolean ownerIsGone(Path file) {
        try (FileChannel other = FileChannel.open(lockOf(file), StandardOpenOption.WRITE)) {
            return other.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException noLock) {
            return true;
        }
    }

    /** Removes a file that was left behind, after any copy of it that this window is about to write. */
    void discard(Path file) {
        writer.execute(() -> quietly(() -> {
            Files.deleteIfExists(file);
            Files.deleteIfExists(lockOf(file));
        }));
    }

    /** The window has closed in good order, so the user has saved or given up what was here. */
    public synchronized void close() {
        if (writer.isShutdown()) {
            return;
        }
        unwritten.clear();
        Stream.of(Kind.values()).forEach(kind -> writer.execute(() -> quietly(() -> write(kind, Optional.empty()))));
        writer.execute(() -> quietly(() -> {
            if (lock != null) {
                lock.close();
                Files.deleteIfExists(folder.resolve(name + LOCK));
            }
        }));
        writer.shutdown();
        try {
            writer.awaitTermination(SECONDS_TO_CLOSE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private interface FileWork {
        void run() throws IOException;
    }

    /** Tells whether it worked. */
    private static boolean quietly(FileWork work) {
        try {
            work.run();
            return true;
        } catch (IOException | BadInputException | WriteFailedException e) {
            System.getLogger(RecoveryFolder.class.getName()).log(System.Logger.Level.DEBUG, "no recovery copy", e);
            return false;
        }
    }
}
