package org.clockwheel.check;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.network.Topology;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.BadInputException;

/** Checks a setup: exactly if its configurations are few enough, and otherwise by a search. */
public final class Checker {
    /** Beside a search, the rule is also solved for a few agents, if that takes no more than this. */
    private static final int MOST_CONFIGURATIONS_ASIDE = 1000;

    private static final int MOST_AGENTS_ASIDE = 20;
    private static final double BUDGET_ASIDE = 3e9;

    private Checker() {}

    /**
     * A mistake in the rule is refused as bad input.
     *
     * @param progress gets the share of the budget that has been used, on any thread
     * @param cancelled makes it throw a {@link CancellationException}
     */
    public static Finding check(Setup setup, Budget budget, DoubleConsumer progress, BooleanSupplier cancelled) {
        Effort effort = new Effort(budget.exact(), progress, cancelled);
        Behaviour rule = behaviourOf(setup, effort);
        return ExactCheck.run(rule, ExactCheck.MOST_CONFIGURATIONS, effort)
                .finding()
                .orElseGet(() -> new Search(rule, budget, progress, cancelled)
                        .run(() -> withFewerAgents(setup, !rule.leftOut.isEmpty(), effort)));
    }

    /** By the exact method alone. */
    public static Solution solve(Setup setup, Budget budget, DoubleConsumer progress, BooleanSupplier cancelled) {
        Effort effort = new Effort(budget.exact(), progress, cancelled);
        return ExactCheck.run(behaviourOf(setup, effort), ExactCheck.MOST_CONFIGURATIONS, effort);
    }

    /** Whether the exact method could take a rule with so few states, which any rule for these outputs needs. */
    public static boolean mayBeSolved(long agents, long states) {
        return Multisets.count(agents, (double) states) <= ExactCheck.MOST_CONFIGURATIONS;
    }

    /** By a search alone. */
    public static Finding search(Setup setup, Budget budget, DoubleConsumer progress, BooleanSupplier cancelled) {
        return new Search(
                        behaviourOf(setup, new Effort(budget.search(), progress, cancelled)),
                        budget,
                        progress,
                        cancelled)
                .run(Optional::empty);
    }

    static Behaviour behaviourOf(Setup setup, Effort effort) {
        refuseAttacks(new Settings(setup.values()));
        refuseNetwork(setup.get(Setup.NETWORK));
        return Relevance.trimmed(new Behaviour(setup), effort);
    }

    public static void refuseAttacks(Settings settings) {
        for (Parameter<? extends Number> foreign : List.of(Setup.BYZANTINE, Setup.TOLERANCE)) {
            if (settings.get(foreign).doubleValue() > 0) {
                throw new BadInputException(
                        foreign.key(), "a check asks whether all agents recover once the attack is over; leave it out");
            }
        }
    }

    public static void refuseNetwork(Topology network) {
        if (network != Topology.COMPLETE) {
            throw new BadInputException(
                    Setup.NETWORK.key(),
                    "a check counts the agents in each state, which is only enough if every pull is from anyone; leave it out");
        }
    }

    /** The setup without what a check does not take: its start, its liars, its tolerance and its network. */
    public static Setup checkable(Setup setup) {
        return setup.with(Setup.commonSettings().stream()
                .filter(setting -> !setting.has(CommonSetting.Trait.CHECK))
                .collect(Collectors.toMap(CommonSetting::fullKey, setting -> setup.defaultText(setting.parameter()))));
    }

    private static Optional<Finding> withFewerAgents(Setup setup, boolean trimmed, Effort effort) {
        Effort aside = effort.aside(BUDGET_ASIDE);
        for (long agents = Math.min(MOST_AGENTS_ASIDE, setup.agents() - 1L);
                agents > Math.max(2, setup.sources().total());
                agents--) {
            try {
                Behaviour rule = new Behaviour(setup.with(Settings.AGENTS.key(), Long.toString(agents)));
                Optional<Finding> small = ExactCheck.run(
                                trimmed ? Relevance.trimmed(rule, effort) : rule, MOST_CONFIGURATIONS_ASIDE, aside)
                        .finding();
                if (small.isPresent()) {
                    return small;
                }
            } catch (BadInputException noSuchSetup) {
                // A rule file need not work for any other n than the one that was asked about.
                return Optional.empty();
            }
        }
        return Optional.empty();
    }
}
