package org.clockwheel.scenario;

import java.util.List;
import org.clockwheel.scenario.internal.json.Fields;
import org.clockwheel.scenario.internal.json.Json;
import org.clockwheel.simulation.Run;
import org.clockwheel.text.Numbers;

/** Gives a parsed file its meaning. */
final class ScenarioReader {
    private static final List<String> KEYS =
            List.of("format", "title", "setup", "race", "seed", "open-at", "faults", "reseeds", "captions");

    private ScenarioReader() {}

    static Scenario read(Json root) {
        if (SweepFormat.isSweep(root)) {
            throw root.refusal(
                    "this is a saved sweep and no scenario; open it in the window, or with clockwheel sweep");
        }
        if (root.has("assignment")) {
            throw root.refusal(
                    "this is an assignment and no scenario; open it in the window, or give it to clockwheel check --assignment");
        }
        ScenarioFile.KIND.checkFormat(root);
        Fields file = new Fields(root, KEYS);
        Scene scene = SceneFormat.read(file);
        return new Scenario(
                file.read("title", Caption::checked).orElse(""),
                scene.run(),
                file.read("open-at", ScenarioReader::round).orElse(0L),
                CaptionFormat.read(file.list("captions"), scene),
                scene.race());
    }

    static long round(String text) {
        return Numbers.whole(text, 0, Run.LAST_ROUND);
    }
}
