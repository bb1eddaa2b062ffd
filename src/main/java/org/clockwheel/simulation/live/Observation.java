package org.clockwheel.simulation.live;

import java.util.Optional;
import java.util.OptionalInt;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.EncounterReader;
import org.clockwheel.simulation.insight.Focus;

/** What the user is looking at: the lens, the inspected agent, and the exchange in focus. */
final class Observation {
    private Lens lens = Lens.AUTO;
    private OptionalInt inspected = OptionalInt.empty();
    private Optional<Focus> focus = Optional.empty();
    private Optional<Encounter> latest = Optional.empty();
    private Optional<Encounter> nextTurn = Optional.empty();

    Lens lens() {
        return lens;
    }

    void setLens(Lens wanted, Protocol protocol) {
        int choices = switch (wanted.kind()) {
            case LAYER -> protocol.layers().size();
            case GAUGE -> protocol.gauges().size();
            case SPOKEN -> protocol.spreading().isPresent() ? 1 : 0;
            case AUTO, OUTPUT -> 1;
        };
        lens = wanted.index() < choices ? wanted : Lens.AUTO;
    }

    OptionalInt inspected() {
        return inspected;
    }

    void inspect(OptionalInt agent) {
        inspected = agent;
    }

    Optional<Focus> focus() {
        return focus;
    }

    void setFocus(Optional<Focus> wanted) {
        focus = wanted;
        forget();
    }

    /** For when the past has changed. */
    void forget() {
        latest = Optional.empty();
        nextTurn = Optional.empty();
    }

    /** The exchange of the coming round. */
    Optional<Encounter> coming(Simulation simulation) {
        latest = focus.map(chosen -> EncounterReader.read(simulation, chosen, latest));
        return latest;
    }

    /** Whether the coming round has something to show of the level in focus, if there is one. */
    boolean takesTurn(Simulation simulation) {
        return coming(simulation).map(next -> next.takesTurn() || next.asleep()).orElse(true);
    }

    /** The exchange that led to this round, if it was watched, and otherwise the coming one. */
    private Optional<Encounter> finished(Simulation simulation) {
        return latest.filter(encounter -> encounter.round() == simulation.round() - 1)
                .or(() -> coming(simulation));
    }

    /** The exchange that has just ended, if that is wanted. Otherwise the coming one, or an inner level's next turn. */
    Optional<Encounter> shown(Simulation simulation, boolean justEnded, boolean readable) {
        if (justEnded) {
            return finished(simulation);
        }
        Optional<Encounter> coming = coming(simulation);
        if (!readable || coming.filter(now -> !now.takesTurn() && !now.asleep()).isEmpty()) {
            return coming;
        }
        nextTurn = nextTurn.filter(turn -> turn.round() > simulation.round())
                .or(() -> EncounterReader.nextTurn(simulation, coming.get()));
        return nextTurn.or(() -> coming);
    }
}
