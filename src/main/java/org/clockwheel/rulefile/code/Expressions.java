package org.clockwheel.rulefile.code;

import java.util.List;
import java.util.function.LongBinaryOperator;
import org.antlr.v4.runtime.ParserRuleContext;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.ArithmeticContext;
import org.clockwheel.rulefile.syntax.RuleParser.BinaryContext;
import org.clockwheel.rulefile.syntax.RuleParser.CallContext;
import org.clockwheel.rulefile.syntax.RuleParser.ChoiceContext;
import org.clockwheel.rulefile.syntax.RuleParser.ComparatorContext;
import org.clockwheel.rulefile.syntax.RuleParser.ComparisonContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionsContext;
import org.clockwheel.rulefile.syntax.RuleParser.GroupContext;
import org.clockwheel.rulefile.syntax.RuleParser.ListContext;
import org.clockwheel.rulefile.syntax.RuleParser.LogicContext;
import org.clockwheel.rulefile.syntax.RuleParser.MemberContext;
import org.clockwheel.rulefile.syntax.RuleParser.NameContext;
import org.clockwheel.rulefile.syntax.RuleParser.NegationContext;
import org.clockwheel.rulefile.syntax.RuleParser.NumberContext;
import org.clockwheel.rulefile.syntax.RuleParser.SubscriptContext;
import org.clockwheel.rulefile.syntax.RuleParser.TruthContext;
import org.clockwheel.rulefile.syntax.RuleParser.UnaryContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** Compiles expressions. Operands are worked out from left to right, and only as far as Python would. */
final class Expressions {
    static final int MOST_DEPTH = 100;

    private final Scope scope;
    private final Calls calls;
    private final Members members;
    private int depth;

    Expressions(Scope scope) {
        this.scope = scope;
        members = new Members(scope, this);
        calls = new Calls(scope, this, members);
    }

    Members members() {
        return members;
    }

    Calls calls() {
        return calls;
    }

    Value.Whole number(ParserRuleContext expression) {
        return asNumber(value(expression), expression);
    }

    Value.Wholes list(ParserRuleContext expression) {
        return asList(value(expression), expression);
    }

    static Value.Whole asNumber(Value value, ParserRuleContext place) {
        if (value instanceof Value.Whole number) {
            return number;
        }
        String fix = switch (value.kind()) {
            case LIST -> "take one of its values, as in pulled[0], or their sum";
            case AGENT -> "read one of its registers, as in me.x";
            default -> "add a return to that function";
        };
        throw Mistake.at(
                place,
                "a number is needed here, and " + Words.quoted(place.getText()) + " is " + value.kind().words + "; "
                        + fix);
    }

    static Value.Wholes asList(Value value, ParserRuleContext place) {
        if (value instanceof Value.Wholes list) {
            return list;
        }
        throw Mistake.at(
                place,
                "a list is needed here, and " + Words.quoted(place.getText()) + " is " + value.kind().words
                        + "; use pulled, a slice of it, or range(…)");
    }

    Value value(ParserRuleContext expression) {
        if (++depth > MOST_DEPTH) {
            throw Mistake.at(
                    expression,
                    "this expression is more than " + MOST_DEPTH + " operations deep; give a part of it a name");
        }
        Value value;
        if (expression instanceof ExpressionsContext several) {
            value = several.commas.isEmpty() ? value(several.expression(0)) : tuple(several);
        } else {
            value = expression instanceof ArithmeticContext operand ? operand(operand) : logic(expression);
        }
        depth--;
        return value;
    }

    private Value logic(ParserRuleContext expression) {
        if (expression instanceof NegationContext negation) {
            Value.Whole operand = number(negation.expression());
            return (Value.Whole) frame -> Arithmetic.truth(operand.of(frame) == 0);
        }
        if (expression instanceof LogicContext logic) {
            Value.Whole left = number(logic.expression(0));
            Value.Whole right = number(logic.expression(1));
            boolean isOr = logic.operator.getText().equals("or");
            return (Value.Whole) frame -> {
                long first = left.of(frame);
                return (first != 0) == isOr ? first : right.of(frame);
            };
        }
        return expression instanceof ChoiceContext choice ? choice(choice) : comparison((ComparisonContext) expression);
    }

    private Value choice(ChoiceContext choice) {
        if (choice.expression(1) instanceof ChoiceContext) {
            throw Mistake.at(choice, "Python cannot read a choice as the condition of another; put brackets round it");
        }
        Value.Whole test = number(choice.expression(1));
        Value ifTrue = value(choice.expression(0));
        if (ifTrue instanceof Value.Wholes list) {
            Value.Wholes otherwise = list(choice.expression(2));
            return (Value.Wholes) frame -> (test.of(frame) != 0 ? list : otherwise).of(frame);
        }
        Value.Whole number = asNumber(ifTrue, choice.expression(0));
        Value.Whole otherwise = number(choice.expression(2));
        return (Value.Whole) frame -> (test.of(frame) != 0 ? number : otherwise).of(frame);
    }

