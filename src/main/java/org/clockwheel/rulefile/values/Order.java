package org.clockwheel.rulefile.values;

import java.util.Arrays;

/** Compares values as Python does, and pays for each part of them that it looks at. */
public final class Order {
    private Order() {}

    public static boolean equal(Evaluation call, Object left, Object right) {
        if (Values.isNumber(left) && Values.isNumber(right)) {
            return compareNumbers(left, right) == 0;
        }
        if (left instanceof Container one && right instanceof Container other) {
            call.descend(Evaluation.DATA_DEPTH);
            boolean same = haveSameContents(call, one, other);
            call.ascend(Evaluation.DATA_DEPTH);
            return same;
        }
        call.spend(left instanceof String text ? text.length() : 0);
        UndefinedOperation.require(
                !(left instanceof Callable && right instanceof Callable),
                "functions cannot be compared; call them, with brackets");
        return left.equals(right);
    }

    private static boolean haveSameContents(Evaluation call, Container left, Container right) {
        UndefinedOperation.require(
                !(left instanceof Dict.View || right instanceof Dict.View),
                "a dict's keys, values or items cannot be compared as they are; put sorted(…) round them");
        if (left instanceof Dict one && right instanceof Dict other) {
            return one.hasSameEntries(call, other);
        }
        if (!left.kind().equals(right.kind()) || left.size() != right.size()) {
            return false;
        }
        if (left instanceof ValueSet set) {
            return set.isWithin(call, (ValueSet) right);
        }
        return firstDifference(call, left, right) == left.size();
    }

    private static long firstDifference(Evaluation call, Container left, Container right) {
        Walk one = left.walk(call);
        Walk other = right.walk(call);
        for (long index = 0; ; index++) {
            call.spend(1);
            Object mine = one.next();
            Object theirs = other.next();
            if (mine == null || theirs == null || !equal(call, mine, theirs)) {
                return index;
            }
        }
    }

    /** Negative if the left one is less, and positive if it is greater. */
    public static int compare(Evaluation call, Object left, Object right) {
        if (Values.isNumber(left) && Values.isNumber(right)) {
            return compareNumbers(left, right);
        }
        if (left instanceof Sequence one && right instanceof Sequence other && one.isTuple() == other.isTuple()) {
            call.descend(Evaluation.DATA_DEPTH);
            int index = (int) firstDifference(call, one, other);
            int order = index < Math.min(one.size(), other.size())
                    ? compare(call, one.get(index), other.get(index))
                    : Long.compare(one.size(), other.size());
            call.ascend(Evaluation.DATA_DEPTH);
            return order;
        }
        if (left instanceof String one && right instanceof String other) {
            call.spend((long) one.length() + other.length());
            return Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray());
        }
        if (left instanceof ValueSet && right instanceof ValueSet) {
            throw new UndefinedOperation("a rule does not order sets; for a subset, test whether a - b is empty");
        }
        throw new UndefinedOperation(Values.kindOf(left) + " and " + Values.kindOf(right)
                + " have no order; compare numbers, such as pulled[0] or len(pulled)");
    }

    static int compareNumbers(Object left, Object right) {
        if (left instanceof Drawn drawn) {
            return drawn.compareWith(right);
        }
        if (right instanceof Drawn drawn) {
            return -drawn.compareWith(left);
        }
        if (Values.isWhole(left)) {
            return Values.isWhole(right)
                    ? Long.compare(Values.whole(left), Values.whole(right))
                    : -compareNumbers(right, left);
        }
        double one = Values.real(left);
        double other = Values.real(right);
        if (one != other) {
            return one < other ? -1 : 1;
        }
        // A large whole number may only have been rounded to this float.
        return Values.isWhole(right) ? one >= 0x1p63 ? 1 : Long.compare((long) one, Values.whole(right)) : 0;
    }

    /** Python's {@code in}. */
    public static boolean isIn(Evaluation call, Object wanted, Object values) {
        if (values instanceof String text) {
            return Texts.count(call, text, Values.text(wanted)) > 0;
        }
        return values instanceof Container container
                ? container.contains(call, wanted)
                : isAmong(call, wanted, Values.walk(call, values));
    }

    static boolean isAmong(Evaluation call, Object wanted, Walk walk) {
        for (Object value = walk.next(); value != null; value = walk.next()) {
            call.spend(1);
            if (equal(call, value, wanted)) {
                return true;
            }
        }
        return false;
    }
}
