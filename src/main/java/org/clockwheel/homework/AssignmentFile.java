package org.clockwheel.homework;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.SourceSettings;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.internal.json.Fields;
import org.clockwheel.scenario.internal.json.FileKind;
import org.clockwheel.scenario.internal.json.Json;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/** Reads an assignment. Every refusal names the file and the place in it. */
public final class AssignmentFile {
    private static final String TITLE = "assignment";
    private static final FileKind KIND = new FileKind(TITLE, 2, 1 << 20, FileKind.USUAL_MOST_VALUES);
    private static final List<String> KEYS = List.of(
            "format",
            TITLE,
            "task",
            "goal",
            "modulus",
            "values",
            "bits",
            "pulls",
            "states",
            "timed",
            "prove",
            "try",
            "rounds",
            "settings",
            "rule",
            "points",
            "file");
    private static final List<Parameter<?>> SOURCES =
            List.of(SourceSettings.SINGLE.ones(), SourceSettings.SINGLE.zeros());
    private static final List<Parameter<?>> SETTINGS = Lists.join(
            SOURCES,
            Setup.commonSettings().stream()
                    .filter(setting -> setting.has(CommonSetting.Trait.ASSIGNMENT))
                    .<Parameter<?>>map(CommonSetting::parameter)
                    .toList());
    private static final int LONGEST_TITLE = 80;
    private static final int LONGEST_TASK = 2000;
    private static final int MOST_SIZES = 8;
    /** The exact method cannot go further even with two states. */
    private static final int MOST_AGENTS_PROVED = 24_999;

    private static final int MOST_AGENTS_TRIED = 100_000;
    private static final long LARGEST = 1L << 32;

    private AssignmentFile() {}

    /** Whether the file is meant as an assignment. One that cannot be read at all is not. */
    public static boolean holdsAssignment(Path file) {
        return KIND.isIn(file, root -> root.has(TITLE));
    }

    public static Assignment read(Path file) {
        return KIND.read(file, AssignmentFile::meaning);
    }

    /** The name is for messages only. */
    public static Assignment parse(String name, byte[] bytes) {
        return KIND.parse(name, bytes, AssignmentFile::meaning);
    }

    private static Assignment meaning(Json root) {
        if (!root.has(TITLE) && (root.has("setup") || root.has("sweep"))) {
            throw root.refusal("this is a " + (root.has("sweep") ? "saved sweep" : "scenario")
                    + " and no assignment; choose another file");
        }
        KIND.checkFormat(root);
        Fields file = new Fields(root, KEYS);
        String title = file.require(TITLE).as(AssignmentFile::title);
        Goal goal = file.require("goal").as(text -> Names.choose("goal", text, List.of(Goal.values()), Names::of));
        Assignment assignment = new Assignment(
                title,
                file.find("task")
                        .map(task -> linesOf(task, LONGEST_TASK).strip())
                        .orElse(""),
                goal,
                withPoints(conditions(file, goal), file),
                file.read("rounds", text -> OptionalLong.of(Numbers.whole(text, 1, LARGEST)))
                        .orElse(OptionalLong.empty()),
                file.find("rule")
                        .map(rule -> linesOf(rule, RuleFile.MOST_CHARACTERS - 1).stripTrailing() + "\n"),
                file.find("settings").map(json -> settings(json, goal)).orElse(Map.of()),
                file.read("file", AssignmentFile::fileName));
        if (assignment.rounds().isPresent()
                && assignment.numberOf(Condition.Kind.TRY).isEmpty()) {
            throw file.require("rounds")
                    .refusal("rounds limits a search, and there is none; add \"try\": [1000], or remove it");
        }
        checkSettings(assignment, file.find("settings").orElse(root));
        return assignment;
    }

    private static String title(String text) {
        String title = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (title.isEmpty() || title.length() > LONGEST_TITLE) {
            throw new BadInputException(
                    "its title must have 1 to " + LONGEST_TITLE + " characters; longer words go under \"task\"");
        }
        return title;
    }

    private static String linesOf(Json json, int longest) {
        String text = json.lines().replace("\r\n", "\n").replace('\r', '\n');
        if (text.length() > longest) {
            throw json.refusal(json.name() + " has more than " + Words.count(longest, "character") + "; shorten it");
        }
        return text;
    }

    private static List<Condition> conditions(Fields file, Goal goal) {
        List<Condition> conditions = new ArrayList<>(List.of(new Condition(Condition.Kind.GOAL, 0)));
        Map<Condition.Kind, Goal> onlyFor =
                Map.of(Condition.Kind.MODULUS, Goal.CLOCK, Condition.Kind.VALUES, Goal.CONSENSUS);
        for (Condition.Kind kind : EnumSet.range(Condition.Kind.MODULUS, Condition.Kind.STATES)) {
            file.find(Names.of(kind)).ifPresent(json -> {
                if (onlyFor.getOrDefault(kind, goal) != goal) {
                    throw json.refusal(json.name() + " does not go with the goal " + Names.of(goal) + "; remove it");
                }
                conditions.add(new Condition(
                        kind, json.as(text -> Numbers.whole(text, onlyFor.containsKey(kind) ? 2 : 1, LARGEST))));
            });
        }
        // A clock is never handed one, so that goes without saying.
        if (!file.read("timed", AssignmentFile::isTrue).orElse(false) && goal != Goal.CLOCK) {
            conditions.add(new Condition(Condition.Kind.UNTIMED, 0));
        }
        List<Condition> checks = Lists.join(
                sizes(file, Condition.Kind.PROVE, MOST_AGENTS_PROVED),
                sizes(file, Condition.Kind.TRY, MOST_AGENTS_TRIED));
        return Lists.join(
                conditions,
                checks.isEmpty() ? List.of(new Condition(Condition.Kind.TRY, Assignment.USUAL_AGENTS)) : checks);
    }

