package org.clockwheel.rulefile.code;

import java.util.stream.Stream;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.rulefile.syntax.RuleParser.ComparatorContext;
import org.clockwheel.rulefile.syntax.RuleParser.ComparisonContext;
import org.clockwheel.rulefile.syntax.RuleParser.ConstantContext;
import org.clockwheel.rulefile.values.Order;
import org.clockwheel.rulefile.values.UndefinedOperation;
import org.clockwheel.rulefile.values.Values;

/** Compiles a chain of comparisons, which stops at the first that fails. */
final class Comparisons {
    private enum Test {
        LESS("<"),
        GREATER(">"),
        AT_MOST("<="),
        AT_LEAST(">="),
        EQUAL("=="),
        UNEQUAL("!="),
        IN("in"),
        NOT_IN("notin"),
        IS("is"),
        IS_NOT("isnot");

        private final String sign;

        Test(String sign) {
            this.sign = sign;
        }

        static Test of(ComparatorContext written) {
            return Stream.of(values())
                    .filter(test -> test.sign.equals(written.getText()))
                    .findFirst()
                    .orElseThrow();
        }

        boolean holds(Machine machine, Object left, Object right) {
            return switch (this) {
                case LESS -> order(machine, left, right) < 0;
                case GREATER -> order(machine, left, right) > 0;
                case AT_MOST -> order(machine, left, right) <= 0;
                case AT_LEAST -> order(machine, left, right) >= 0;
                case EQUAL -> equal(machine, left, right);
                case UNEQUAL -> !equal(machine, left, right);
                case IN -> Order.isIn(machine, left, right);
                case NOT_IN -> !Order.isIn(machine, left, right);
                case IS -> isSame(left, right);
                case IS_NOT -> !isSame(left, right);
            };
        }
    }

    private Comparisons() {}

    /** Python would keep True in a register or a message, where this keeps 1. So for a 1, the answer is not known. */
    private static boolean isSame(Object left, Object right) {
        if (right instanceof Boolean truth
                && !(left instanceof Boolean)
                && Values.isWhole(left)
                && Values.whole(left) == Values.whole(right)) {
            throw new UndefinedOperation(
                    truth
                            ? "registers and messages hold 1 for True, so \"is True\" cannot tell; write == 1"
                            : "registers and messages hold 0 for False, so \"is False\" cannot tell; write == 0");
        }
        return right.equals(left);
    }

    private static int order(Machine machine, Object left, Object right) {
        return left instanceof Long a && right instanceof Long b
                ? Long.compare(a, b)
                : Order.compare(machine, left, right);
    }

    private static boolean equal(Machine machine, Object left, Object right) {
        return (left instanceof Long a && right instanceof Long b)
                ? a.longValue() == b
                : Order.equal(machine, left, right);
    }

    static Code compile(ComparisonContext chain, Expressions expressions) {
        Test[] tests = chain.comparator().stream().map(Test::of).toArray(Test[]::new);
        for (int index = 0; index < tests.length; index++) {
            if ((tests[index] == Test.IS || tests[index] == Test.IS_NOT)
                    && !(chain.arithmetic(index + 1) instanceof ConstantContext)) {
                throw Mistake.at(chain, "is only tests for None, True or False here; compare with == or !=");
            }
        }
        Code[] operands = chain.arithmetic().stream().map(expressions::compile).toArray(Code[]::new);
        if (tests.length == 1) {
            Test test = tests[0];
            Code left = operands[0];
            Code right = operands[1];
            return frame -> test.holds(frame.machine, left.of(frame), right.of(frame));
        }
        return frame -> {
            Object left = operands[0].of(frame);
            for (int index = 0; index < tests.length; index++) {
                Object right = operands[index + 1].of(frame);
                if (!tests[index].holds(frame.machine, left, right)) {
                    return false;
                }
                left = right;
            }
            return true;
        };
    }
}
