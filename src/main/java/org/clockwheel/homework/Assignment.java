package org.clockwheel.homework;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.clockwheel.check.Checker;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/**
 * What a teacher asks for.
 *
 * @param task in words; it may be empty
 * @param rounds the most that the slowest start of a search may take on average
 * @param startingRule the text that a student's editor begins with
 * @param file the name of the one file of each student that is marked
 * @param settings for every setup in which a rule is checked
 */
public record Assignment(
        String title,
        String task,
        Goal goal,
        List<Condition> conditions,
        OptionalLong rounds,
        Optional<String> startingRule,
        Map<String, String> settings,
        Optional<String> file) {
    /** Where an assignment names no number of agents, rules are tried among so many. */
    static final int USUAL_AGENTS = 500;

    /** The numbers of agents among which a rule is checked. */
    public List<Long> sizes() {
        return conditions.stream()
                .filter(condition -> condition.kind().needsACheck())
                .map(Condition::number)
                .distinct()
                .toList();
    }

    public boolean hasPoints() {
        return conditions.stream().anyMatch(condition -> condition.points().signum() > 0);
    }

    /** Without points, a pass counts as 1. */
    public BigDecimal fullMarks() {
        return hasPoints()
                ? conditions.stream().map(Condition::points).reduce(BigDecimal.ZERO, BigDecimal::add)
                : BigDecimal.ONE;
    }

    /** Refuses an assignment that no rule could pass. It still opens, so that its task can be read. */
    public void requireMarkable() {
        obstacle().ifPresent(why -> {
            throw new BadInputException("no rule can pass “" + title + "”: " + why);
        });
    }

    public Optional<String> obstacle() {
        Settings given = new Settings(settings);
        long outputs = numberOf(Condition.Kind.MODULUS)
                .orElse(numberOf(Condition.Kind.VALUES).orElse(2));
        if (given.get(Setup.GARBLE) > 0) {
            return Optional.of(
                    "with garbled bits an agent may pull anything, so no agreement is safe for good; remove garble, and study it with a sweep");
        }
        if (given.get(Setup.SLEEP) == 1 || (given.get(Setup.SLEEP) > 0 && goal == Goal.CLOCK)) {
            return Optional.of((goal == Goal.CLOCK
                            ? "an agent that misses a round falls behind, so no clock is safe for good"
                            : "agents that miss every round never change")
                    + "; remove sleep");
        }
        if (numberOf(Condition.Kind.STATES).orElse(outputs) < outputs) {
            return Optional.of(Words.count(outputs, "output") + " need as many states; allow more states");
        }
        return conditions.stream()
                .filter(condition ->
                        condition.kind() == Condition.Kind.PROVE && !Checker.mayBeSolved(condition.number(), outputs))
                .findFirst()
                .map(condition -> "even a rule with " + Words.count(outputs, "state") + " is too large to prove among "
                        + Words.count(condition.number(), "agent") + "; prove it among fewer, and try it among these");
    }

    OptionalLong numberOf(Condition.Kind kind) {
        return conditions.stream()
                .filter(condition -> condition.kind() == kind)
                .mapToLong(Condition::number)
                .findFirst();
    }

    /** A rule with its own defaults, and those of the assignment's settings that it has. */
    public Setup setupOf(Entry rule, long agents) {
        Map<String, String> all = new HashMap<>(settings);
        all.keySet()
                .retainAll(Setup.parametersOf(rule).stream().map(Parameter::key).toList());
        all.putIfAbsent(Setup.SEED.key(), "1");
        all.put(Settings.AGENTS.key(), Long.toString(agents));
        all.putAll(Setup.choosing(rule));
        return Setup.parse(all);
    }

    /** Its own starting rule, or else an empty one that has the right goal. */
    public String textToStartFrom() {
        long size = numberOf(goal == Goal.CLOCK ? Condition.Kind.MODULUS : Condition.Kind.VALUES)
                .orElse(2);
        return startingRule.orElseGet(() -> """
                goal = "%s"
                %sbits = %s
                pulls = %s
                registers = {"x": %s}


                def display(me):
                    return 0


                def update(me, pulled):
                    pass


                def output(me):
                    return me.x
                """.formatted(
                        Names.of(goal),
                        goal == Goal.CLOCK
                                ? "modulus = " + size + "\n"
                                : goal == Goal.CONSENSUS ? "values = " + size + "\n" : "",
                        numberOf(Condition.Kind.BITS).orElse(1),
                        Math.min(2, numberOf(Condition.Kind.PULLS).orElse(2)),
                        (goal == Goal.CLOCK ? "counter(" : "opinion(") + size + ")"));
    }
}
