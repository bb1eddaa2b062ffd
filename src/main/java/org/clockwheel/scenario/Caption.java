package org.clockwheel.scenario;

import java.util.Optional;
import org.clockwheel.simulation.live.Pace;

/**
 * Words that appear when a run reaches a round.
 *
 * @param pause whether playing stops there
 * @param pace the pace from there on, if it changes
 */
public record Caption(long round, String text, boolean pause, Optional<Pace> pace) {}
