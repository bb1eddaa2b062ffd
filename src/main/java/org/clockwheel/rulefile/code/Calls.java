package org.clockwheel.rulefile.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.ArgumentContext;
import org.clockwheel.rulefile.syntax.RuleParser.CallContext;
import org.clockwheel.rulefile.syntax.RuleParser.DefinitionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionsContext;
import org.clockwheel.rulefile.syntax.RuleParser.MemberContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Words;

/** Compiles calls: of the file's own helpers, and of the few functions that every rule has. */
record Calls(Scope scope, Expressions expressions, Members members) {
    static final List<String> NAMES = List.of("maj", "lg", "bit", "min", "max", "abs", "sum", "len", "range");

    /** The three arguments of a range. */
    record Range(Value.Whole from, Value.Whole to, Value.Whole by) {}

    Value compile(CallContext call) {
        List<ExpressionContext> arguments = argumentsOf(call);
        if (call.arithmetic() instanceof MemberContext member) {
            return method(call, member, arguments);
        }
        String name = Syntax.nameOf(call.arithmetic())
                .filter(found -> !scope.hasValue(found))
                .orElseThrow(() -> Mistake.at(
                        call,
                        Words.quoted(call.arithmetic().getText())
                                + " is not a function here; rename it, or add the operator that is missing"));
        DefinitionContext helper = scope.vocabulary().functions().get(name);
        return helper == null ? builtIn(call, name, arguments) : helper(call, helper, arguments);
    }

    private static List<ExpressionContext> argumentsOf(CallContext call) {
        if (call.argument().stream().anyMatch(argument -> argument.NAME() != null)) {
            throw Mistake.at(call, "arguments go by their order here; remove the name and its =");
        }
        return call.argument().stream().map(ArgumentContext::expression).toList();
    }

    /** Going through a list costs a step for each of its values. */
    static Value.Wholes paidFor(Value.Wholes list) {
        return frame -> {
            long[] values = list.of(frame);
            frame.machine.spend(values.length);
            return values;
        };
    }

    private Value.Whole method(CallContext call, MemberContext member, List<ExpressionContext> arguments) {
        String name = member.NAME().getText();
        if (!name.equals("random") && !name.equals("count")) {
            throw Mistake.at(
                    call, "a rule has no method " + Words.quoted(name) + "; it has me.random(k) and pulled.count(v)");
        }
        Value.Whole argument = numbers(call, arguments, 1, name.equals("count") ? "pulled.count(v)" : "me.random(k)")
                .get(0);
        if (name.equals("random")) {
            return members.random(member, argument);
        }
        Value.Wholes list = paidFor(expressions.list(member.arithmetic()));
        return frame -> Arithmetic.count(list.of(frame), argument.of(frame));
    }

    private List<Value.Whole> numbers(CallContext call, List<ExpressionContext> arguments, int wanted, String form) {
        requireCount(call, arguments.size() == wanted, form);
        return arguments.stream().map(expressions::number).toList();
    }

    private static void requireCount(CallContext call, boolean right, String form) {
        if (!right) {
            throw Mistake.at(call, "this call has the wrong number of arguments; write " + form);
        }
    }

    private Value builtIn(CallContext call, String name, List<ExpressionContext> arguments) {
        return switch (name) {
            case "maj" -> majority(numbers(call, arguments, 3, "maj(a, b, c)"), arguments.get(0));
            case "lg" ->
                applied(Arithmetic::lg, numbers(call, arguments, 1, "lg(x)").get(0));
            case "abs" ->
                applied(Math::absExact, numbers(call, arguments, 1, "abs(x)").get(0));
            case "bit" -> bit(numbers(call, arguments, 2, "bit(v, i)"));
            case "min", "max" -> extreme(call, name, arguments);
            case "sum", "len" -> {
                requireCount(call, arguments.size() == 1, name + "(pulled)");
                Value.Wholes list = expressions.list(arguments.get(0));
                yield name.equals("len") ? (Value.Whole) frame -> list.of(frame).length : sum(paidFor(list));
            }
            case "range" -> listOf(range(call));
            default ->
                throw Mistake.at(
                        call,
                        "there is no function " + Words.quoted(name) + "; define it with def, or use one of "
                                + String.join(", ", NAMES));
        };
    }

    private static Value.Whole applied(LongUnaryOperator function, Value.Whole argument) {
        return frame -> function.applyAsLong(argument.of(frame));
    }

