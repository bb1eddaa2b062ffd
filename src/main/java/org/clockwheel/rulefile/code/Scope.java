package org.clockwheel.rulefile.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.AssignmentContext;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionsContext;
import org.clockwheel.rulefile.syntax.RuleParser.LoopContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** The variables of the function that is being compiled. As in Python, a name that it assigns anywhere is its own. */
final class Scope {
    private final Linker linker;
    private final boolean updates;
    private final List<String> variables = new ArrayList<>();
    private final Map<String, Value.Kind> kinds = new HashMap<>();
    private Value.@Nullable Kind returned;
    private int deepestCall;

    /** The scope at the top of the file, which has no variables. */
    Scope(Linker linker, boolean updates) {
        this.linker = linker;
        this.updates = updates;
    }

    static Scope of(DefinitionContext definition, List<Value.Kind> arguments, Linker linker, boolean updates) {
        Scope scope = new Scope(linker, updates);
        for (int index = 0; index < arguments.size(); index++) {
            String name = Syntax.name(definition.parameters.get(index));
            if (scope.kinds.put(name, arguments.get(index)) != null) {
                throw Mistake.at(definition, "two arguments are called " + name + "; rename one");
            }
            scope.declare(name, definition);
        }
        scope.declareAssigned(definition.block());
        return scope;
    }

    private void declareAssigned(ParseTree part) {
        if (part instanceof AssignmentContext assignment) {
            List<ExpressionsContext> sides = assignment.expressions();
            sides.subList(0, sides.size() - 1).stream()
                    .flatMap(side -> Assignments.targetsIn(side).stream())
                    .forEach(target ->
                            Syntax.operand(target).flatMap(Syntax::nameOf).ifPresent(name -> declare(name, target)));
        } else if (!(part instanceof ExpressionContext)) {
            if (part instanceof LoopContext loop) {
                declare(Syntax.name(loop.NAME().getSymbol()), loop);
            }
            for (int child = 0; child < part.getChildCount(); child++) {
                declareAssigned(part.getChild(child));
            }
        }
    }

    private void declare(String name, ParserRuleContext place) {
        if (!variables.contains(name)) {
            variables.add(name);
        }
        if (variables.size() > Frame.MOST_VARIABLES) {
            throw Mistake.at(
                    place, "a function has at most " + Frame.MOST_VARIABLES + " variables; move some into a helper");
        }
    }

    Linker linker() {
        return linker;
    }

    Vocabulary vocabulary() {
        return linker.vocabulary();
    }

    /** Whether it runs as part of update, and so may write registers and draw random numbers. */
    boolean updates() {
        return updates;
    }

    int size() {
        return variables.size();
    }

    /** Whether the name means a variable or a constant, and so hides any function. */
    boolean hasValue(String name) {
        return variables.contains(name) || vocabulary().constants().containsKey(name);
    }

    /** Gives the variable's slot. It keeps the kind of the first thing assigned to it. */
    int assign(String name, Value.Kind kind, ParserRuleContext place) {
        Value.Kind known = kinds.computeIfAbsent(name, any -> kind);
        if (known != kind) {
            throw Mistake.at(
                    place, name + " is " + known.words + " elsewhere and " + kind.words + " here; use another name");
        }
        return variables.indexOf(name);
    }

    Value read(String name, ParserRuleContext place) {
        int slot = variables.indexOf(name);
        if (slot >= 0) {
            // One that is only assigned further down, in a loop, is taken for a number.
            return switch (kinds.computeIfAbsent(name, any -> Value.Kind.NUMBER)) {
                case LIST -> (Value.Wholes) frame -> frame.listIn(slot, name);
                case AGENT -> new Value.Agent();
                default -> (Value.Whole) frame -> frame.numberIn(slot, name);
            };
        }
        Value constant = vocabulary().constants().get(name);
        if (constant == null) {
            throw Mistake.at(place, unknown(name));
        }
        return constant;
    }

    private String unknown(String name) {
        if (vocabulary().declared().anyMatch(register -> register.name().equals(name))) {
            return name + " is a register; write me." + name;
        }
        if (vocabulary().functions().containsKey(name) || Calls.NAMES.contains(name)) {
            return name + " is a function; call it, as in " + name + "(…)";
        }
        List<String> known = Stream.of(
                        variables, new TreeSet<>(vocabulary().constants().keySet()), List.of("True", "False"))
                .flatMap(Collection::stream)
                .toList();
        return "no number here is called " + Words.quoted(name) + "; " + Names.suggestion(name, known);
    }

    void noteReturn(Value.Kind kind, ParserRuleContext place) {
        if (kind == Value.Kind.AGENT || (returned != null && returned != kind)) {
            throw Mistake.at(
                    place,
                    "a function returns a number, a list or nothing, and the same everywhere; change this return");
        }
        returned = kind;
    }

    Value.Kind returned() {
        return Objects.requireNonNullElse(returned, Value.Kind.NOTHING);
    }

    void noteCall(Routine called) {
        deepestCall = Math.max(deepestCall, called.depth());
    }

    int deepestCall() {
        return deepestCall;
    }
}
