package org.clockwheel.experiment;

/** What a sweep's chart shows of each point. */
public enum Measure {
    ROUNDS("Rounds to stabilize", "median, with a band from the 10 % to the 90 % quantile"),
    SUCCESS("Trials that stabilized", "share, with a 95 % Wilson interval"),
    AGREEMENT("Agreement in the last round", "median, with a band from the 10 % to the 90 % quantile");

    private final String label;
    private final String band;

    Measure(String label, String band) {
        this.label = label;
        this.band = band;
    }

    public String label() {
        return label;
    }

    /** What the line and its band mean. */
    public String band() {
        return band;
    }

    /** The sample must have a trial. */
    public Sample.Estimate of(Sample sample) {
        return switch (this) {
            case ROUNDS -> sample.rounds();
            case SUCCESS -> sample.success();
            case AGREEMENT -> sample.agreement();
        };
    }
}
