package org.clockwheel.story;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Relay;
import org.clockwheel.simulation.Exchange;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.live.Beat;
import org.clockwheel.simulation.live.Snapshot;

/** Checks what is said of an exchange against the run itself. */
record ExchangeWitness(Snapshot shown) {
    /** The run, played on without later faults, does to the agent what the exchange shows. */
    boolean happens(Encounter encounter, Reason.Step step) {
        Run sofar = new Run(
                shown.setup(),
                shown.run().faults().stream()
                        .filter(fault -> fault.round() <= encounter.round())
                        .toList());
        Simulation then = Runs.at(sofar, encounter.round());
        int agent = encounter.focus().agent();
        boolean asleep = then.nextExchange().isAsleep(agent);
        boolean fitsFrame = fitsFrame(then, agent, step);
        boolean fitsPulls = fitsPulls(then, encounter, step);
        then.step();
        boolean real = then.noise() > 0
                || encounter.lies()
                || encounter.level().registers().stream()
                        .allMatch(register -> register.role() == Register.Role.HANDED
                                || then.population().value(agent, register) == encounter.after(register));
        boolean outvoted = encounter
                .vote()
                .filter(vote -> (~(vote.first() ^ vote.second()) & (vote.first() ^ vote.own())) != 0)
                .isPresent();
        return real
                && fitsFrame
                && fitsPulls
                && asleep == (step == Reason.Step.SLEEPS)
                && switch (step) {
                    case OUTVOTED -> outvoted;
                    case UPHELD -> encounter.vote().isPresent() && !outvoted;
                    case UPDATES ->
                        encounter.vote().isEmpty() && !encounter.level().relays();
                    case DISPLAYS -> shown.playback().beat() == Beat.DISPLAY;
                    case PULLS -> shown.playback().beat() == Beat.PULL;
                    case BREAKS -> encounter.mistake().isPresent();
                    case COLLECTS ->
                        encounter.focus().level() > 0
                                && encounter.level().registers().stream()
                                        .allMatch(register -> register.role() == Register.Role.HANDED
                                                || encounter.before(register) == encounter.after(register));
                    default -> true;
                };
    }

    /** The steps of what is sent, from the round's own pulls and the counter that the agent holds. */
    private static boolean fitsPulls(Simulation then, Encounter encounter, Reason.Step step) {
        int agent = encounter.focus().agent();
        Exchange next = then.nextExchange();
        if (step == Reason.Step.GARBLED) {
            return then.interference().garbleChance() > 0
                    && (encounter.focus().level() > 0
                            || IntStream.range(0, next.pullsOf(agent).size())
                                    .anyMatch(pull -> next.garbled(agent, pull) != 0));
        }
        if (!Set.of(Reason.Step.IDLE, Reason.Step.FILES, Reason.Step.MISFILES).contains(step)) {
            return true;
        }
        Relay relay = encounter.level().protocol().relay().orElseThrow();
        if (relay.line().isPresent()) {
            return step == Reason.Step.FILES;
        }
        int own = relay.placeAt(then.population().value(agent, relay.counter()));
        LongStream messages = encounter.focus().level() == 0
                ? next.pullsOf(agent).stream().mapToLong(Inspection.Pull::message)
                : encounter.pulls().stream().mapToLong(Encounter.Received::sent);
        boolean allFit = messages.allMatch(
                message -> relay.placeAt(message % (1L << relay.counter().bits())) == own);
        return step == (own < 0 ? Reason.Step.IDLE : allFit ? Reason.Step.FILES : Reason.Step.MISFILES);
    }

    /** The steps on a serial line, from Frame's definition and the agents' registers. */
    private static boolean fitsFrame(Simulation then, int agent, Reason.Step step) {
        Protocol protocol = then.setup().protocol();
        if (!then.setup().isFramed()) {
            return true;
        }
        Register counter = protocol.relay().orElseThrow().counter();
        Register wary = protocol.relay().flatMap(Relay::line).orElseThrow().wary();
        Population all = then.population();
        long slot = all.value(agent, counter);
        List<Inspection.Pull> pulls = then.nextExchange().pullsOf(agent);
        long ones = pulls.stream().mapToLong(Inspection.Pull::message).sum();
        boolean allData = pulls.stream()
                .map(pull -> pull.senders().get(0))
                .allMatch(sender ->
                        all.isHonest(sender) && all.value(sender, counter) == slot && all.value(sender, wary) == 0);
        return switch (step) {
            case MISSES_START -> slot == 0 && ones == 0;
            case HEARS_START -> slot == 0 && ones > 0;
            case SILENCE_BROKEN -> slot >= 4 && ones == 2;
            case KEEPS_SILENCE -> slot >= 4 && ones < 2;
            case FILES_NO_DATA -> slot >= 1 && slot <= 3 && !allData;
            case SPARE_SLOT ->
                slot == 3 && protocol.relay().orElseThrow().inner().messageBits() == 2;
            default -> true;
        };
    }
}
