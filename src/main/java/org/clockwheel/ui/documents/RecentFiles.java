package org.clockwheel.ui.documents;

import java.nio.file.Path;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.clockwheel.ui.core.Preferences;

/** The files that were last opened or saved, in this window or another. */
public final class RecentFiles {
    private static final String KEY = "recent-";

    private final Preferences preferences;
    private final ObservableList<Path> paths = FXCollections.observableArrayList();

    RecentFiles(Preferences preferences) {
        this.preferences = preferences;
        paths.setAll(preferences.recent(KEY));
    }

    public void add(Path path) {
        preferences.addRecent(KEY, path.toAbsolutePath().normalize());
        paths.setAll(preferences.recent(KEY));
    }

    public ObservableList<Path> paths() {
        return paths;
    }
}
