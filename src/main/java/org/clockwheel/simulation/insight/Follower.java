package org.clockwheel.simulation.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Timeline;

/** Keeps the life of the agent that the user follows, and tells how it stands. */
public final class Follower implements Timeline.Observer {
    /** In agents times rounds: how much of the past is played again for an agent that has just been chosen. */
    private static final long MOST_RECALLED = 8_000_000;

    /** A round costs no less than one of so many agents. */
    private static final int SMALL_RUN = 500;

    /** In a larger run, getting back to an earlier round may itself take long. */
    private static final int MOST_AGENTS_RECALLED = 20_000;

    /** A vote that was looked up, and the state that it was looked up for. */
    private record Found(Run run, long round, int level, Optional<Encounter> turn) {}

    private Optional<Life> life = Optional.empty();
    private Optional<Found> found = Optional.empty();

    Follower() {}

    /** The timeline may be left at another round than it was at. */
    public void follow(OptionalInt agent, Timeline timeline) {
        int agents = timeline.simulation().population().size();
        life = agent.stream()
                .filter(chosen -> chosen < agents)
                .mapToObj(Life::new)
                .findFirst();
        found = Optional.empty();
        life.filter(any -> agents <= MOST_AGENTS_RECALLED).ifPresent(fresh -> {
            long reach = MOST_RECALLED / Math.max(SMALL_RUN, agents);
            long last = Math.min(timeline.furthestRound(), timeline.round() + reach / 2);
            timeline.seek(Math.max(0, last - reach));
            fresh.see(timeline.simulation(), timeline.reading());
            while (timeline.round() < last) {
                timeline.step();
                fresh.see(timeline.simulation(), timeline.reading());
            }
        });
    }

    public OptionalInt agent() {
        return life.stream().mapToInt(Life::agent).findFirst();
    }

    @Override
    public void see(Simulation simulation, Reading reading, boolean struck) {
        life.ifPresent(known -> known.see(simulation, reading));
    }

    @Override
    public void dropFrom(long round) {
        life.ifPresent(known -> known.dropFrom(round));
    }

    /** A vote is only looked up while the run is at rest, since that plays rounds on a copy of it. */
    Optional<Followed> at(Timeline timeline, boolean atRest) {
        return life.map(known -> {
            if (known.awaits(timeline.round())) {
                known.see(timeline.simulation(), timeline.reading());
            }
            Optional<Encounter> turn =
                    atRest ? lastTurn(known, timeline).or(() -> nextTurn(known, timeline)) : Optional.empty();
            Simulation simulation = timeline.simulation();
            Norm norm = Norm.of(timeline);
            int agent = known.agent();
            return new Followed(
                    agent,
                    holdings(agent, simulation, norm),
                    simulation.population().outputs().applyAsLong(agent),
                    norm.output(),
                    EncounterReader.read(simulation, new Focus(agent, 0), Optional.empty()),
                    turn,
                    known.stretches(),
                    known.struckAt());
        });
    }

    private static List<Followed.Holding> holdings(int agent, Simulation simulation, Norm norm) {
        Protocol protocol = simulation.setup().protocol();
        Population population = simulation.population();
        List<Followed.Holding> holdings = new ArrayList<>();
        for (int index = 0; index < protocol.layers().size(); index++) {
            Layer layer = protocol.layers().get(index);
            long live = population.value(agent, layer.live());
            if (layer.reachesOutput()) {
                holdings.add(new Followed.Holding(
                        layer.register(),
                        index,
                        layer.live().range(),
                        live,
                        norm.commonest(index),
                        population.value(agent, layer.register()) - live));
            }
        }
        for (Register register : Level.main(protocol).registers()) {
            if (register.role() != Register.Role.INPUT
                    && protocol.layers().stream()
                            .noneMatch(layer -> layer.register().equals(register))) {
                holdings.add(new Followed.Holding(
                        register,
                        -1,
                        register.range(),
                        population.value(agent, register),
                        simulation.counts().commonest(register).value(),
                        0));
            }
        }
        return List.copyOf(holdings);
    }

    /** The level whose rule decides the fastest of these departures. */
    private static int levelOf(long departures, Protocol protocol) {
        int track = Long.numberOfTrailingZeros(departures);
        Optional<Level> level = track < protocol.layers().size()
                ? Level.owning(protocol, protocol.layers().get(track).register())
                : Optional.of(Level.main(protocol)).filter(any -> departures != 0);
        return level.map(Level.allOf(protocol)::indexOf).orElse(0);
    }

    private Optional<Encounter> lastTurn(Life known, Timeline timeline) {
        long change = known.changeAt(timeline.round());
        if (change == 0) {
            return Optional.empty();
        }
        Run run = timeline.simulation().run();
        Focus focus = new Focus(known.agent(), levelOf(change, run.setup().protocol()));
        return remembered(
                timeline,
                -1,
                () -> timeline.roundBefore()
                        .map(before -> {
                            Simulation copy = new Simulation(run);
                            copy.restore(before, run);
                            return EncounterReader.read(copy, focus, Optional.empty());
                        })
                        .filter(Encounter::takesTurn));
    }

    private Optional<Encounter> nextTurn(Life known, Timeline timeline) {
        Simulation simulation = timeline.simulation();
        int level = levelOf(
                Norm.of(timeline).departuresOf(known.agent()),
                simulation.setup().protocol());
        Encounter coming = EncounterReader.read(simulation, new Focus(known.agent(), level), Optional.empty());
        return coming.takesTurn()
                ? Optional.of(coming)
                : remembered(timeline, level, () -> EncounterReader.nextTurn(simulation, coming));
    }

    /** A turn that is still to come holds until it does. */
    private Optional<Encounter> remembered(Timeline timeline, int level, Supplier<Optional<Encounter>> search) {
        Run run = timeline.simulation().run();
        long round = timeline.round();
        found = found.filter(kept -> kept.run().equals(run)
                        && kept.level() == level
                        && kept.round() <= round
                        && round
                                <= Math.max(
                                        kept.round(),
                                        kept.turn().map(Encounter::round).orElse(0L)))
                .or(() -> Optional.of(new Found(run, round, level, search.get())));
        return found.flatMap(Found::turn);
    }
}
