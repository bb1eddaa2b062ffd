package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clockwheel.protocol.Lists;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Interference;

/** Writes a scenario as a person would: a setting, a fault or a caption to a line. */
final class ScenarioWriter {
    private ScenarioWriter() {}

    static String write(Scenario scenario) {
        List<String> members = new ArrayList<>();
        members.add(JsonText.member("format", oldestFormatFor(scenario)));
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

    private static int oldestFormatFor(Scenario scenario) {
        if (Stream.concat(
                        Stream.of(scenario.scene()),
                        scenario.captions().stream().map(scenario::sceneOf))
                .anyMatch(ScenarioWriter::needsFormatThree)) {
            return 3;
        }
        return scenario.race().isEmpty() && !scenario.isDirected() ? 1 : 2;
    }

    private static boolean needsFormatThree(Scene scene) {
        return scene.run().faults().stream()
                        .anyMatch(fault -> fault.attack().kind().hasChance())
                || Lists.join(List.of(scene.run().setup()), scene.race()).stream()
                        .anyMatch(setup -> !Interference.of(setup).equals(Interference.NONE)
                                || RuleFile.behind(setup.entry()).isPresent());
    }
}
