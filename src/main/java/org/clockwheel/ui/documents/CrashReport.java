package org.clockwheel.ui.documents;

import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.WindowContext;

/** Meets an unexpected error: pauses the run, says so, and offers to save the scenario that leads to it. */
final class CrashReport {
    private final WindowContext context;
    private final Runnable saveAs;
    private boolean showing;

    CrashReport(WindowContext context, Runnable saveAs) {
        this.context = context;
        this.saveAs = saveAs;
    }

    void show(Throwable error) {
        // Pausing publishes a snapshot, which could raise the same error again and again.
        if (showing) {
            return;
        }
        showing = true;
        System.getLogger(CrashReport.class.getName()).log(System.Logger.Level.ERROR, "unexpected error", error);
        context.session().send(RunControls::pause);
        Sheet sheet = context.sheets()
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
