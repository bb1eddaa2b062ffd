package org.clockwheel.scenario;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.Trial;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.scenario.internal.json.Fields;
import org.clockwheel.scenario.internal.json.Json;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** A sweep, how it is charted, and its finished trials, as members of a JSON object. */
final class SweepFormat {
    private static final String SWEEP = "sweep";
    private static final String RULES = "rules";
    private static final List<String> KEYS = List.of("format", SWEEP, RULES, "measure", "axis", "results");
    private static final List<String> FLAGS = Stream.of(
                    List.of(Setup.PROTOCOL),
                    Setup.allParameters().stream().map(Parameter::key).toList(),
                    Sweep.LIMITS,
                    List.of(Sweep.TRIALS, Sweep.ENGINE))
            .flatMap(List::stream)
            .toList();
    private static final Pattern TRIAL =
            Pattern.compile("\\h*(\\d{1,7})\\h+(\\d{1,13})\\h+(1(?:\\.0*)?|0(?:\\.\\d*)?)\\h+(\\d{1,13}|never)\\h*");

    private SweepFormat() {}

    static boolean isSweep(Json root) {
        return root.children().stream().anyMatch(member -> Names.same(member.key(), SWEEP));
    }

    static SweepLayout read(Json json) {
        SweepFile.KIND.checkFormat(json);
        Fields fields = new Fields(json, KEYS);
        Sweep sweep = sweep(
                fields.require(SWEEP), fields.find(RULES).map(Json::children).orElse(List.of()));
        return SweepLayout.of(
                results(fields.list("results"), sweep),
                fields.read("measure", text -> Names.choose("measure", text, List.of(Measure.values()), Names::of))
                        .orElse(Measure.ROUNDS),
                fields.read("axis", text -> Names.choose("axis", text, SweepLayout.axes(sweep), Function.identity())));
    }

    private static Sweep sweep(Json json, List<Json> rules) {
        // Which settings there are depends on the rule files, so the sweep itself refuses those that it lacks.
        List<String> ownKeys = json.children().stream()
                .map(Json::key)
                .filter(key -> (FLAGS.stream().noneMatch(flag -> Names.same(flag, key)) || isDeclared(key, rules))
                        && !key.startsWith(Sweep.RULE_OF))
                .toList();
        boolean hasRules = !rules.isEmpty()
                || json.children().stream()
                        .filter(member -> Names.same(member.key(), Setup.PROTOCOL))
                        .flatMap(member -> Sweep.protocolsIn(member.joined()).stream())
                        .anyMatch(RuleLibrary.names()::contains);
        Fields flags = new Fields(json, hasRules ? Lists.join(FLAGS, ownKeys) : FLAGS);
        flags.require(Sweep.TRIALS);
        Map<String, String> typed = new LinkedHashMap<>();
        flags.keys().forEach(key -> typed.put(key, flags.require(key).joined()));
        rules.forEach(rule -> typed.put(Sweep.RULE_OF + rule.key(), rule.lines()));
        // A file must give the same trials every time, so a missing seed is not drawn.
        typed.putIfAbsent(Setup.SEED.key(), "1");
        try {
            return Sweep.parse(typed);
        } catch (BadInputException e) {
            throw flags.locate(e);
        }
    }

    /** A rule file may call a setting one_bit, which is then not the flag. */
    private static boolean isDeclared(String key, List<Json> rules) {
        return Setup.commonSettings().stream().anyMatch(setting -> Names.same(key, setting.key()))
                && rules.stream()
                        .anyMatch(rule -> RuleFile.of(rule.key(), rule.lines()).declares(key));
    }

    private static Results results(List<Json> listed, Sweep sweep) {
        Map<String, Point> points =
                sweep.points().stream().collect(Collectors.toMap(SweepFormat::nameOf, Function.identity()));
        Map<Point, SortedMap<Integer, Trial>> played = new HashMap<>();
        for (Json json : listed) {
            Fields sample = new Fields(json, List.of("point", "trials"));
            Point point = points.get(sample.require("point").as(Function.identity()));
            if (point == null) {
                throw sample.require("point")
                        .refusal(
                                "these trials were played with settings that the sweep no longer has; put those back, or remove the trials");
            }
            SortedMap<Integer, Trial> trials = played.computeIfAbsent(point, any -> new TreeMap<>());
            for (Json row : sample.list("trials")) {
                Trial trial = row.as(text -> trial(text, point, sweep));
                if (trials.put(trial.index(), trial) != null) {
                    throw row.refusal("trial " + (trial.index() + 1) + " of this point is listed twice; keep one");
                }
            }
        }
        return Results.of(
                sweep, point -> played.getOrDefault(point, new TreeMap<>()).values());
    }

