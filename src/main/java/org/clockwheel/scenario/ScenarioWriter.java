package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;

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
        IntStream ofSettings = Stream.concat(
                        scenes.stream().flatMap(ScenarioWriter::setupsOf).flatMap(Setup::commonSettingsOn),
                        // An experiment's garbling and sleep have been saved in older formats too.
                        scenario.captions().stream()
                                .flatMap(caption -> caption.direction().experiment().stream())
                                .flatMap(layout -> layout.results().sweep().commonSettings().stream())
                                .filter(setting -> setting.sweepFormat() > 2))
                .mapToInt(CommonSetting::scenarioFormat);
        return IntStream.concat(ofSettings, scenes.stream().mapToInt(ScenarioWriter::oldestFormatFor))
                .reduce(oldestFormatForCaptions(scenario), Math::max);
    }

    private static int oldestFormatForCaptions(Scenario scenario) {
        if (scenario.captions().stream().anyMatch(caption -> caption.kind() == SlideKind.FUTURES)) {
            return 5;
        }
        if (scenario.captions().stream().anyMatch(Caption::isForLectures)) {
            return 4;
        }
        return scenario.race().isEmpty() && !scenario.isDirected() ? 1 : 2;
    }

    private static int oldestFormatFor(Scene scene) {
        if (!scene.run().reseeds().isEmpty()
                || scene.run().faults().stream()
                        .anyMatch(fault -> Set.of(Attack.Kind.CUT, Attack.Kind.MIX)
                                .contains(fault.attack().kind()))) {
            return 5;
        }
        return scene.run().faults().stream()
                                .anyMatch(fault -> fault.attack().kind().hasChance())
                        || setupsOf(scene)
                                .anyMatch(
                                        setup -> RuleFile.behind(setup.entry()).isPresent())
                ? 3
                : 1;
    }

    private static Stream<Setup> setupsOf(Scene scene) {
        return Stream.concat(Stream.of(scene.run().setup()), scene.race().stream());
    }
}
