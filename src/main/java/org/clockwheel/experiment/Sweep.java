package org.clockwheel.experiment;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Caveats;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.text.internal.FlagText;

/**
 * Every combination of some lists of values, each to be tried many times.
 *
 * @param typed the flags that remake it, by key
 * @param varied the keys that were given more than one value, in the order given
 */
public record Sweep(Map<String, String> typed, List<String> varied, List<Point> points, int trials) {
    public static final String TRIALS = "trials";
    public static final String ENGINE = "engine";
    public static final String ROUNDS = "rounds";
    public static final String MAX_ROUNDS = "max-rounds";
    public static final String MAX_CYCLES = "max-cycles";
    /** Not a setting, but something that a chart can have along its axis. */
    public static final String MESSAGE_BITS = "message-bits";

    public static final List<String> LIMITS = List.of(MAX_ROUNDS, MAX_CYCLES, ROUNDS);
    /** Before a rule file's name, as the protocols list it, this makes the key of the file's text. */
    public static final String RULE_OF = Setup.RULE + ":";

    private static final int MOST_POINTS = 1000;
    private static final int MOST_TRIALS = 1_000_000;

    /** Reads lists of settings by key, with the number of trials, and perhaps an engine and a limit on rounds. */
    public static Sweep parse(Map<String, String> given) {
        Map<String, String> typed = new LinkedHashMap<>(given);
        typed.putIfAbsent(Setup.SEED.key(), Long.toString(Setup.drawSeed()));
        Map<String, List<String>> lists = new LinkedHashMap<>();
        flagsIn(typed)
                .forEach((key, text) -> lists.put(
                        key,
                        key.equals(Setup.PROTOCOL)
                                ? protocolsIn(text)
                                : BadInputException.about(key, () -> ValueList.parse(text))));
        lists.keySet().removeAll(List.of(TRIALS, ENGINE));
        int trials = BadInputException.about(
                        TRIALS, () -> Numbers.whole(typed.getOrDefault(TRIALS, ""), 1, MOST_TRIALS))
                .intValue();
        EngineChoice engine = BadInputException.about(
                ENGINE,
                () -> Names.choose(
                        ENGINE, typed.getOrDefault(ENGINE, "agents"), List.of(EngineChoice.values()), Names::of));
        if (LIMITS.stream().filter(lists::containsKey).count() > 1) {
            throw new BadInputException("give only one of " + String.join(", ", LIMITS));
        }
        if (lists.values().stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size)
                > MOST_POINTS) {
            throw new BadInputException(
                    "these lists make more than " + Words.count(MOST_POINTS, "combination") + "; shorten one");
        }
        Set<Object> seen = new HashSet<>();
        List<Point> points = combinations(lists).stream()
                .map(values -> point(values, typed, engine))
                .filter(point -> seen.add(runsOf(point)))
                .toList();
        List<Entry> entries =
                points.stream().map(point -> point.setup().entry()).toList();
        if (entries.stream().map(Setup::choosing).distinct().count()
                > entries.stream().map(Entry::name).distinct().count()) {
            throw new BadInputException(Setup.PROTOCOL, "two different rule files have the same name; rename one");
        }
        for (String key : lists.keySet()) {
            if (points.stream().allMatch(point -> point.valueOf(key).isEmpty())) {
                throw new BadInputException(key, "none of these protocols has such a setting; leave it out");
            }
        }
        if ((long) trials * points.size() > MOST_TRIALS) {
            throw new BadInputException(
                    TRIALS, "a sweep holds at most " + Words.count(MOST_TRIALS, "trial") + " in all; use fewer");
        }
        List<String> varied = lists.entrySet().stream()
                .filter(list -> list.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .toList();
        return new Sweep(Collections.unmodifiableMap(typed), varied, points, trials);
    }

    /** The names and paths in a list of protocols. Unlike other lists it has no ranges, so a path may have two dots. */
    public static List<String> protocolsIn(String list) {
        return Stream.of(list.split("[,;]", -1)).map(String::strip).toList();
    }

    private static Map<String, String> flagsIn(Map<String, String> typed) {
        Map<String, String> flags = new LinkedHashMap<>(typed);
        flags.keySet().removeIf(key -> key.startsWith(RULE_OF));
        return flags;
    }

    /** What was typed, without the texts of rule files. */
    public Map<String, String> flags() {
        return flagsIn(typed);
    }

    /** The keys of the settings that only its rule files have. */
    public List<String> ruleSettings() {
        List<String> flags = Setup.allParameters().stream().map(Parameter::key).toList();
        return points.stream()
                .flatMap(point -> point.setup().entry().constants().stream())
                .map(Parameter::key)
                .filter(key -> !flags.contains(key)
                        || Setup.commonSettings().stream()
                                .anyMatch(setting -> setting.key().equals(key)))
                .distinct()
                .toList();
    }

