package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Interference;
import org.clockwheel.simulation.Setup;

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
        members.addAll(SceneFormat.eventMembers(scenario.scene()));
        if (!scenario.captions().isEmpty()) {
            members.add("\"captions\": " + JsonText.block("[", CaptionFormat.write(scenario), "]"));
        }
        return JsonText.block("{", members, "}") + "\n";
    }

    private static int oldestFormatFor(Scenario scenario) {
        List<Scene> scenes = Stream.concat(
                        Stream.of(scenario.scene()),
                        scenario.captions().stream().map(scenario::sceneOf))
                .toList();
        if (scenes.stream().anyMatch(scene -> !scene.run().reseeds().isEmpty())
                || scenario.captions().stream().anyMatch(caption -> caption.kind() == SlideKind.FUTURES)) {
            return 5;
        }
        if (scenario.captions().stream().anyMatch(Caption::isForLectures)
                || scenes.stream().flatMap(ScenarioWriter::setupsOf).anyMatch(setup -> setup.get(Setup.ONE_BIT))
                || scenario.captions().stream()
                        .flatMap(caption -> caption.direction().experiment().stream())
                        .anyMatch(layout ->
                                SweepFormat.namesOneBit(layout.results().sweep()))) {
            return 4;
        }
        if (scenes.stream().anyMatch(ScenarioWriter::needsFormatThree)) {
            return 3;
        }
        return scenario.race().isEmpty() && !scenario.isDirected() ? 1 : 2;
    }

    private static boolean needsFormatThree(Scene scene) {
        return scene.run().faults().stream()
                        .anyMatch(fault -> fault.attack().kind().hasChance())
                || setupsOf(scene)
                        .anyMatch(setup -> !Interference.of(setup).equals(Interference.NONE)
                                || RuleFile.behind(setup.entry()).isPresent());
    }

    private static Stream<Setup> setupsOf(Scene scene) {
        return Stream.concat(Stream.of(scene.run().setup()), scene.race().stream());
    }
}
