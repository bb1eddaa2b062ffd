package org.clockwheel.story;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.SpeakerCount;
import org.clockwheel.simulation.live.Snapshot;

/** Checks a reason against the agents of the run itself, played again with none of the window's measurements. */
record Witness(Snapshot shown, Simulation run) {
    static Witness of(Snapshot shown) {
        return new Witness(shown, Runs.at(shown.run(), shown.round()));
    }

    private Protocol protocol() {
        return run.setup().protocol();
    }

    private IntStream honest() {
        return IntStream.range(0, run.population().size()).filter(run.population()::isHonest);
    }

    /** The size of the largest camp, as a share. */
    private double agreement(IntToLongFunction value) {
        return honest()
                        .boxed()
                        .collect(Collectors.groupingBy(value::applyAsLong, Collectors.counting()))
                        .values()
                        .stream()
                        .mapToLong(Long::longValue)
                        .max()
                        .orElse(0)
                / (double) honest().count();
    }

    private double agreement(Layer layer) {
        return agreement(agent ->
                run.population().value(agent, layer.register()) % layer.live().range());
    }

    private double agreementOnBit(Layer layer, int bit) {
        return agreement(agent -> run.population().value(agent, layer.register()) >> bit & 1);
    }

    private double agreement(Row row) {
        return switch (row.kind()) {
            case COUNTER -> agreement(protocol().layers().get(row.index()));
            case BIT -> agreementOnBit(protocol().layers().get(0), row.index());
            default -> agreement(run.population().outputs());
        };
    }

    /** The agreement on each of the counters or bits before a row. */
    private DoubleStream before(Row row) {
        return IntStream.range(0, row.index())
                .filter(index -> row.kind() == Row.Kind.BIT
                        || protocol().layers().get(index).reachesOutput())
                .mapToDouble(index -> row.kind() == Row.Kind.BIT
                        ? agreementOnBit(protocol().layers().get(0), index)
                        : agreement(protocol().layers().get(index)));
    }

    private List<Layer> usedLayers() {
        return protocol().layers().stream().filter(Layer::reachesOutput).toList();
    }

    private boolean allOutput(long bit) {
        return honest().allMatch(agent -> run.population().outputs().applyAsLong(agent) == bit);
    }

    private boolean calm() {
        return run.noise() == 0
                && run.population().byzantine() == 0
                && run.interference().garbleChance() == 0
                && run.interference().sleepChance() == 0;
    }

    private boolean legal() {
        return run.stability().legal();
    }

    private boolean inForce(Hindrance hindrance) {
        return switch (hindrance.kind()) {
            case NOISE -> run.noise() > 0;
            case GARBLE -> run.interference().garbleChance() > 0;
            case SLEEP -> run.interference().sleepChance() > 0;
            case LIARS -> honest().count() < run.population().size();
            case PARTED_BITS -> !protocol().bitwiseIndependent();
            case OPPOSED_SOURCES -> run.sources().ones() > 0 && run.sources().zeros() > 0;
        };
    }

    private static double ones(Simulation at) {
        return IntStream.range(0, at.population().size())
                .filter(at.population()::isHonest)
                .mapToLong(at.population().outputs())
                .average()
                .orElse(0);
    }

    private boolean moved(Reason.Trend trend) {
        long age = run.round()
                - shown.run().faults().stream()
                        .mapToLong(Fault::round)
                        .filter(round -> round <= run.round())
                        .max()
                        .orElse(0);
        double change = ones(run)
                - ones(Runs.at(
                        shown.run(),
                        run.round() - Math.min(age, Math.max(2 * protocol().slowdown(), age / 10))));
        return switch (trend) {
            case ONE_GAINS -> change > 0 && ones(run) >= ones(Runs.at(shown.run(), run.round() - 1));
            case ZERO_GAINS -> change < 0 && ones(run) <= ones(Runs.at(shown.run(), run.round() - 1));
            case ONE_HAS_GAINED -> ones(run) > ones(Runs.at(shown.run(), run.round() - age)) + 0.05;
            case ZERO_HAS_GAINED -> ones(run) < ones(Runs.at(shown.run(), run.round() - age)) - 0.05;
            case STILL -> Math.abs(change) < 0.02;
            case JUST_STARTED, JUST_STRUCK ->
                age < 2 * protocol().slowdown()
                        && (trend == Reason.Trend.JUST_STRUCK)
                                == shown.run().faults().stream()
                                        .filter(fault -> fault.round() <= run.round())
                                        .reduce((earlier, later) -> later)
                                        .filter(fault -> fault.attack().kind().changesAgents())
                                        .isPresent();
            case UNCLEAR -> true;
        };
    }

