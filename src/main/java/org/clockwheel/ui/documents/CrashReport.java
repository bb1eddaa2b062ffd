package org.clockwheel.ui.documents;

import org.clockwheel.simulation.live.Player;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Sheet;

/** Meets an unexpected error: pauses the run, says so, and offers to save the scenario that leads to it. */
final class CrashReport {
    private final Desk desk;
    private final Runnable saveAs;
    private boolean showing;

    CrashReport(Desk desk, Runnable saveAs) {
        this.desk = desk;
        this.saveAs = saveAs;
    }

    void show(Throwable error) {
        // Pausing publishes a snapshot, which could raise the same error again and again.
        if (showing) {
            return;
        }
        showing = true;
        System.getLogger(CrashReport.class.getName()).log(System.Logger.Level.ERROR, "unexpected error", error);
        desk.session().send(Player::pause);
        Sheet sheet = desk.sheets()
                .show(
                        "Something went wrong",
                        "The run has been paused. This is a fault in Clockwheel, not in what you did. "
                                + "A saved scenario replays the run to this round, and makes a complete bug report.\n\n"
                                + error);
        sheet.setId("crash-report");
        sheet.onClose(() -> showing = false);
        sheet.closingButton("Carry on");
        sheet.main(sheet.closingButton("Save the scenario…", saveAs));
    }
}
