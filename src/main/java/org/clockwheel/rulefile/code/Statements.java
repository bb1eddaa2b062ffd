package org.clockwheel.rulefile.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.ArithmeticContext;
import org.clockwheel.rulefile.syntax.RuleParser.AssignmentContext;
import org.clockwheel.rulefile.syntax.RuleParser.BlockContext;
import org.clockwheel.rulefile.syntax.RuleParser.BranchContext;
import org.clockwheel.rulefile.syntax.RuleParser.ComparisonContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionsContext;
import org.clockwheel.rulefile.syntax.RuleParser.GroupContext;
import org.clockwheel.rulefile.syntax.RuleParser.LineContext;
import org.clockwheel.rulefile.syntax.RuleParser.LoopContext;
import org.clockwheel.rulefile.syntax.RuleParser.MemberContext;
import org.clockwheel.rulefile.syntax.RuleParser.ReturnContext;
import org.clockwheel.rulefile.syntax.RuleParser.SimpleContext;
import org.clockwheel.rulefile.syntax.RuleParser.SimplesContext;
import org.clockwheel.rulefile.syntax.RuleParser.StatementContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** Compiles the statements of a function. Each pays a step for every name, number and sign in it. */
final class Statements {
    /** What comes after a statement. */
    enum Flow {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN
    }

    /** A compiled statement. */
    @FunctionalInterface
    interface Step {
        Flow run(Frame frame);
    }

    private final Scope scope;
    private final Expressions expressions;
    private int loops;

    Statements(Scope scope) {
        this.scope = scope;
        expressions = new Expressions(scope);
    }

    Step block(BlockContext block) {
        return block.simples() == null
                ? sequence(block.statement().stream().map(this::statement))
                : simples(block.simples());
    }

    private static Step sequence(Stream<Step> statements) {
        Step[] steps = statements.toArray(Step[]::new);
        return steps.length == 1
                ? steps[0]
                : frame -> {
                    Flow flow = Flow.NEXT;
                    for (int index = 0; index < steps.length && flow == Flow.NEXT; index++) {
                        flow = steps[index].run(frame);
                    }
                    return flow;
                };
    }

    private Step statement(StatementContext statement) {
        if (statement instanceof LineContext line) {
            return simples(line.simples());
        }
        if (statement instanceof BranchContext branch) {
            return branch(branch);
        }
        if (statement instanceof LoopContext loop) {
            return loop(loop);
        }
        throw Mistake.at(statement, "this def is inside another; move it to the left margin");
    }

    private Step simples(SimplesContext line) {
        return sequence(line.simple().stream().map(simple -> counted(simple, simple(simple))));
    }

    private static Step counted(ParserRuleContext place, Step step) {
        int line = place.getStart().getLine();
        int size = Syntax.sizeOf(place);
        return frame -> {
            frame.machine.enter(line, size);
            return step.run(frame);
        };
    }

    private Step simple(SimpleContext simple) {
        if (simple instanceof ReturnContext statement) {
            return returning(statement);
        }
        if (simple instanceof AssignmentContext assignment) {
            Value.Effect effect = assignment(assignment);
            return frame -> {
                effect.on(frame);
                return Flow.NEXT;
            };
        }
        Flow flow = simple.getText().equals("pass")
                ? Flow.NEXT
                : simple.getText().equals("break") ? Flow.BREAK : Flow.CONTINUE;
        if (flow != Flow.NEXT && loops == 0) {
            throw Mistake.at(simple, simple.getText() + " is outside any loop; use return");
        }
        return frame -> flow;
    }

    private Step returning(ReturnContext statement) {
        Value value = statement.expressions() == null
                ? (Value.Effect) frame -> {}
                : expressions.value(statement.expressions());
        scope.noteReturn(value.kind(), statement);
        Value.Effect keep = kept(value);
        return frame -> {
            keep.on(frame);
            return Flow.RETURN;
        };
    }

    /** Works a value out, and leaves it in the frame. */
    private static Value.Effect kept(Value value) {
        if (value instanceof Value.Whole number) {
            return frame -> frame.number = number.of(frame);
        }
        if (value instanceof Value.Wholes list) {
            return frame -> frame.list = list.of(frame);
        }
        return value instanceof Value.Effect effect ? effect : frame -> {};
    }

    private Value.Effect assignment(AssignmentContext assignment) {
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
                .map(Statements::unbracketed)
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
            throw new ArithmeticException(Words.count(values.length, "value") + " cannot be unpacked into "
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

    /** One condition with its block. An else has the condition that always holds. */
    private record Clause(int line, int size, Value.Whole test, Step body) {}

    private Clause clause(ParserRuleContext clause, @Nullable ExpressionContext test, BlockContext body) {
        return new Clause(
                clause.getStart().getLine(),
                test == null ? 1 : Syntax.sizeOf(test),
                test == null ? frame -> 1 : expressions.number(test),
                block(body));
    }

    private Step branch(BranchContext branch) {
        List<Clause> all = new ArrayList<>(List.of(
                clause(branch, branch.ifClause().expression(), branch.ifClause().block())));
        branch.elifClause().forEach(elif -> all.add(clause(elif, elif.expression(), elif.block())));
        if (branch.elseClause() != null) {
            all.add(clause(branch.elseClause(), null, branch.elseClause().block()));
        }
        Clause[] clauses = all.toArray(Clause[]::new);
        return frame -> {
            for (Clause clause : clauses) {
                frame.machine.enter(clause.line(), clause.size());
                if (clause.test().of(frame) != 0) {
                    return clause.body().run(frame);
                }
            }
            return Flow.NEXT;
        };
    }

    private Step loop(LoopContext loop) {
        Calls.Range range = expressions.calls().rangeIn(loop.expressions()).orElse(null);
        Value.Wholes list = range == null ? expressions.list(loop.expressions()) : frame -> new long[0];
        int slot = scope.assign(Syntax.name(loop.NAME().getSymbol()), Value.Kind.NUMBER, loop);
        loops++;
        Step body = block(loop.block());
        loops--;
        return counted(loop.expressions(), frame -> {
            if (range == null) {
                long[] values = list.of(frame);
                return repeat(frame, slot, values.length, index -> values[(int) index], body);
            }
            long from = range.from().of(frame);
            long to = range.to().of(frame);
            long by = range.by().of(frame);
            return repeat(frame, slot, Arithmetic.length(from, to, by), index -> from + index * by, body);
        });
    }

    private static Flow repeat(Frame frame, int slot, long times, LongUnaryOperator valueAt, Step body) {
        for (long index = 0; index < times; index++) {
            frame.set(slot, valueAt.applyAsLong(index));
            Flow flow = body.run(frame);
            if (flow == Flow.BREAK || flow == Flow.RETURN) {
                return flow == Flow.RETURN ? flow : Flow.NEXT;
            }
        }
        return Flow.NEXT;
    }
}
