package org.clockwheel.ui.transport;

import java.util.List;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.WindowContext;

/** A new fault that takes the place of later ones would otherwise remove their marks without a word. */
final class ForkNotice {
    private List<Fault> marked = List.of();

    ForkNotice(WindowContext context) {
        context.session().onSnapshot(snapshot -> {
            if (!marked.equals(snapshot.run().faults())) {
                noteFork(snapshot, context);
                marked = snapshot.run().faults();
            }
        });
    }

    private void noteFork(Snapshot snapshot, WindowContext context) {
        List<Fault> now = snapshot.run().faults();
        long struck = snapshot.run().lastFaultRound();
        long replaced = marked.stream().filter(fault -> fault.round() > struck).count();
        if (replaced > 0
                && !now.isEmpty()
                && !marked.contains(now.get(now.size() - 1))
                && !snapshot.abandoned().isEmpty()
                && !snapshot.playback().canRedo()) {
            context.notices()
                    .tell("The run forks here, without " + Words.count(replaced, "later fault")
                            + ". Undo brings the old run back.");
        }
    }
}
