package org.clockwheel.experiment;

import java.util.OptionalLong;

/**
 * The outcome of one run of a sweep.
 *
 * @param agreement the share of honest agents that were right, or agreed, in the last round played
 */
public record Trial(int index, long seed, long rounds, OptionalLong stabilizedAt, double agreement) {}
