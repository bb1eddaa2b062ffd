package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.List;

/** Writes a scenario as a person would: a setting, a fault or a caption to a line. */
final class ScenarioWriter {
    private ScenarioWriter() {}

    static String write(Scenario scenario) {
        List<String> members = new ArrayList<>();
        members.add(JsonText.member("format", scenario.race().isEmpty() && !scenario.isDirected() ? 1 : 2));
        if (!scenario.title().isEmpty()) {
            members.add(JsonText.member("title", scenario.title()));
        }
        members.addAll(SceneFormat.setupMembers(scenario.scene()));
        members.add(JsonText.member("open-at", scenario.openAt()));
        members.add(SceneFormat.faultsMember(scenario.scene()));
        if (!scenario.captions().isEmpty()) {
            members.add("\"captions\": " + JsonText.block("[", CaptionFormat.write(scenario), "]"));
        }
        return JsonText.block("{", members, "}") + "\n";
    }
}
