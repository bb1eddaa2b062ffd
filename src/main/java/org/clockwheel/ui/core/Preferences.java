package org.clockwheel.ui.core;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.text.BadInputException;

/** What the window remembers between starts. A file that is damaged or cannot be written only means the defaults. */
public final class Preferences {
    private static final int MOST_BYTES = 1 << 16;
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties values;

    public Preferences(Path file) {
        this.file = file;
        values = read();
    }

    private Properties read() {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(new ByteArrayInputStream(in.readNBytes(MOST_BYTES)));
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            stored.clear();
        }
        return stored;
    }

    /** A place next to the preferences, for other things that outlast the program. */
    public Path beside(String name) {
        return file.resolveSibling(name);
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
        return text(key).flatMap(Preferences::pathOf);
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
                .filter(text -> text.matches("-?\\d{1,6}(\\.\\d+)?"))
                .map(Double::valueOf)
                .filter(value -> value >= min && value <= max)
                .orElse(fallback);
    }

    /** Tells whether the value also reached the disk. Either way it holds until the program ends. */
    public boolean put(String key, String value) {
        return put(Map.of(key, value));
    }

    public boolean put(Map<String, String> changes) {
        return change(stored -> changes);
    }

    /** The paths under a prefix, latest first. */
    public List<Path> recent(String prefix) {
        return recent(values, prefix).toList();
    }

    private static Stream<Path> recent(Properties from, String prefix) {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(index ->
                        Optional.ofNullable(from.getProperty(prefix + index)).flatMap(Preferences::pathOf))
                .flatMap(Optional::stream);
    }

    /** Puts a path before those that this window or any other has used. */
    public void addRecent(String prefix, Path path) {
        change(stored -> {
            List<Path> paths = Stream.of(Stream.of(path), recent(stored, prefix), recent(values, prefix))
                    .flatMap(Function.identity())
                    .distinct()
                    .limit(MOST_RECENT)
                    .toList();
            return IntStream.range(0, paths.size())
                    .boxed()
                    .collect(Collectors.toMap(
                            index -> prefix + index, index -> paths.get(index).toString()));
        });
    }

    /** Changes the file as it is now, under a lock, because another window may have written it since it was read. */
    private boolean change(Function<Properties, Map<String, String>> changesTo) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            try (FileChannel lock = FileChannel.open(
                    beside(file.getFileName() + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                Properties stored = read();
                Map<String, String> changes = changesTo.apply(stored);
                values.putAll(changes);
                stored.putAll(changes);
                SafeFile.write(file, out -> stored.store(out, "Clockwheel"));
            }
            return true;
        } catch (IOException | BadInputException | WriteFailedException readOnlyHome) {
            values.putAll(changesTo.apply(values));
            return false;
        }
    }
}
