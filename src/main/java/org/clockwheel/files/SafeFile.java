package org.clockwheel.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.clockwheel.files.internal.FileNames;
import org.clockwheel.text.BadInputException;

/** Writes a file whole or not at all: the bytes go to a neighbour, which takes the file's place once it is complete. */
public final class SafeFile {
    /** Produces a file's bytes. It must not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(SafeFile::discard)));
    }

    private SafeFile() {}

    /** Refuses a path that plainly cannot be written, so that no long run is wasted on it. */
    public static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        String problem = null;
        if (folder == null || Files.isDirectory(file)) {
            problem = "it is a folder; name a file";
        } else if (!Files.isDirectory(folder)) {
            problem = "the folder " + folder + " does not exist; make it, or choose another";
        } else if (Files.exists(file) && !Files.isWritable(file)) {
            problem = "the file is read-only; choose another name";
        } else if (!isDevice(file) && !Files.isWritable(folder)) {
            problem = "the folder " + folder + " is not writable; choose another";
        }
        if (problem != null) {
            throw new BadInputException("cannot write " + file + ": " + problem);
        }
    }

    public static void write(Path file, Content content) {
        check(file);
        write(file, content, false);
    }

    /**
     * For results that took time to make, once {@link #check} has passed. If the file can no longer be replaced, they
     * are kept beside it, and the failure says where.
     */
    public static void writeResults(Path file, Content content) {
        write(file, content, true);
    }

    private static void write(Path file, Content content, boolean precious) {
        try {
            if (isDevice(file)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            } else {
                replace(FileNames.resolved(file), content, precious);
            }
        } catch (IOException e) {
            throw new WriteFailedException(file.toString(), e);
        } catch (UncheckedIOException e) {
            throw new WriteFailedException(file.toString(), Objects.requireNonNull(e.getCause()));
        }
    }

    /** Gives a finished file its real name. If that name cannot be had, it takes a free one, and the failure says which. */
    public static void promote(Path finished, Path file) throws IOException {
        try {
            move(finished, file);
        } catch (IOException refused) {
            Path beside = Files.move(finished, FileNames.free(file, "-new"));
            throw new WriteFailedException(file.toString(), refused, beside);
        }
    }

    private static void move(Path finished, Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(finished, Files.getPosixFilePermissions(file));
            }
        }
        Retries.whileRefused(() -> Files.move(finished, file, StandardCopyOption.ATOMIC_MOVE), LockSupport::parkNanos);
    }

    /** A pipe or a device cannot be replaced, only written to. */
    public static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static void replace(Path file, Content content, boolean precious) throws IOException {
        Path draft = file.resolveSibling(".clockwheel-" + UUID.randomUUID() + ".part");
        UNFINISHED.add(draft);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (precious) {
                promote(draft, file);
            } else {
                move(draft, file);
            }
        } finally {
            discard(draft);
            UNFINISHED.remove(draft);
        }
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            System.getLogger(SafeFile.class.getName()).log(System.Logger.Level.WARNING, "cannot remove " + draft, e);
        }
    }
}