    /** Without further faults, no output changes before that round, and a period begins there. */
    private boolean pollEndsAt(long round) {
        Simulation ahead = Runs.at(
                new Run(
                        run.setup(),
                        shown.run().faults().stream()
                                .filter(fault -> fault.round() <= run.round())
                                .toList()),
                run.round());
        while (ahead.round() < round - 1) {
            ahead.step();
        }
        boolean unchanged = ones(ahead) == ones(run);
        ahead.step();
        return unchanged && ahead.population().times().applyAsLong(0) == 0;
    }

    /** The next period ends at that round, and the present one began before what is blamed. */
    private boolean isFirstFreshPoll(Reason.AwaitsFreshPoll poll) {
        long period = protocol().schedule().orElseThrow().period() * protocol().slowdown();
        long began = poll.round() - 2 * period;
        if (!pollEndsAt(poll.round() - period) || began > run.round()) {
            return false;
        }
        if (poll.cause() == Periods.Staleness.FAULT) {
            return shown.run().faults().stream()
                    .anyMatch(fault -> fault.round() > began && fault.round() <= run.round());
        }
        Witness earlier = new Witness(shown, Runs.at(shown.run(), Math.max(0, began)));
        while (earlier.run.round() < run.round()) {
            earlier.run.step();
            if (usedLayers().stream().anyMatch(layer -> earlier.agreement(layer) < 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean prevails(OptionalInt gauge) {
        return gauge.stream()
                .mapToObj(protocol().gauges()::get)
                .allMatch(mode -> 2
                                * honest().filter(
                                                agent -> run.population().value(agent, mode.register()) == mode.value())
                                        .count()
                        > honest().count());
    }

    /** The checks for the goal being met. */
    private Optional<Boolean> met(Reason reason) {
        if (reason instanceof Reason.Withstands it) {
            return Optional.of(inForce(it.attack()));
        }
        if (reason instanceof Reason.Stumbles) {
            long before = Runs.at(shown.run(), run.round() - 1)
                    .counts()
                    .commonestOutput()
                    .value();
            return Optional.of(run.counts().commonestOutput().value()
                    != (before + 1) % protocol().outputs());
        }
        if (reason instanceof Reason.MetForNow it) {
            return Optional.of(agreement(it.counter()) < 1);
        }
        if (reason instanceof Reason.OneClock) {
            return Optional.of(calm() && usedLayers().stream().allMatch(layer -> agreement(layer) == 1));
        }
        if (reason instanceof Reason.OneOpinion it) {
            return Optional.of(calm()
                    && allOutput(it.bit())
                    && prevails(it.mode())
                    && (it.bit() == 1 ? run.sources().zeros() : run.sources().ones()) == 0);
        }
        if (reason instanceof Reason.PollWon it) {
            return Optional.of(allOutput(it.bit()) && it.share() > 0.5);
        }
        return reason instanceof Reason.Met ? Optional.of(true) : Optional.empty();
    }

    private Optional<Boolean> missed(Reason reason) {
        if (reason instanceof Reason.Disturbed it) {
            List<Layer> layers = usedLayers();
            return Optional.of(inForce(it.attack())
                    && layers.stream().anyMatch(layer -> agreement(layer) < 1)
                    && (!it.slowestWorst() || agreement(layers.get(layers.size() - 1)) < agreement(layers.get(0))));
        }
        if (reason instanceof Reason.YetToAgree it) {
            Row row = it.row();
            return Optional.of(!calm()
                    && agreement(row) < 0.9
                    && it.first() == (row.index() == 0)
                    && it.othersAlike() == before(row).allMatch(share -> share == 1)
                    && before(row).allMatch(share -> share >= 0.9));
        }
        if (reason instanceof Reason.Jumbles it) {
            return Optional.of(calm()
                    && it.counter().index() == 0
                    && agreement(it.counter()) < 1
                    && (!it.slowerCounters() || usedLayers().size() > 1));
        }
        if (reason instanceof Reason.NextInLine it) {
            return Optional.of(
                    calm() && agreement(it.row()) < 1 && before(it.row()).allMatch(share -> share == 1));
        }
        if (reason instanceof Reason.Follows it) {
            return Optional.of(
                    moved(it.trend()) && it.hindrance().stream().allMatch(this::inForce) && prevails(it.mode()));
        }
        if (reason instanceof Reason.Apart || reason instanceof Reason.Zones) {
            return Optional.of(new NetworkWitness(run).confirms(reason));
        }
        if (reason instanceof Reason.HandedClockOff) {
            return Optional.of(usedLayers().stream().anyMatch(layer -> layer.handed() && agreement(layer) < 1));
        }
        return reason instanceof Reason.Differs it ? Optional.of(agreement(it.row()) < 1) : Optional.empty();
    }

    boolean confirms(Reason reason) {
        return met(reason)
                .map(holds -> holds && legal())
                .or(() -> missed(reason).map(holds -> holds && !legal()))
                .or(() -> ofProof(reason))
                .orElseGet(() -> either(reason));
    }

    private Optional<Boolean> ofProof(Reason reason) {
        if (reason instanceof Reason.Filing it) {
            return Optional.of(it.alike() == (agreement(it.counter()) == 1));
        }
        if (reason instanceof Reason.BitsAgree it) {
            Layer layer = protocol().layers().get(it.counter().index());
            List<Integer> agreed = IntStream.range(0, it.bits())
                    .filter(bit -> agreementOnBit(layer, bit) == 1)
                    .boxed()
                    .toList();
            return Optional.of(agreed.size() == it.agreed()
                    && (!it.inOrder() || agreed.get(agreed.size() - 1) == agreed.size() - 1));
        }
        if (reason instanceof Reason.LeadGrew it) {
            return Optional.of(new LeadWitness(shown).confirms(it));
        }
        if (reason instanceof Reason.StalePeriod it) {
            Evidence.Speakers first = shown.evidence().speakers().get(0);
            SpeakerCount then = SpeakerCount.of(
                    Runs.at(shown.run(), first.round()).population(),
                    protocol().spreading().orElseThrow());
            return Optional.of(
                    it.beforeFault()
                            ? shown.run().faults().stream()
                                    .anyMatch(fault -> fault.round() > first.round() && fault.round() <= run.round())
                            : first.phase() > 0
                                    || then.ones() != run.sources().ones()
                                    || then.zeros() != run.sources().zeros());
        }
        return reason instanceof Reason.InExchange it
                ? Optional.of(new ExchangeWitness(shown).happens(it.encounter(), it.step()))
                : Optional.empty();
    }

    private boolean either(Reason reason) {
        if (reason instanceof Reason.AwaitsPoll it) {
            SpeakerCount speakers =
                    SpeakerCount.of(run.population(), protocol().spreading().orElseThrow());
            return pollEndsAt(it.round())
                    && it.spoken().stream().allMatch(bit -> (bit == 1) == (speakers.ones() > speakers.zeros()))
                    && (!it.astray() || !it.spoken().equals(run.sources().majority()));
        }
        if (reason instanceof Reason.AwaitsFreshPoll it) {
            return isFirstFreshPoll(it);
        }
        if (reason instanceof Reason.InLane it) {
            return of(shown.lanes().get(it.lane())).confirms(it.reason());
        }
        if (reason instanceof Reason.ShorterIsSlower) {
            List<Long> done = shown.lanes().stream()
                    .sorted(Comparator.comparingInt(lane -> -lane.protocol().messageBits()))
                    .map(lane -> of(lane).run.stability().legalSince().orElse(Long.MAX_VALUE))
                    .toList();
            return done.get(0) < done.get(done.size() - 1)
                    && done.equals(done.stream().sorted().toList());
        }
        return reason instanceof Reason.AllLie
                ? honest().count() == 0
                : reason instanceof Reason.AtStart && run.round() == 0;
    }
}
