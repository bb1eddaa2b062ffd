package org.clockwheel.scenario.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.files.internal.FileNames;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.text.BadInputException;

/** Tells the files that people typed from those that the program wrote, which hold nothing but a scenario or a sweep. */
public final class TypedFiles {
    private static final int MOST_READ = 65 << 20;

    private TypedFiles() {}

    /** A file's bytes, or none if it is missing or is no ordinary file. */
    public static Optional<byte[]> contents(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(in.readNBytes(MOST_READ));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether the file holds anything that saving would not bring back, such as comments or a layout of its own. */
    public static boolean isTyped(Path file) {
        return contents(file)
                .filter(bytes -> bytes.length > 0 && !isOwnWriting(bytes))
                .isPresent();
    }

    private static boolean isOwnWriting(byte[] bytes) {
        return comesBack(bytes, () -> ScenarioFile.toBytes(ScenarioFile.parse("", bytes)))
                || comesBack(bytes, () -> SweepFile.toBytes(SweepFile.parse("", bytes)));
    }

    private static boolean comesBack(byte[] bytes, Supplier<byte[]> rewriting) {
        try {
            return Arrays.equals(bytes, rewriting.get());
        } catch (BadInputException anotherKind) {
            return false;
        }
    }

    /** Copies a typed file to a free name before it is replaced, and gives that name. */
    public static Optional<Path> backUp(Path file) {
        try {
            return isTyped(file) ? Optional.of(Files.copy(file, FileNames.free(file, "-typed"))) : Optional.empty();
        } catch (IOException e) {
            throw new WriteFailedException("a copy of " + file, e);
        }
    }
}
