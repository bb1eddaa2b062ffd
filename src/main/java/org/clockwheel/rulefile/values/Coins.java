package org.clockwheel.rulefile.values;

/** Registers that try both sides of every coin, and so need to know its bias. Then {@code random() < p} has two cases. */
public interface Coins {
    /** The chance is strictly between 0 and 1. */
    boolean toss(double chanceOfTrue);

    /** A whole number with no more values than this is drawn at once. A larger one is narrowed down by tosses. */
    default long mostDrawnAtOnce() {
        return 4096;
    }
}