    private static String fileName(String text) {
        if (!text.strip().matches("[^/\\\\]+")) {
            throw new BadInputException("give the file's name alone, such as mine.py");
        }
        return text.strip();
    }

    /** Points go by the key of their condition. A list of numbers of agents takes one number for each, or a list as long. */
    private static List<Condition> withPoints(List<Condition> conditions, Fields file) {
        Optional<Json> given = file.find("points");
        if (given.isEmpty()) {
            return conditions;
        }
        Fields points = new Fields(
                given.get(),
                Stream.of(Condition.Kind.values()).map(AssignmentFile::keyOf).toList());
        for (String key : points.keys()) {
            if (conditions.stream()
                    .noneMatch(condition -> keyOf(condition.kind()).equals(key))) {
                throw points.require(key)
                        .refusal("the assignment has no condition " + Words.quoted(key)
                                + "; add it, or remove its points");
            }
        }
        List<Condition> weighted = conditions.stream()
                .map(condition -> new Condition(
                        condition.kind(),
                        condition.number(),
                        points.find(keyOf(condition.kind()))
                                .map(json -> pointsOf(condition, json, file))
                                .orElse(BigDecimal.ZERO)))
                .toList();
        if (weighted.stream().allMatch(condition -> condition.points().signum() == 0)) {
            throw given.get().refusal("no condition has any points; give some, or remove \"points\"");
        }
        return weighted;
    }

    private static String keyOf(Condition.Kind kind) {
        return kind == Condition.Kind.UNTIMED ? "timed" : Names.of(kind);
    }

    private static BigDecimal pointsOf(Condition condition, Json points, Fields file) {
        Json own = points;
        if (points.kind() != Json.Kind.SCALAR) {
            List<Long> sizes = listedUnder(file, keyOf(condition.kind())).stream()
                    .map(json -> json.as(text -> Numbers.whole(text, 1, LARGEST)))
                    .toList();
            if (!condition.kind().needsACheck()
                    || sizes.size() != points.asList().size()) {
                throw points.refusal("give one number of points, or one for each number of agents");
            }
            own = points.asList().get(sizes.indexOf(condition.number()));
        }
        return own.as(text -> {
            if (!text.strip().matches("\\d{1,6}([.,]\\d{1,4})?")) {
                throw new BadInputException(Words.quoted(text) + " is no number of points; give one such as 2 or 0.5");
            }
            return new BigDecimal(text.strip().replace(',', '.'));
        });
    }

    private static List<Json> listedUnder(Fields file, String key) {
        return file.find(key)
                .map(json -> json.kind() == Json.Kind.SCALAR ? List.of(json) : json.asList())
                .orElse(List.of());
    }

    private static boolean isTrue(String text) {
        return Set.of("true", "yes")
                .contains(Names.choose("answer", text, List.of("true", "false", "yes", "no"), answer -> answer));
    }

    private static List<Condition> sizes(Fields file, Condition.Kind kind, int most) {
        String key = Names.of(kind);
        List<Json> listed = listedUnder(file, key);
        if (listed.size() > MOST_SIZES) {
            throw file.require(key)
                    .refusal(Words.quoted(key) + " may list " + MOST_SIZES + " numbers of agents; remove some");
        }
        return listed.stream()
                .map(json -> json.as(text -> Numbers.whole(text, 2, most)))
                .distinct()
                .sorted()
                .map(agents -> new Condition(kind, agents))
                .toList();
    }

    private static Map<String, String> settings(Json json, Goal goal) {
        Fields given = new Fields(json, SETTINGS.stream().map(Parameter::key).toList());
        for (Parameter<?> source : SOURCES) {
            if (goal != Goal.DISSEMINATION && given.find(source.key()).isPresent()) {
                throw given.require(source.key()).refusal("only dissemination has sources; remove " + source.key());
            }
        }
        return given.keys().stream()
                .collect(Collectors.toUnmodifiableMap(
                        key -> key, key -> given.require(key).as(text -> text)));
    }

    /** A wrong setting is the teacher's mistake, and must not be blamed on every student. */
    private static void checkSettings(Assignment assignment, Json place) {
        Entry anyRule = Setup.entryNamed(assignment.goal() == Goal.DISSEMINATION ? "voter" : "maj-consensus");
        for (long agents : assignment.sizes()) {
            try {
                Setup setup = assignment.setupOf(anyRule, agents);
                if (assignment.goal() == Goal.DISSEMINATION
                        && setup.sources().majority().isEmpty()) {
                    throw new BadInputException("the sources must have a majority; give one bit more of them");
                }
            } catch (BadInputException unfit) {
                throw place.children().stream()
                        .filter(member -> Names.same(member.key(), unfit.key()))
                        .findFirst()
                        .orElse(place)
                        .refusal("among " + Words.count(agents, "agent") + ", " + unfit.getMessage());
            }
        }
    }
}
