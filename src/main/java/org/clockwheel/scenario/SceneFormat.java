package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.internal.json.Fields;
import org.clockwheel.scenario.internal.json.Json;
import org.clockwheel.simulation.Reseed;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/** A scene as members of a JSON object. Defaults are written out, so none can drift. */
final class SceneFormat {
    static final List<String> KEYS = List.of("setup", "race", "seed", "faults", "reseeds");

    private SceneFormat() {}

    static Scene read(Fields owner) {
        Setup setup = setup(owner);
        List<Json> listed = owner.list("faults");
        if (listed.size() > Run.MOST_FAULTS) {
            throw listed.get(Run.MOST_FAULTS).refusal("a run holds at most " + Words.count(Run.MOST_FAULTS, "fault"));
        }
        return new Scene(
                new Run(
                        setup,
                        listed.stream()
                                .map(fault -> FaultFormat.read(fault, setup))
                                .toList(),
                        owner.list("reseeds").stream().map(SceneFormat::reseed).toList()),
                race(owner, setup));
    }

    private static Reseed reseed(Json json) {
        Fields fields = new Fields(json, List.of("round", "future"));
        return new Reseed(
                fields.require("round").as(ScenarioReader::round),
                fields.require("future").as(text -> Numbers.whole(text, 1, Integer.MAX_VALUE)));
    }

    private static List<Setup> race(Fields file, Setup first) {
        List<Json> lanes = file.list("race");
        if (lanes.size() >= Race.MOST_LANES) {
            throw lanes.get(Race.MOST_LANES - 1)
                    .refusal("a race has at most " + Race.MOST_LANES + " setups, the first included");
        }
        return lanes.stream().map(lane -> lane(settings(lane), first)).toList();
    }

    private static Setup lane(Fields lane, Setup first) {
        Map<String, String> typed = typed(lane);
        for (Parameter<Long> shared : List.of(Settings.AGENTS, Setup.SEED)) {
            if (lane.read(shared.key(), shared::read)
                    .filter(value -> !value.equals(first.get(shared)))
                    .isPresent()) {
                throw lane.require(shared.key())
                        .refusal("all setups of a race share the first one's " + shared.key() + "; remove it here");
            }
            typed.put(shared.key(), first.get(shared).toString());
        }
        return parse(typed, lane);
    }

    private static Fields settings(Json json) {
        Fields setup = new Fields(
                json,
                Stream.of(
                                List.of(Setup.PROTOCOL, Setup.RULE),
                                ownSettings(json),
                                Setup.commonSettings().stream()
                                        .filter(CommonSetting::cameLater)
                                        .map(CommonSetting::fullKey)
                                        .toList(),
                                Setup.allParameters().stream()
                                        .map(Parameter::key)
                                        .toList())
                        .flatMap(List::stream)
                        .toList());
        setup.require(Setup.PROTOCOL);
        return setup;
    }

    /** The keys that a setup's own rule file, or a rule from the library, adds to the usual ones. */
    private static List<String> ownSettings(Json setup) {
        Map<String, String> choice = new HashMap<>();
        for (String key : List.of(Setup.PROTOCOL, Setup.RULE)) {
            setup.children().stream()
                    .filter(member -> Names.same(member.key(), key) && member.kind() != Json.Kind.NULL)
                    .forEach(member -> choice.put(key, member.lines()));
        }
        try {
            return Setup.entryIn(choice).constants().stream()
                    .map(Parameter::key)
                    .toList();
        } catch (BadInputException e) {
            if (choice.containsKey(Setup.RULE)) {
                throw setup.refusal(e.problem());
            }
            // An unknown name is reported at its own place, later.
            return List.of();
        }
    }

    private static Map<String, String> typed(Fields setup) {
        Map<String, String> typed = new HashMap<>();
        setup.keys()
                .forEach(key -> typed.put(
                        key,
                        key.equals(Setup.RULE)
                                ? setup.require(key).lines()
                                : setup.require(key).as(Function.identity())));
        return typed;
    }

    private static Setup setup(Fields file) {
        Fields setup = settings(file.require("setup"));
        Map<String, String> typed = typed(setup);
        String seed = Setup.SEED.key();
        if (file.find(seed).isPresent() && typed.containsKey(seed)) {
            throw file.require(seed).refusal("the seed is also given in the setup; keep one of them");
        }
        // A file must replay the same run every time, so a missing seed is not drawn.
        typed.putIfAbsent(seed, file.read(seed, Setup.SEED::read).orElse(1L).toString());
        return parse(typed, setup);
    }

    private static Setup parse(Map<String, String> typed, Fields setup) {
        try {
            return Setup.parse(typed);
        } catch (BadInputException e) {
            throw setup.locate(e);
        }
    }

    /** The members before the faults. */
    static List<String> setupMembers(Scene scene) {
        List<String> members = new ArrayList<>();
        members.add("\"setup\": "
                + JsonText.block("{", JsonText.members(settingsOf(scene.run().setup())), "}"));
        if (!scene.race().isEmpty()) {
            members.add("\"race\": "
                    + JsonText.block(
                            "[",
                            scene.race().stream().map(SceneFormat::laneText).toList(),
                            "]"));
        }
        members.add(JsonText.member("seed", scene.run().setup().seed()));
        return members;
    }

    /** The faults, and the reseeds if there are any. */
    static List<String> eventMembers(Scene scene) {
        List<String> reseeds = scene.run().reseeds().stream()
                .map(reseed -> "{" + JsonText.member("round", reseed.round()) + ", "
                        + JsonText.member("future", reseed.future()) + "}")
                .toList();
        return reseeds.isEmpty()
                ? List.of(faultsMember(scene))
                : List.of(faultsMember(scene), "\"reseeds\": " + JsonText.block("[", reseeds, "]"));
    }

    private static String faultsMember(Scene scene) {
        return "\"faults\": "
                + JsonText.block(
                        "[",
                        scene.run().faults().stream()
                                .map(FaultFormat::members)
                                .map(JsonText::object)
                                .toList(),
                        "]");
    }

    private static Map<String, Object> settingsOf(Setup setup) {
        Map<String, Object> settings = new LinkedHashMap<>();
        setup.values().forEach((key, text) -> settings.put(key, JsonText.numberOrText(text)));
        settings.remove(Setup.SEED.key());
        RuleFile.behind(setup.entry()).ifPresent(file -> settings.put(Setup.RULE, JsonText.lines(file.text())));
        return settings;
    }

    private static String laneText(Setup setup) {
        Map<String, Object> settings = settingsOf(setup);
        settings.remove(Settings.AGENTS.key());
        return JsonText.object(settings);
    }
}
