package org.clockwheel.check;

import java.util.Optional;

/** What came of the exact method: a finding, or why the rule is beyond it. */
public sealed interface Solution {
    default Optional<Finding> finding() {
        return this instanceof Solved solved ? Optional.of(solved.proof()) : Optional.empty();
    }

    /** The method's answer. */
    record Solved(Finding proof) implements Solution {}

    /** Why there is none. */
    enum TooLarge implements Solution {
        CONFIGURATIONS,
        MESSAGES,
        DRAWS,
        WORK
    }
}
