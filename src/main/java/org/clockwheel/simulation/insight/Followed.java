package org.clockwheel.simulation.insight;

import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Register;

/**
 * The agent that the user follows, beside the crowd.
 *
 * @param holdings its counters from the fastest, and then the registers of a rule that has no counter
 * @param coming its next round, with the messages that really cross
 * @param turn the vote to show: the one that has just changed its standing, or else its next on a counter that is off
 * @param life its standing from the first round that is known
 */
public record Followed(
        int agent,
        List<Holding> holdings,
        long output,
        long wantedOutput,
        Encounter coming,
        Optional<Encounter> turn,
        List<Stretch> life,
        List<Long> struckAt) {
    /**
     * Its value of a register and the crowd's commonest, without the bits that the output ignores.
     *
     * @param layer the counter that it is, or −1
     * @param ignored what those other bits add to the register's value
     */
    public record Holding(Register register, int layer, long range, long own, long crowd, long ignored) {
        public boolean differs() {
            return own != crowd;
        }
    }

    /** Rounds in which it was with the crowd on every counter and had the right output, or in which it was not. */
    public record Stretch(long first, long last, boolean right) {}

    public boolean isRight() {
        return output == wantedOutput
                && holdings.stream().noneMatch(holding -> holding.layer() >= 0 && holding.differs());
    }
}
