package org.clockwheel.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Pace;

/** Writes a scenario as a person would: a setting or a fault to a line. Defaults are written out, so none can drift. */
final class ScenarioWriter {
    private ScenarioWriter() {}

    static String write(Scenario scenario) {
        Map<String, Object> setup = settingsOf(scenario.run().setup());

        StringJoiner file = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        file.add(JsonText.member("format", scenario.race().isEmpty() ? 1 : 2));
        if (!scenario.title().isEmpty()) {
            file.add(JsonText.member("title", scenario.title()));
        }
        file.add("\"setup\": " + block("{", JsonText.members(setup), "}"));
        if (!scenario.race().isEmpty()) {
            file.add("\"race\": "
                    + block(
                            "[",
                            scenario.race().stream().map(ScenarioWriter::lane).toList(),
                            "]"));
        }
        file.add(JsonText.member("seed", scenario.run().setup().seed()));
        file.add(JsonText.member("open-at", scenario.openAt()));
        file.add("\"faults\": "
                + block(
                        "[",
                        scenario.run().faults().stream()
                                .map(FaultFormat::members)
                                .map(JsonText::object)
                                .toList(),
                        "]"));
        if (!scenario.captions().isEmpty()) {
            file.add("\"captions\": "
                    + block(
                            "[",
                            scenario.captions().stream()
                                    .map(ScenarioWriter::caption)
                                    .toList(),
                            "]"));
        }
        return file.toString();
    }

    private static Map<String, Object> settingsOf(Setup setup) {
        Map<String, Object> settings = new LinkedHashMap<>();
        setup.values().forEach((key, text) -> settings.put(key, JsonText.numberOrText(text)));
        settings.remove(Setup.SEED.key());
        return settings;
    }

    private static String lane(Setup setup) {
        Map<String, Object> settings = settingsOf(setup);
        settings.remove(Settings.AGENTS.key());
        return JsonText.object(settings);
    }

    private static String caption(Caption caption) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("round", caption.round());
        members.put("pause", caption.pause());
        caption.pace().ifPresent(pace -> members.put("pace", JsonText.numberOrText(nameOf(pace))));
        members.put("text", caption.text());
        return JsonText.object(members);
    }

    static String nameOf(Pace pace) {
        if (pace.auto()) {
            return "auto";
        }
        return pace.equals(Pace.FLAT_OUT) ? "flat-out" : Long.toString(Math.max(1, Math.round(pace.roundsPerSecond())));
    }

    private static String block(String open, List<String> lines, String close) {
        return lines.isEmpty() ? open + close : open + "\n    " + String.join(",\n    ", lines) + "\n  " + close;
    }
}
