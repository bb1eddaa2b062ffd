package org.clockwheel.rulefile.code;

/** An operation that has no result, with the cause and the fix in the user's words. Any other arithmetic failure is an overflow. */
final class UndefinedOperation extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    private final String problem;

    UndefinedOperation(String problem) {
        super(problem);
        this.problem = problem;
    }

    String problem() {
        return problem;
    }
}
