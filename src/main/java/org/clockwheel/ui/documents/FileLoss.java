package org.clockwheel.ui.documents;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.clockwheel.ui.core.FileWatch;

/** Knows whether an open file has left the disk, so that the window's copy counts as unsaved. */
public final class FileLoss {
    private record Sighting(OpenFile file, boolean gone) {}

    private final ReadOnlyBooleanWrapper lost = new ReadOnlyBooleanWrapper();
    private final FileWatch<Sighting> watch = new FileWatch<>(this::nextLook, this::take);
    private Optional<OpenFile> file = Optional.empty();

    public Optional<OpenFile> file() {
        return file;
    }

    public void watch(Optional<OpenFile> opened) {
        file = opened;
        lost.set(false);
        opened.ifPresentOrElse(any -> watch.start(), watch::stop);
    }

    public ReadOnlyBooleanProperty lost() {
        return lost.getReadOnlyProperty();
    }

    /** For just before work would be dropped. */
    public void lookNow() {
        lost.set(file.filter(open -> isLost(open, lost.get()) || open.holdsAnotherKind())
                .isPresent());
    }

    private Optional<Supplier<Sighting>> nextLook() {
        boolean wasLost = lost.get();
        return file.map(open -> () -> new Sighting(open, isLost(open, wasLost)));
    }

    /** Once it has gone, only the same bytes bring it back. Anything else in its place may be another document. */
    private static boolean isLost(OpenFile open, boolean wasLost) {
        return open.isGone() || (wasLost && open.hasChanged());
    }

    private void take(Sighting seen) {
        if (file.equals(Optional.of(seen.file()))) {
            lost.set(seen.gone());
        }
    }
}
