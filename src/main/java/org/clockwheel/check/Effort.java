package org.clockwheel.check;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Counts work against a budget. Counting work and not seconds lets a seed repeat a check on any machine. */
final class Effort {
    /** The work does not fit its budget, or the memory. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final double budget;
    private final DoubleConsumer progress;
    private final BooleanSupplier cancelled;
    private final AtomicLong spent = new AtomicLong();

    Effort(double budget, DoubleConsumer progress, BooleanSupplier cancelled) {
        this.budget = budget;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /** Any thread may call it. */
    void spend(long work) {
        stopIfCancelled();
        spent.addAndGet(work);
        progress.accept(Math.min(1, shareUsed()));
    }

    /** As {@link #spend}, for work that is worth nothing unless it is finished. */
    void spendOrGiveUp(long work) {
        spend(work);
        if (shareUsed() > 1) {
            throw new Exhausted();
        }
    }

    void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    double shareUsed() {
        return (double) spent.get() / budget;
    }

    /** A budget of its own, for a side task that shows no progress. */
    Effort aside(double smallerBudget) {
        return new Effort(smallerBudget, share -> {}, cancelled);
    }
}
