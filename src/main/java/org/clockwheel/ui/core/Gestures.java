package org.clockwheel.ui.core;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Owns the drag that is under way. There is at most one, and whatever changes the ground under it ends it. */
public final class Gestures {
    /** The commands that a drag outlasts, so that a teacher can brush a run while it plays. */
    private static final Set<Command> HARMLESS = EnumSet.of(
            Command.PLAY,
            Command.STEP,
            Command.FASTER,
            Command.SLOWER,
            Command.AUTO_PACE,
            Command.LARGER_BRUSH,
            Command.SMALLER_BRUSH);

    private final Session session;
    private final Sheets sheets;
    private Optional<Gesture> latest = Optional.empty();

    Gestures(Session session, Sheets sheets) {
        this.session = session;
        this.sheets = sheets;
        Views.onChange(this::end, sheets.open(), session.scenario());
        session.onSetup(setup -> end());
    }

    /** Starts one. However it stops, {@code tidyUp} is called once. */
    public Gesture begin(Runnable tidyUp) {
        end();
        Gesture started = new Gesture(sheets.open().get() ? command -> false : session.shownRun(), tidyUp);
        latest = Optional.of(started);
        return started;
    }

    private void end() {
        latest.ifPresent(Gesture::end);
    }

    /** Makes way for a command. Tells whether that has used it up, as Esc is by cancelling a drag. */
    boolean yieldTo(Command command) {
        Optional<Gesture> underWay = latest.filter(gesture -> !gesture.isOver());
        if (command == Command.BACK_OUT && underWay.isPresent()) {
            underWay.get().cancel();
            return true;
        }
        if (!HARMLESS.contains(command)) {
            end();
        }
        return false;
    }
}
