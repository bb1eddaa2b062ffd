package org.clockwheel.rulefile.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.AssignmentContext;
import org.clockwheel.rulefile.syntax.RuleParser.CallContext;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionsContext;
import org.clockwheel.rulefile.syntax.RuleParser.LineContext;
import org.clockwheel.rulefile.syntax.RuleParser.StatementContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Words;

/** Works out the top of a rule file, line by line, for one number of agents and one choice of settings. */
public final class Constants {
    private static final long MOST_STEPS = 1_000_000;

    final Outline outline;
    final long agents;
    final Map<String, Value> values = new HashMap<>();
    final Map<String, DefinitionContext> functions = new HashMap<>();
    private final Map<String, Long> defaults = new HashMap<>();
    private final Map<String, Long> chosen;
    private final Machine machine =
            new Machine(new NoAgent(), 0, Guide.ofCode("", List.of(), List.of(), ""), MOST_STEPS);
    private final List<Declarations.Declared> registers = new ArrayList<>();

    /** No function can be given an agent here, since there is none to name. */
    private static final class NoAgent implements Registers {
        @Override
        public long get(Register register) {
            throw new IllegalStateException("the top of a rule has no agent");
        }

        @Override
        public void set(Register register, long value) {
            throw new IllegalStateException("the top of a rule has no agent");
        }
    }

    /** The {@code chosen} values replace the defaults of their settings. */
    public Constants(Outline outline, long agents, Map<String, Long> chosen) {
        this.outline = outline;
        this.agents = agents;
        this.chosen = chosen;
        define("n", agents);
        for (StatementContext statement : outline.tree.statement()) {
            if (statement instanceof DefinitionContext function) {
                functions.put(Syntax.name(function.name), function);
                values.remove(Syntax.name(function.name));
            } else if (statement instanceof LineContext line) {
                line.simples().simple().stream()
                        .filter(AssignmentContext.class::isInstance)
                        .map(AssignmentContext.class::cast)
                        .filter(assignment -> assignment.expressions().size() > 1)
                        .forEach(this::run);
            }
        }
    }

    private void run(AssignmentContext assignment) {
        machine.line = assignment.getStart().getLine();
        List<ExpressionsContext> sides = assignment.expressions();
        ExpressionsContext right = sides.get(sides.size() - 1);
        String name = Outline.nameOf(Assignments.targetsIn(sides.get(0)).get(0));
        Optional<CallContext> setting = Outline.settingIn(assignment);
        try {
            if (name.equals("registers")) {
                registers.addAll(Declarations.registersIn(right, this::number));
            } else if (setting.isPresent()) {
                long usual = number(setting.get().argument(0).expression());
                defaults.put(name, usual);
                define(name, chosen.getOrDefault(name, usual));
            } else if (assignment.AUGMENTED() != null) {
                define(
                        name,
                        Arithmetic.operator(assignment.AUGMENTED().getText().replace("=", ""))
                                .applyAsLong(number(sides.get(0)), number(right)));
            } else if (Declarations.NUMBERS.contains(name)
                    || Syntax.operand(right).flatMap(Syntax::textOf).isEmpty()) {
                assign(sides.subList(0, sides.size() - 1), right);
            }
        } catch (ArithmeticException failure) {
            throw machine.mistake(failure);
        }
    }

    private void assign(List<ExpressionsContext> sides, ExpressionsContext right) {
        Value value = compile(right);
        boolean isList = value.kind() == Value.Kind.LIST;
        long[] result = isList
                ? Expressions.asList(value, right).of(new Frame(machine, 0))
                : new long[] {Expressions.asNumber(value, right).of(new Frame(machine, 0))};
        for (ExpressionsContext side : sides) {
            List<String> names =
                    Assignments.targetsIn(side).stream().map(Outline::nameOf).toList();
            if (isList && !Assignments.unpacks(side)) {
                values.put(names.get(0), (Value.Wholes) frame -> result);
            } else {
                Assignments.requireLength(result, names.size());
                IntStream.range(0, result.length).forEach(index -> define(names.get(index), result[index]));
            }
        }
    }

    private void define(String name, long value) {
        values.put(name, (Value.Whole) frame -> value);
    }

    /** Helpers are compiled afresh, since the constants that they read may have changed. */
    private Value compile(ParserRuleContext expression) {
        Linker linker = new Linker(new Vocabulary(values, functions, List.of(), Optional.empty(), false));
        Value value = new Expressions(new Scope(linker, false)).value(expression);
        machine.spend((long) linker.tokensCompiled() + Syntax.sizeOf(expression));
        return value;
    }

    private long number(ParserRuleContext expression) {
        return Expressions.asNumber(compile(expression), expression).of(new Frame(machine, 0));
    }

    /** What a setting would be if it were not chosen. */
    public long defaultOf(String setting) {
        return Objects.requireNonNull(defaults.get(setting), setting);
    }

    /** One of the numbers that describe the rule. If the file leaves it out, its functions see the default. */
    long describing(String name, long usual, long min, long max) {
        values.putIfAbsent(name, (Value.Whole) frame -> usual);
        long value = values.get(name) instanceof Value.Whole number ? number.of(new Frame(machine, 0)) : min - 1;
        if (value < min || value > max) {
            throw new Mistake(
                    outline.lineOf(name),
                    name + " is out of range; make it a number from " + min + " to " + Words.number(max));
        }
        return value;
    }

    List<Declarations.Declared> registers() {
        return registers;
    }
}