    private static Trial trial(String text, Point point, Sweep sweep) {
        Matcher row = TRIAL.matcher(text);
        if (!row.matches()) {
            throw new BadInputException(
                    "a trial is its number, its rounds, its agreement from 0 to 1, and its round of stabilizing or never, such as \"1 23 1 21\"");
        }
        int index = Integer.parseInt(row.group(1)) - 1;
        if (index < 0 || index >= sweep.trials()) {
            throw new BadInputException(
                    "the sweep has no trial " + (index + 1) + "; raise its number of trials, or remove this one");
        }
        return new Trial(
                index,
                point.seedOf(index),
                Long.parseLong(row.group(2)),
                row.group(4).equals("never") ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(row.group(4))),
                Double.parseDouble(row.group(3)));
    }

    /** Everything that decides a point's trials, so that they can never be taken for another's. */
    private static String nameOf(Point point) {
        return point.setup() + " --" + Sweep.ENGINE + " " + Names.of(point.engine()) + " --"
                + (point.wholeLimit() ? Sweep.ROUNDS : Sweep.MAX_ROUNDS) + " " + point.roundLimit()
                + RuleFile.behind(point.setup().entry())
                        .map(file -> ", rule " + Integer.toHexString(file.text().hashCode()))
                        .orElse("");
    }

    /** The text of each rule file, by its name in the list of protocols. */
    private static Map<String, Object> rulesOf(Sweep sweep) {
        Map<String, Object> rules = new LinkedHashMap<>();
        for (String listed : Sweep.protocolsIn(sweep.typed().getOrDefault(Setup.PROTOCOL, ""))) {
            sweep.points().stream()
                    .flatMap(point -> RuleFile.behind(point.setup().entry()).stream())
                    .filter(file -> file.name().equals(RuleFile.nameIn(listed)))
                    .findFirst()
                    .ifPresent(file -> rules.put(listed, JsonText.lines(file.text())));
        }
        return rules;
    }

    static int oldestFormatFor(Sweep sweep) {
        return sweep.commonSettings().stream()
                .mapToInt(CommonSetting::sweepFormat)
                .reduce(rulesOf(sweep).isEmpty() ? 1 : 2, Math::max);
    }

    static List<String> members(SweepLayout layout) {
        Results results = layout.results();
        Map<String, Object> rules = rulesOf(results.sweep());
        return Stream.of(
                        JsonText.quoted(SWEEP) + ": "
                                + JsonText.block(
                                        "{",
                                        JsonText.members(new LinkedHashMap<>(
                                                results.sweep().flags())),
                                        "}"),
                        rules.isEmpty()
                                ? ""
                                : JsonText.quoted(RULES) + ": " + JsonText.block("{", JsonText.members(rules), "}"),
                        JsonText.member("measure", Names.of(layout.measure())),
                        JsonText.member("axis", layout.axis()),
                        "\"results\": "
                                + JsonText.block(
                                        "[",
                                        results.samples().stream()
                                                .filter(sample ->
                                                        !sample.trials().isEmpty())
                                                .map(SweepFormat::sampleText)
                                                .toList(),
                                        "]"))
                .filter(member -> !member.isEmpty())
                .toList();
    }

    private static String sampleText(Sample sample) {
        List<String> rows = sample.trials().stream()
                .map(trial -> JsonText.quoted(
                        (trial.index() + 1) + " " + trial.rounds() + " " + Words.decimal(trial.agreement()) + " "
                                + (trial.stabilizedAt().isPresent()
                                        ? Long.toString(trial.stabilizedAt().getAsLong())
                                        : "never")))
                .toList();
        return JsonText.block(
                "{",
                List.of(
                        JsonText.member("point", nameOf(sample.point())),
                        "\"trials\": " + JsonText.block("[", rows, "]")),
                "}");
    }
}