    private Value comparison(ComparisonContext chain) {
        List<String> signs =
                chain.comparator().stream().map(ComparatorContext::getText).toList();
        if (signs.isEmpty()) {
            return value(chain.arithmetic(0));
        }
        if (signs.stream().anyMatch(sign -> sign.endsWith("in"))) {
            return membership(chain, signs);
        }
        Value.Whole[] operands = chain.arithmetic().stream().map(this::number).toArray(Value.Whole[]::new);
        LongBinaryOperator[] tests = signs.stream().map(Arithmetic::operator).toArray(LongBinaryOperator[]::new);
        return (Value.Whole) frame -> {
            long left = operands[0].of(frame);
            for (int index = 0; index < tests.length; index++) {
                long right = operands[index + 1].of(frame);
                if (tests[index].applyAsLong(left, right) == 0) {
                    return 0;
                }
                left = right;
            }
            return 1;
        };
    }

    private Value.Whole membership(ComparisonContext chain, List<String> signs) {
        if (signs.size() > 1) {
            throw Mistake.at(chain, "in cannot be part of a chain of comparisons; join them with and");
        }
        Value.Whole wanted = number(chain.arithmetic(0));
        Value.Wholes list = Calls.paidFor(list(chain.arithmetic(1)));
        boolean present = signs.get(0).equals("in");
        return frame -> {
            long value = wanted.of(frame);
            return Arithmetic.truth((Arithmetic.count(list.of(frame), value) > 0) == present);
        };
    }

    private Value operand(ArithmeticContext operand) {
        if (operand instanceof NumberContext || operand instanceof TruthContext) {
            long constant = operand instanceof TruthContext
                    ? Arithmetic.truth(operand.getText().equals("True"))
                    : Syntax.number(operand.getStart());
            return (Value.Whole) frame -> constant;
        }
        if (operand instanceof NameContext) {
            return scope.read(Syntax.name(operand.getStart()), operand);
        }
        if (operand instanceof BinaryContext binary) {
            Value.Whole left = number(binary.arithmetic(0));
            Value.Whole right = number(binary.arithmetic(1));
            LongBinaryOperator operator = Arithmetic.operator(binary.operator.getText());
            return (Value.Whole) frame -> operator.applyAsLong(left.of(frame), right.of(frame));
        }
        if (operand instanceof UnaryContext unary) {
            return unary(unary.operator.getText(), number(unary.arithmetic()));
        }
        return bracketed(operand);
    }

    private static Value.Whole unary(String sign, Value.Whole operand) {
        return switch (sign) {
            case "-" -> frame -> Math.negateExact(operand.of(frame));
            case "~" -> frame -> ~operand.of(frame);
            default -> operand;
        };
    }

    private Value bracketed(ArithmeticContext operand) {
        if (operand instanceof GroupContext group) {
            return group.expressions() == null ? tuple(null) : value(group.expressions());
        }
        if (operand instanceof ListContext list) {
            return tuple(list.expressions());
        }
        if (operand instanceof MemberContext member) {
            return members.read(member);
        }
        if (operand instanceof CallContext call) {
            return calls.compile(call);
        }
        if (operand instanceof SubscriptContext subscript) {
            return subscript.colon == null ? element(subscript) : slice(subscript);
        }
        throw Mistake.at(
                operand,
                "a rule computes with whole numbers only; texts and dicts belong in goal, registers and setting(…)");
    }

    private Value.Wholes tuple(@Nullable ExpressionsContext items) {
        return listOf(
                items == null
                        ? List.of()
                        : items.expression().stream().map(this::number).toList());
    }

    static Value.Wholes listOf(List<Value.Whole> items) {
        return frame -> {
            long[] values = new long[items.size()];
            for (int index = 0; index < values.length; index++) {
                values[index] = items.get(index).of(frame);
            }
            return values;
        };
    }

    private Value.Whole element(SubscriptContext subscript) {
        if (subscript.from == null) {
            throw Mistake.at(subscript, "the brackets are empty; put a place between them, such as 0");
        }
        Value.Wholes list = list(subscript.arithmetic());
        Value.Whole index = number(subscript.from);
        return frame -> Arithmetic.element(list.of(frame), index.of(frame));
    }

    private Value.Wholes slice(SubscriptContext subscript) {
        Value.Wholes whole = list(subscript.arithmetic());
        Value.Whole from = subscript.from == null ? null : number(subscript.from);
        Value.Whole to = subscript.to == null ? null : number(subscript.to);
        Value.Whole by = subscript.by == null ? frame -> 1 : number(subscript.by);
        return frame -> {
            long[] list = whole.of(frame);
            long first = from == null ? 0 : from.of(frame);
            long end = to == null ? 0 : to.of(frame);
            long step = by.of(frame);
            first = Arithmetic.bound(from != null ? first : step > 0 ? 0 : Long.MAX_VALUE, list.length, step);
            end = Arithmetic.bound(to != null ? end : step > 0 ? Long.MAX_VALUE : Long.MIN_VALUE, list.length, step);
            long[] part = new long[(int) Arithmetic.length(first, end, step)];
            frame.machine.spend(part.length);
            for (int index = 0; index < part.length; index++) {
                part[index] = list[(int) (first + index * step)];
            }
            return part;
        };
    }
}
