package org.clockwheel.rulefile.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.ArithmeticContext;
import org.clockwheel.rulefile.syntax.RuleParser.AssignmentContext;
import org.clockwheel.rulefile.syntax.RuleParser.CallContext;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionsContext;
import org.clockwheel.rulefile.syntax.RuleParser.FileContext;
import org.clockwheel.rulefile.syntax.RuleParser.LineContext;
import org.clockwheel.rulefile.syntax.RuleParser.SimpleContext;
import org.clockwheel.rulefile.syntax.RuleParser.StatementContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Names;
import org.jspecify.annotations.Nullable;

/** What can be read off the top of a rule file without running any of it. */
public final class Outline {
    /** A constant that the user may change. */
    public record Setting(String name, String help, int line) {}

    final FileContext tree;
    private final Map<String, Integer> lines = new HashMap<>();
    private final List<Setting> settings = new ArrayList<>();
    private String docstring = "";
    private @Nullable Goal goal;

    public Outline(String text) {
        tree = Syntax.parse(text);
        for (StatementContext statement : tree.statement()) {
            if (statement instanceof LineContext line) {
                line.simples().simple().forEach(this::read);
            } else if (!(statement instanceof DefinitionContext)) {
                throw Mistake.at(
                        statement,
                        "the top of a rule has only constants and functions; move this into a def, or write a if c else b");
            }
        }
        if (goal == null) {
            throw new Mistake(1, "the rule has no goal; add goal = \"consensus\", \"dissemination\" or \"clock\"");
        }
    }

    private void read(SimpleContext simple) {
        if (simple.getText().equals("pass")) {
            return;
        }
        if (!(simple instanceof AssignmentContext assignment)) {
            throw Mistake.at(simple, simple.getStart().getText() + " is outside any function; indent it under a def");
        }
        List<ExpressionsContext> sides = assignment.expressions();
        Optional<ArithmeticContext> value = Syntax.operand(sides.get(sides.size() - 1));
        if (sides.size() == 1) {
            String text = value.flatMap(Syntax::textOf)
                    .orElseThrow(() -> Mistake.at(
                            simple, "this does nothing at the top of a rule; assign it to a name, or remove it"));
            docstring = simple.getStart().getTokenIndex() == 0 ? text : docstring;
            return;
        }
        for (ExpressionsContext side : sides.subList(0, sides.size() - 1)) {
            Assignments.targetsIn(side).forEach(target -> note(nameOf(target), simple));
        }
        String name = nameOf(Assignments.targetsIn(sides.get(0)).get(0));
        if (name.equals("goal")) {
            goal = goalIn(value.flatMap(Syntax::textOf).orElse(""), simple);
        }
        settingIn(assignment)
                .ifPresent(call -> settings.add(
                        new Setting(name, helpIn(call), simple.getStart().getLine())));
    }

    static String nameOf(ExpressionContext target) {
        return Syntax.operand(target)
                .flatMap(Syntax::nameOf)
                .orElseThrow(() -> Mistake.at(
                        target,
                        "only a plain name can be assigned to at the top of a rule; move this into a function"));
    }

    private void note(String name, SimpleContext place) {
        if (name.equals("n")) {
            throw Mistake.at(place, "n is the number of agents, which the setup chooses; use another name");
        }
        boolean fixed = name.equals("goal")
                || name.equals("registers")
                || settings.stream().anyMatch(setting -> setting.name().equals(name));
        Integer earlier = lines.put(name, place.getStart().getLine());
        if (fixed && earlier != null) {
            throw Mistake.at(place, name + " was already given on line " + earlier + "; keep one of them");
        }
    }

    private static Goal goalIn(String text, SimpleContext place) {
        return Stream.of(Goal.values())
                .filter(goal -> Names.of(goal).equals(text))
                .findFirst()
                .orElseThrow(() -> Mistake.at(
                        place,
                        "this is no goal; write \"consensus\", \"dissemination\" or \"clock\", with the quotes"));
    }

    /** The call, if the assignment is NAME = setting(…). */
    static Optional<CallContext> settingIn(AssignmentContext assignment) {
        List<ExpressionsContext> sides = assignment.expressions();
        Optional<CallContext> call = Syntax.operand(sides.get(sides.size() - 1))
                .filter(CallContext.class::isInstance)
                .map(CallContext.class::cast)
                .filter(found -> found.arithmetic().getText().equals("setting"));
        if (call.isPresent()
                && (sides.size() != 2
                        || assignment.AUGMENTED() != null
                        || Assignments.unpacks(sides.get(0))
                        || call.get().argument().isEmpty()
                        || call.get().argument().size() > 2)) {
            throw Mistake.at(
                    assignment, "this is not how a setting is made; write NAME = setting(3, \"what it is for\")");
        }
        return call;
    }

    private static String helpIn(CallContext setting) {
        return setting.argument().size() < 2
                ? ""
                : Syntax.operand(setting.argument(1).expression())
                        .flatMap(Syntax::textOf)
                        .orElseThrow(() -> Mistake.at(setting, "a setting's help is a text; put it in quotes"));
    }

    public String docstring() {
        return docstring;
    }

    public Goal goal() {
        return Objects.requireNonNull(goal);
    }

    public List<Setting> settings() {
        return List.copyOf(settings);
    }

    public boolean isTimed() {
        return lines.containsKey("period");
    }

    /** Where a name at the top is given its value, or else the first line. */
    public int lineOf(String name) {
        return lines.getOrDefault(name, 1);
    }
}
