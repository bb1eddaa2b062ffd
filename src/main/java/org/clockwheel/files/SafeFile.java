package org.clockwheel.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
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
        try {
            if (isDevice(file)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw new WriteFailedException(file.toString(), e);
        } catch (UncheckedIOException e) {
            throw new WriteFailedException(file.toString(), Objects.requireNonNull(e.getCause()));
        }
    }

    /** A pipe or a device cannot be replaced, only written to. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void replace(Path file, Content content) throws IOException {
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
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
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
