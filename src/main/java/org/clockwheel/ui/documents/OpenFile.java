package org.clockwheel.ui.documents;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.scenario.internal.TypedFiles;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.text.Words;

/** The file that a run or a sweep came from or was last saved to, as it was at that moment. */
public final class OpenFile {
    private final Path path;
    private final byte[] bytes;
    private final boolean sweep;

    public OpenFile(Path path) {
        this.path = path.toAbsolutePath().normalize();
        bytes = TypedFiles.contents(path).orElse(new byte[0]);
        sweep = SweepFile.holdsSweep(path);
    }

    public Path path() {
        return path;
    }

    /** Whether it holds only what the program wrote, and has not changed since. */
    public boolean isUntouched() {
        return !hasChanged() && !TypedFiles.isTyped(path);
    }

    /** Whether it has been moved, deleted or emptied. An edited file is still there. */
    public boolean isGone() {
        return !path.toFile().isFile() || path.toFile().length() == 0;
    }

    /** Whether a sweep has taken a scenario's place, or the other way round. */
    boolean holdsAnotherKind() {
        return hasChanged() && SweepFile.holdsSweep(path) != sweep;
    }

    boolean hasChanged() {
        return TypedFiles.contents(path)
                .filter(now -> !Arrays.equals(now, bytes))
                .isPresent();
    }

    /** What would be lost if Save wrote over it, as a clause that follows its name. */
    Optional<String> loss(Run stored, Run next) {
        if (hasChanged()) {
            return Optional.of("has been changed by another program, and saving over it would undo that");
        }
        if (TypedFiles.isTyped(path)) {
            return Optional.of("was typed or edited by hand, and saving over it would drop its comments and layout");
        }
        Set<Fault> kept = new HashSet<>(next.faults());
        long dropped =
                stored.faults().stream().filter(fault -> !kept.contains(fault)).count();
        return dropped == 0
                ? Optional.empty()
                : Optional.of("has " + Words.count(dropped, "fault") + " that this run no longer has");
    }
}