    /** Internal. Those that it names. */
    public List<CommonSetting> commonSettings() {
        return Setup.commonSettings().stream()
                .filter(setting -> typed.containsKey(keyOf(setting)))
                .toList();
    }

    /** Internal. The key under which this sweep has a common setting. */
    public String keyOf(CommonSetting setting) {
        return typed.containsKey(setting.fullKey()) || isDeclared(setting.key(), typed)
                ? setting.fullKey()
                : setting.key();
    }

    private static boolean isDeclared(String key, Map<String, String> typed) {
        return typed.entrySet().stream()
                .filter(rule -> rule.getKey().startsWith(RULE_OF))
                .anyMatch(rule -> RuleFile.of(rule.getKey().substring(RULE_OF.length()), rule.getValue())
                        .declares(key));
    }

    private static List<Map<String, String>> combinations(Map<String, List<String>> lists) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<String>> list : lists.entrySet()) {
            combinations = combinations.stream()
                    .flatMap(partial -> list.getValue().stream().map(value -> {
                        Map<String, String> longer = new HashMap<>(partial);
                        longer.put(list.getKey(), value);
                        return longer;
                    }))
                    .toList();
        }
        return combinations;
    }

    /** Equal for points that play the same runs. One bit applies Emul as often as it needs, so fewer layers change nothing. */
    private static Object runsOf(Point point) {
        Setup setup = point.setup();
        return setup.isFramed()
                ? List.of(setup.with(Setup.EMUL.key(), "0"), setup.protocol().formula(), point.roundLimit())
                : point;
    }

    /** Across several protocols, each takes the settings that it has. */
    private static Point point(Map<String, String> values, Map<String, String> typed, EngineChoice engine) {
        String name = values.getOrDefault(Setup.PROTOCOL, Catalogue.HEADLINE.name());
        String rule = typed.get(RULE_OF + name);
        Entry entry =
                rule == null ? Setup.entryNamed(name) : Setup.entryIn(Map.of(Setup.PROTOCOL, name, Setup.RULE, rule));
        Map<String, String> settings = new HashMap<>(values);
        settings.keySet()
                .retainAll(
                        Setup.parametersOf(entry).stream().map(Parameter::key).toList());
        for (CommonSetting setting : Setup.commonSettings()) {
            // What one rule file declares is nothing to the other protocols.
            if (setting.cameLater()
                    && isDeclared(setting.key(), typed)
                    && RuleFile.behind(entry)
                            .filter(file -> file.declares(setting.key()))
                            .isEmpty()) {
                settings.remove(setting.key());
            }
            Optional.ofNullable(values.get(setting.fullKey())).ifPresent(text -> settings.put(setting.fullKey(), text));
        }
        settings.putAll(Setup.choosing(entry));
        Setup setup = Setup.parse(settings, Settings.MOST_COUNTED);
        long limit = LIMITS.stream()
                .filter(values::containsKey)
                .mapToLong(key -> BadInputException.about(
                        key,
                        () -> key.equals(MAX_CYCLES)
                                ? Numbers.whole(values.getOrDefault(key, ""), 1, 1000)
                                        * setup.protocol().cycle()
                                : Numbers.whole(values.getOrDefault(key, ""), 0, Run.LAST_ROUND)))
                .findFirst()
                .orElse(Run.of(setup).defaultRoundLimit());
        return new Point(setup, engine.resolve(setup), limit, values.containsKey(ROUNDS));
    }

    /** The same sweep with another number of trials of each point. */
    public Sweep withTrials(int count) {
        Map<String, String> flags = new LinkedHashMap<>(typed);
        flags.put(TRIALS, Integer.toString(count));
        return parse(flags);
    }

    public int totalTrials() {
        return trials * points.size();
    }

    /** The ways in which its points are outside the paper's guarantee, each with the first point that has it. */
    public Map<String, Point> caveats() {
        return Caveats.firstOfEachKind(points, Point::setup);
    }

    /** The command that remakes it. It can be pasted into sh, cmd and PowerShell. */
    public String command() {
        return "clockwheel sweep "
                + flags().entrySet().stream()
                        .map(flag -> FlagText.of(
                                flag.getKey(),
                                flag.getKey().equals(Setup.PROTOCOL)
                                        ? String.join(
                                                ",", protocolsIn(flag.getValue().replace('\\', '/')))
                                        : ValueList.portable(flag.getValue()),
                                ruleSettings().contains(flag.getKey())))
                        .collect(Collectors.joining(" "));
    }
}
