package org.clockwheel.ui.core;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.clockwheel.files.internal.FileNames;
import org.jspecify.annotations.Nullable;

/** The system's own file dialog, which opens in the folder last used. */
public final class SystemFilePicker implements FilePicker {
    private static final String FOLDER = "folder";

    private final Stage owner;
    private final Preferences preferences;

    public SystemFilePicker(Stage owner, Preferences preferences) {
        this.owner = owner;
        this.preferences = preferences;
    }

    @Override
    public Optional<Path> toOpen(String kind, String extension) {
        FileChooser chooser = chooser("Open", kind, extension);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return remember(show(chooser::showOpenDialog));
    }

    @Override
    public Optional<Path> toSave(String kind, String suggestedStem, String extension) {
        FileChooser chooser = chooser("Save", kind, extension);
        chooser.setInitialFileName(FilePicker.fileStem(suggestedStem) + extension);
        Optional<Path> chosen = remember(show(chooser::showSaveDialog));
        if (chosen.isEmpty() || chosen.get().toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return chosen;
        }
        // The dialog only asked about replacing the name as typed, so the completed name must be a free one.
        return Optional.of(FileNames.free(Path.of(chosen.get() + extension), ""));
    }

    /** GTK fixes the owner's size while a dialog is up, to which window managers answer by un-maximizing it. */
    private @Nullable File show(Function<Window, @Nullable File> dialog) {
        boolean maximized = owner.isMaximized();
        File chosen = dialog.apply(owner);
        if (maximized) {
            // The window manager has to hear that the size is free again before it will listen.
            PauseTransition settling = new PauseTransition(Duration.millis(150));
            settling.setOnFinished(settled -> owner.setMaximized(true));
            settling.play();
        }
        return chosen;
    }

    private FileChooser chooser(String title, String kind, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind,
                        Stream.of(extension.split(" ", -1))
                                .map(each -> "*" + each)
                                .toList()));
        preferences
                .path(FOLDER)
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }

    private Optional<Path> remember(@Nullable File file) {
        Optional<Path> chosen = Optional.ofNullable(file).map(File::toPath);
        chosen.map(Path::getParent).ifPresent(folder -> preferences.put(FOLDER, folder.toString()));
        return chosen;
    }
}
