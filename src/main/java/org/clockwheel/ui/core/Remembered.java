package org.clockwheel.ui.core;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.text.BadInputException;

/** What the window remembers between starts. A file that is damaged or cannot be written only means the defaults. */
public final class Remembered {
    private static final int MOST_BYTES = 1 << 16;

    private final Path file;
    private final Properties values = new Properties();

    public Remembered(Path file) {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            values.load(new ByteArrayInputStream(in.readNBytes(MOST_BYTES)));
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            values.clear();
        }
    }

    public static Path usualFile() {
        String base = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(folder -> folder != null && !folder.isBlank())
                .findFirst()
                .orElse(System.getProperty("user.home") + "/.config");
        return pathOf(base).orElse(Path.of("")).resolve("clockwheel").resolve("preferences.properties");
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public Optional<Path> path(String key) {
        return text(key).flatMap(Remembered::pathOf);
    }

    private static Optional<Path> pathOf(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    public double number(String key, double fallback, double min, double max) {
        return text(key)
                .filter(text -> text.matches("\\d{1,6}(\\.\\d+)?"))
                .map(Double::valueOf)
                .filter(value -> value >= min && value <= max)
                .orElse(fallback);
    }

    /** Tells whether the value also reached the disk. Either way it holds until the program ends. */
    public boolean put(String key, String value) {
        values.setProperty(key, value);
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            SafeFile.write(file, out -> values.store(out, "Clockwheel"));
            return true;
        } catch (IOException | BadInputException | WriteFailedException readOnlyHome) {
            return false;
        }
    }
}
