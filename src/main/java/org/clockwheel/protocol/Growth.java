package org.clockwheel.protocol;

import org.clockwheel.text.Words;

/** A bound of the form log n · logᵏ T, without its constant and the log log factors that Õ hides. */
public record Growth(int powerOfLogT) {
    static final Growth LOG_N = new Growth(0);

    public double at(double agents, double modulus) {
        return Math.log(agents) * Math.pow(Math.log(modulus), powerOfLogT);
    }

    @Override
    public String toString() {
        return "log n"
                + (powerOfLogT == 0 ? "" : " · log" + (powerOfLogT == 1 ? "" : Words.superscript(powerOfLogT)) + " T");
    }
}
