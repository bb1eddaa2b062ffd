package org.clockwheel.ui.core;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialog, which opens in the folder last used. */
public final class SystemFilePicker implements FilePicker {
    private static final String FOLDER = "folder";

    private final Window owner;
    private final Remembered remembered;

    public SystemFilePicker(Window owner, Remembered remembered) {
        this.owner = owner;
        this.remembered = remembered;
    }

    @Override
    public Optional<Path> toOpen(String kind, String extension) {
        FileChooser chooser = chooser("Open", kind, extension);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(String kind, String suggestedStem, String extension) {
        FileChooser chooser = chooser("Save", kind, extension);
        chooser.setInitialFileName(FilePicker.fileStem(suggestedStem) + extension);
        Optional<Path> chosen = remember(chooser.showSaveDialog(owner));
        if (chosen.isEmpty() || chosen.get().toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return chosen;
        }
        // The dialog only asked about replacing the name as typed, so the completed name must be a free one.
        Path completed = Path.of(chosen.get() + extension);
        for (int copy = 2; Files.exists(completed); copy++) {
            completed = Path.of(chosen.get() + "-" + copy + extension);
        }
        return Optional.of(completed);
    }

    private FileChooser chooser(String title, String kind, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, "*" + extension));
        remembered
                .path(FOLDER)
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }

    private Optional<Path> remember(@Nullable File file) {
        Optional<Path> chosen = Optional.ofNullable(file).map(File::toPath);
        chosen.map(Path::getParent).ifPresent(folder -> remembered.put(FOLDER, folder.toString()));
        return chosen;
    }
}
