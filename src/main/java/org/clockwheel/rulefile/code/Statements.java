package org.clockwheel.rulefile.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.AssignmentContext;
import org.clockwheel.rulefile.syntax.RuleParser.BlockContext;
import org.clockwheel.rulefile.syntax.RuleParser.BranchContext;
import org.clockwheel.rulefile.syntax.RuleParser.ExpressionContext;
import org.clockwheel.rulefile.syntax.RuleParser.LineContext;
import org.clockwheel.rulefile.syntax.RuleParser.LoopContext;
import org.clockwheel.rulefile.syntax.RuleParser.ReturnContext;
import org.clockwheel.rulefile.syntax.RuleParser.SimpleContext;
import org.clockwheel.rulefile.syntax.RuleParser.SimplesContext;
import org.clockwheel.rulefile.syntax.RuleParser.StatementContext;
import org.clockwheel.rulefile.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Compiles the statements of a function. Each pays a step for every name, number and sign in it. */
final class Statements {
    /** Where control goes after a statement. */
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
            Value.Effect effect = new Assignments(scope, expressions).compile(assignment);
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
        Value.Effect keep = Assignments.kept(value);
        return frame -> {
            keep.on(frame);
            return Flow.RETURN;
        };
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
