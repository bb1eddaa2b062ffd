package org.clockwheel.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.RunTable;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** Plays a run to its end. Rounds are measured only when a table or a picture needs them. */
final class Playthrough {
    private final Simulation simulation;
    private final @Nullable Timeline timeline;
    private final long lastRound;
    private final boolean untilStable;
    private final Terminal terminal;

    Playthrough(Run run, long lastRound, boolean untilStable, boolean measured, Terminal terminal) {
        timeline = measured ? new Timeline(run) : null;
        simulation = timeline == null ? new Simulation(run) : timeline.simulation();
        this.lastRound = lastRound;
        this.untilStable = untilStable;
        this.terminal = terminal;
    }

    void play() {
        while (!ended()) {
            step();
        }
    }

    /** Plays, writing every round as CSV. */
    void playInto(OutputStream out, CsvStyle style) throws IOException {
        RunTable table = new RunTable(out, simulation.setup().protocol(), style);
        table.add(simulation, timeline().reading());
        while (!ended()) {
            step();
            table.add(simulation, timeline().reading());
        }
        table.flush();
    }

    boolean ended() {
        if (simulation.round() >= lastRound) {
            simulation.settleVerdict(() -> false);
            return true;
        }
        return untilStable && simulation.finished();
    }

    private void step() {
        if (timeline == null) {
            simulation.step();
        } else {
            timeline.step();
        }
        terminal.progress(() -> "Round " + Words.number(simulation.round())
                + (simulation.stability().legal() ? ", legal" : ", converging"));
    }

    Simulation simulation() {
        return simulation;
    }

    Timeline timeline() {
        return Objects.requireNonNull(timeline, "this run was not measured");
    }
}
