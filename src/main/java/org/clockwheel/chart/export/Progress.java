package org.clockwheel.chart.export;

/** Hears how far a long job has come. It cancels the job by throwing {@link CancellationException}. */
@FunctionalInterface
public interface Progress {

    /** The share that is done, from 0 to 1. */
    void report(double done);
}