    private static Value.Whole bit(List<Value.Whole> arguments) {
        return frame -> Arithmetic.shiftRight(
                        arguments.get(0).of(frame), arguments.get(1).of(frame))
                & 1;
    }

    /** A vote on a register goes through the agent, so that the exchange can show it. */
    private Value.Whole majority(List<Value.Whole> arguments, ExpressionContext firstArgument) {
        Register own = scope.updates() ? members.plainRegister(firstArgument).orElse(null) : null;
        return frame -> {
            long mine = arguments.get(0).of(frame);
            long first = arguments.get(1).of(frame);
            long second = arguments.get(2).of(frame);
            Registers self = frame.machine.self;
            return own != null && self.get(own) == mine
                    ? self.majority(own, first, second)
                    : Bits.majority(mine, first, second);
        };
    }

    private static Value.Whole sum(Value.Wholes list) {
        return frame -> {
            long sum = 0;
            for (long value : list.of(frame)) {
                sum = Math.addExact(sum, value);
            }
            return sum;
        };
    }

    private Value.Whole extreme(CallContext call, String name, List<ExpressionContext> arguments) {
        requireCount(call, !arguments.isEmpty(), name + "(a, b) or " + name + "(pulled)");
        Value.Wholes list = arguments.size() == 1
                ? paidFor(expressions.list(arguments.get(0)))
                : Expressions.listOf(arguments.stream().map(expressions::number).toList());
        boolean largest = name.equals("max");
        return frame -> {
            long[] values = list.of(frame);
            Arithmetic.require(values.length > 0, "an empty list has no min or max; test its length first");
            long best = values[0];
            for (long value : values) {
                best = largest ? Math.max(best, value) : Math.min(best, value);
            }
            return best;
        };
    }

    /** The arguments, if this is a call of range. A loop takes its values one by one. */
    Optional<Range> rangeIn(ExpressionsContext expression) {
        return Syntax.operand(expression)
                .filter(CallContext.class::isInstance)
                .map(CallContext.class::cast)
                .filter(call -> call.arithmetic().getText().equals("range")
                        && !scope.hasValue("range")
                        && !scope.vocabulary().functions().containsKey("range"))
                .map(this::range);
    }

    private Range range(CallContext call) {
        List<Value.Whole> given =
                argumentsOf(call).stream().map(expressions::number).toList();
        requireCount(
                call,
                !given.isEmpty() && given.size() <= 3,
                "range(end), range(start, end) or range(start, end, step)");
        return given.size() == 1
                ? new Range(frame -> 0, given.get(0), frame -> 1)
                : new Range(given.get(0), given.get(1), given.size() == 3 ? given.get(2) : frame -> 1);
    }

    private static Value.Wholes listOf(Range range) {
        return frame -> {
            long from = range.from().of(frame);
            long to = range.to().of(frame);
            long by = range.by().of(frame);
            long length = Arithmetic.length(from, to, by);
            frame.machine.spend(length);
            return LongStream.range(0, length).map(index -> from + index * by).toArray();
        };
    }

    private Value helper(CallContext call, DefinitionContext definition, List<ExpressionContext> arguments) {
        List<Value> values = new ArrayList<>();
        for (ExpressionContext argument : arguments) {
            Value value = expressions.value(argument);
            values.add(value.kind() == Value.Kind.NOTHING ? Expressions.asNumber(value, argument) : value);
        }
        Routine routine = scope.linker()
                .routine(definition, values.stream().map(Value::kind).toList(), scope.updates(), call);
        scope.noteCall(routine);
        return switch (routine.returns()) {
            case NUMBER -> (Value.Whole) frame -> invoke(routine, values, frame).number;
            case LIST -> (Value.Wholes) frame -> invoke(routine, values, frame).list;
            default -> (Value.Effect) frame -> invoke(routine, values, frame);
        };
    }

    private static Frame invoke(Routine routine, List<Value> arguments, Frame caller) {
        Frame called = routine.newFrame(caller.machine);
        for (int slot = 0; slot < arguments.size(); slot++) {
            if (arguments.get(slot) instanceof Value.Whole number) {
                called.set(slot, number.of(caller));
            } else if (arguments.get(slot) instanceof Value.Wholes list) {
                called.set(slot, list.of(caller));
            }
        }
        int line = caller.machine.line;
        routine.run(called);
        caller.machine.line = line;
        return called;
    }
}
