package org.clockwheel.experiment;

import java.util.function.BooleanSupplier;
import org.clockwheel.simulation.Census;
import org.clockwheel.simulation.Dice;
import org.clockwheel.simulation.Playable;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;

/**
 * One combination of a sweep's values. The setup's seed is the sweep's, from which each trial's own is derived.
 *
 * @param wholeLimit whether a trial plays all the rounds even after it has stabilized
 */
public record Point(Setup setup, EngineChoice engine, long roundLimit, boolean wholeLimit) {
    /** Short enough for a spreadsheet to keep every digit. */
    private static final long SEED_RANGE = 1_000_000_000_000L;

    /** It depends on this point alone, so adding points or trials to a sweep leaves the others as they were. */
    public long seedOf(int trial) {
        return Dice.of(setup.seed(), Dice.Purpose.TRIALS)
                .at(setup.toString().hashCode())
                .at(trial)
                .below(SEED_RANGE);
    }

    public Setup seeded(long seed) {
        return setup.with(Setup.SEED.key(), Long.toString(seed));
    }

    /** Plays one trial to its end, or until it is cancelled. */
    public Playable play(long seed, BooleanSupplier cancelled) {
        Playable run = engine == EngineChoice.CENSUS ? new Census(seeded(seed)) : new Simulation(Run.of(seeded(seed)));
        playOut(run, cancelled);
        run.settleVerdict(cancelled);
        return run;
    }

    /** Apart from the above, so that Java does not compile the building of a run along with this hot loop. */
    private void playOut(Playable run, BooleanSupplier cancelled) {
        while (run.round() < roundLimit && (wholeLimit || !run.settleVerdict(cancelled)) && !cancelled.getAsBoolean()) {
            run.step();
        }
    }

    /** Its value of a setting or of one of the sweep's other axes, as text; empty if it has none. */
    public String valueOf(String key) {
        return switch (key) {
            case Sweep.MESSAGE_BITS -> Integer.toString(setup.protocol().messageBits());
            case Sweep.MAX_ROUNDS, Sweep.MAX_CYCLES, Sweep.ROUNDS -> Long.toString(roundLimit);
            default ->
                Setup.commonSettings().stream()
                        .filter(setting -> setting.fullKey().equals(key)
                                && setup.valueOf(key).isEmpty())
                        .findFirst()
                        .map(setting -> setup.valueOf(setting.key()))
                        .orElseGet(() -> setup.valueOf(key));
        };
    }
}
