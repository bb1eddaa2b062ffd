package org.clockwheel.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/** Gives a parsed file its meaning. */
final class ScenarioReader {
    static final int LONGEST_TEXT = 1000;

    private static final List<String> KEYS =
            List.of("format", "title", "setup", "race", "seed", "open-at", "faults", "captions");
    private static final List<String> CAPTION_KEYS = List.of("round", "text", "pause", "pace");
    private static final List<String> YES = List.of("true", "yes", "1");
    private static final List<String> NO = List.of("false", "no", "0");

    private ScenarioReader() {}

    static Scenario read(Json root) {
        checkFormat(root);
        Fields file = new Fields(root, KEYS);
        Setup setup = setup(file);
        List<Json> listed = file.list("faults");
        if (listed.size() > Run.MOST_FAULTS) {
            throw listed.get(Run.MOST_FAULTS).refusal("a run holds at most " + Words.count(Run.MOST_FAULTS, "fault"));
        }
        return new Scenario(
                file.read("title", ScenarioReader::prose).orElse(""),
                new Run(
                        setup,
                        listed.stream()
                                .map(fault -> FaultFormat.read(fault, setup))
                                .toList()),
                file.read("open-at", ScenarioReader::round).orElse(0L),
                file.list("captions").stream().map(ScenarioReader::caption).toList(),
                race(file, setup));
    }

    /** Comes first, because a newer file's unknown keys would otherwise hide the real cause. */
    private static void checkFormat(Json root) {
        for (Json member : root.children()) {
            if (Names.same(member.key(), "format") && member.kind() != Json.Kind.NULL) {
                long format = member.as(text -> Numbers.whole(text, 1, Integer.MAX_VALUE));
                if (format > ScenarioFile.FORMAT) {
                    throw member.refusal("this file has format " + format + ", and this Clockwheel reads format "
                            + ScenarioFile.FORMAT + "; open it with a newer Clockwheel");
                }
            }
        }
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
                Lists.join(
                        List.of(Setup.PROTOCOL),
                        Setup.allParameters().stream().map(Parameter::key).toList()));
        setup.require(Setup.PROTOCOL);
        return setup;
    }

    private static Map<String, String> typed(Fields setup) {
        Map<String, String> typed = new HashMap<>();
        setup.keys().forEach(key -> typed.put(key, setup.require(key).as(Function.identity())));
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

    private static Caption caption(Json json) {
        Fields caption = new Fields(json, CAPTION_KEYS);
        return new Caption(
                caption.require("round").as(ScenarioReader::round),
                caption.require("text").as(ScenarioReader::prose),
                caption.read("pause", ScenarioReader::yesOrNo).orElse(true),
                caption.read("pace", ScenarioReader::pace));
    }

    static long round(String text) {
        return Numbers.whole(text, 0, Run.LAST_ROUND);
    }

    private static String prose(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new BadInputException("this is longer than " + Words.count(LONGEST_TEXT, "character") + "; split it");
        }
        return text;
    }

    private static boolean yesOrNo(String text) {
        return YES.contains(Names.choose("value", text, Lists.join(YES, NO), Function.identity()));
    }

    private static Pace pace(String text) {
        if (text.strip().matches("\\p{L}.*")) {
            return Names.choose("pace", text, List.of(Pace.AUTO, Pace.FLAT_OUT), ScenarioWriter::nameOf);
        }
        return Pace.of((double) Numbers.whole(text, 1, 1_000_000));
    }
}
