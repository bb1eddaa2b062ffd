package org.clockwheel.rulefile.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjLongConsumer;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.ArithmeticContext;
import org.clockwheel.rulefile.syntax.RuleParser.AssignmentContext;
import org.clockwheel.rulefile.syntax.RuleParser.ComparisonContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionsContext;
import org.clockwheel.rulefile.syntax.RuleParser.GroupContext;
import org.clockwheel.rulefile.syntax.RuleParser.MemberContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Words;

/** Compiles a line that assigns to variables or registers, or that is only an expression. */
record Assignments(Scope scope, Expressions expressions) {
    /** Works a value out, and leaves it in the frame. */
    static Value.Effect kept(Value value) {
        if (value instanceof Value.Whole number) {
            return frame -> frame.number = number.of(frame);
        }
        if (value instanceof Value.Wholes list) {
            return frame -> frame.list = list.of(frame);
        }
        return value instanceof Value.Effect effect ? effect : frame -> {};
    }

    Value.Effect compile(AssignmentContext assignment) {
        List<ExpressionsContext> sides = assignment.expressions();
        ExpressionsContext right = sides.get(sides.size() - 1);
        if (sides.size() == 1) {
            return bare(right);
        }
        if (assignment.AUGMENTED() != null) {
            Value.Whole old = expressions.number(sides.get(0));
            Value.Whole change = expressions.number(right);
            LongBinaryOperator operator =
                    Arithmetic.operator(assignment.AUGMENTED().getText().replace("=", ""));
            ObjLongConsumer<Frame> target = numberTarget(sides.get(0).expression(0));
            return frame -> target.accept(frame, operator.applyAsLong(old.of(frame), change.of(frame)));
        }
        Value value = expressions.value(right);
        List<Value.Effect> effects = new ArrayList<>(
                List.of(kept(value.kind() == Value.Kind.LIST ? value : Expressions.asNumber(value, right))));
        sides.subList(0, sides.size() - 1).forEach(side -> effects.add(store(side, value.kind())));
        Value.Effect[] inOrder = effects.toArray(Value.Effect[]::new);
        return frame -> {
            for (Value.Effect effect : inOrder) {
                effect.on(frame);
            }
        };
    }

    private Value.Effect bare(ExpressionsContext expression) {
        if (Syntax.operand(expression).flatMap(Syntax::textOf).isPresent()) {
            return frame -> {};
        }
        if (expression.expression(0) instanceof ComparisonContext chain
                && chain.comparator().size() == 1
                && chain.comparator(0).getText().equals("==")) {
            throw Mistake.at(expression, "== compares, and nothing uses the answer; write = to assign");
        }
        return kept(expressions.value(expression));
    }

    /** What one side of an assignment names, without any brackets round it. */
    static List<ExpressionContext> targetsIn(ExpressionsContext side) {
        return unbracketed(side).expression();
    }

    private static ExpressionsContext unbracketed(ExpressionsContext side) {
        return Syntax.operand(side)
                .filter(GroupContext.class::isInstance)
                .map(group -> ((GroupContext) group).expressions())
                .map(Assignments::unbracketed)
                .orElse(side);
    }

    static boolean unpacks(ExpressionsContext side) {
        return !unbracketed(side).commas.isEmpty();
    }

    /** Stores the value that is in the frame. */
    private Value.Effect store(ExpressionsContext side, Value.Kind kind) {
        List<ExpressionContext> targets = targetsIn(side);
        if (unpacks(side)) {
            if (kind != Value.Kind.LIST) {
                throw Mistake.at(side, "one number cannot be unpacked; give as many values as there are names");
            }
            List<ObjLongConsumer<Frame>> places =
                    targets.stream().map(this::numberTarget).toList();
            return frame -> {
                requireLength(frame.list, places.size());
                for (int index = 0; index < places.size(); index++) {
                    places.get(index).accept(frame, frame.list[index]);
                }
            };
        }
        if (kind == Value.Kind.LIST) {
            int slot = scope.assign(
                    Syntax.operand(targets.get(0))
                            .flatMap(Syntax::nameOf)
                            .orElseThrow(
                                    () -> Mistake.at(
                                            side,
                                            "a register holds one number, and this is a list; take one of its values, as in pulled[0]")),
                    kind,
                    side);
            return frame -> frame.set(slot, frame.list);
        }
        ObjLongConsumer<Frame> place = numberTarget(targets.get(0));
        return frame -> place.accept(frame, frame.number);
    }

    static void requireLength(long[] values, int names) {
        if (values.length != names) {
            throw new UndefinedOperation(Words.count(values.length, "value") + " cannot be unpacked into "
                    + Words.count(names, "name") + "; make them match");
        }
    }

    private ObjLongConsumer<Frame> numberTarget(ExpressionContext target) {
        Optional<ArithmeticContext> operand = Syntax.operand(target);
        if (operand.orElse(null) instanceof MemberContext member) {
            return expressions.members().writer(member);
        }
        int slot = scope.assign(
                operand.flatMap(Syntax::nameOf)
                        .orElseThrow(() -> Mistake.at(
                                target,
                                "only a variable or a register can be assigned to; write one such as count or me.x")),
                Value.Kind.NUMBER,
                target);
        return (frame, value) -> frame.set(slot, value);
    }
}
