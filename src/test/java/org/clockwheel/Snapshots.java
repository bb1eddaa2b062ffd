package org.clockwheel;

import java.util.List;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;

/** What the window would show of a run. */
public final class Snapshots {
    private Snapshots() {}

    public static Snapshot at(Run run, long round) {
        return at(run, round, Lens.AUTO);
    }

    public static Snapshot at(Run run, long round, Lens lens) {
        Race race = new Race(run, List.of());
        while (race.first().round() < round) {
            race.step();
        }
        return Snapshot.of(race, lens, new Focus(0, 0));
    }

    /** One of the scenarios in the tests' "window" folder. */
    public static Scenario scenario(String name) {
        return ScenarioFile.parse(name, Resources.bytes("window/" + name + ".json"));
    }
}
