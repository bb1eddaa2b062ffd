package org.clockwheel.protocol.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.Spreading;
import org.clockwheel.text.Words;

/**
 * Estimates the share of Phase-Spread's periods that leave someone wrong. That happens in two ways: the sources' ratio
 * drifts as agents copy it at random, and a poll misleads. A larger γ_phase only cures the second.
 */
final class PollRisk {
    static final long LARGEST_GAMMA = 100_000;

    /** The caveat appears above this risk. Its advice aims at half of it, since the estimate is rough. */
    private static final double ACCEPTED = 0.1;

    private static final double WIDEST_DEVIATION = 4;
    private static final double DEVIATION_STEP = 0.1;

    private record Answer(long agents, long gamma, Sources sources, Optional<String> caveat) {}

    /** The window asks the same question for every picture. */
    private static volatile Answer latest = new Answer(0, 0, Sources.NONE, Optional.empty());

    private PollRisk() {}

    static Optional<String> caveat(long agents, long gamma, Sources sources) {
        Answer known = latest;
        if (known.agents() != agents
                || known.gamma() != gamma
                || !known.sources().equals(sources)) {
            known = new Answer(agents, gamma, sources, advice(agents, gamma, sources));
            latest = known;
        }
        return known.caveat();
    }

    private static Optional<String> advice(long agents, long gamma, Sources sources) {
        if (risk(agents, gamma, sources) <= ACCEPTED) {
            return Optional.empty();
        }
        String split = "sources split " + Words.number(sources.ones()) + " : " + Words.number(sources.zeros());
        double least = risk(agents, LARGEST_GAMMA, sources);
        if (least > ACCEPTED) {
            return Optional.of("the ratio of " + split + " drifts as it spreads, so at least " + Words.percent(least)
                    + " of periods fail with any γ_phase; use a clearer majority, or more agents");
        }
        double wanted = Math.max(ACCEPTED / 2, (least + ACCEPTED) / 2);
        long enough = gamma;
        while (enough < LARGEST_GAMMA && risk(agents, enough, sources) > wanted) {
            enough = Math.min(LARGEST_GAMMA, enough + 1 + enough / 10);
        }
        return Optional.of("γ_phase is too small for " + split + "; try " + Words.number(enough) + " or more");
    }

    /** Follows the mean and variance of the majority's share through the phases. */
    static List<Spreading.Forecast> forecast(long agents, long gamma, Sources sources) {
        int lambda = Bits.lg(agents);
        double speakers = (double) sources.total();
        double share = Math.max(sources.ones(), sources.zeros()) / speakers;
        double variance = 0;
        List<Spreading.Forecast> phases = new ArrayList<>(List.of(new Spreading.Forecast(speakers, share, 0)));
        for (int phase = 0; phase <= 2 * lambda; phase++) {
            double right = speakers * share / agents;
            double wrong = speakers * (1 - share) / agents;
            // A pair of rounds recruits an agent if it reveals speakers of just one value.
            double heard = right * (1 - wrong) + wrong * (1 - right);
            double pairs = (double) (phase == 0 ? gamma * lambda : gamma);
            double recruits = (agents - speakers) * (1 - Math.pow(Math.max(0, 1 - heard), pairs));
            double recruitShare = right * (1 - wrong) / heard;
            double total = speakers + recruits;
            variance += recruits * recruitShare * (1 - recruitShare) / (total * total);
            share = (speakers * share + recruits * recruitShare) / total;
            speakers = total;
            phases.add(new Spreading.Forecast(speakers, share, variance));
        }
        return phases;
    }

    private static double risk(long agents, long gamma, Sources sources) {
        List<Spreading.Forecast> phases = forecast(agents, gamma, sources);
        Spreading.Forecast end = phases.get(phases.size() - 1);
        // Whoever is still silent shows a bit from an earlier period, which may as well be a coin.
        double shown = (end.speakers() * end.share() + (agents - end.speakers()) / 2) / agents;
        return averaged(agents, Math.toIntExact(gamma * Bits.lg(agents)), shown, Math.sqrt(end.variance()));
    }

    private static double averaged(long agents, int pulls, double share, double deviation) {
        double sum = 0;
        double weights = 0;
        for (double away = -WIDEST_DEVIATION; away <= WIDEST_DEVIATION; away += DEVIATION_STEP) {
            double shown = Math.rint(agents * Math.max(0, Math.min(1, share + away * deviation))) / agents;
            double misled = BinomialDistribution.of(pulls, shown).cumulativeProbability(pulls / 2);
            double weight = Math.exp(-away * away / 2);
            sum += weight * (1 - Math.pow(1 - misled, (double) agents));
            weights += weight;
        }
        return sum / weights;
    }
}
