package org.clockwheel.simulation;

import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.jspecify.annotations.Nullable;

/**
 * Gives the plain engine's result with far less work, by following how the protocol is composed. Once all agents agree
 * on an Emul counter it is stepped once for everyone, the protocol inside it rests until the phase ends, and a bit that
 * everyone displays alike needs no pulls. Where none of that can hold, it plays the plain round on all cores.
 */
final class FastEngine implements Engine {
    private static final int FEWEST_FOR_BATCHES = 16;

    private final Protocol protocol;
    private final long seed;
    private final boolean bitModel;
    private final boolean decomposable;
    private final Engine general;
    private @Nullable Tier root;

    FastEngine(Setup setup) {
        protocol = setup.protocol();
        seed = setup.seed();
        bitModel = setup.get(Setup.MODEL) == Model.BIT;
        decomposable = protocol.registersIn(Register.Role.HANDED).isEmpty() && innermostPulls(protocol) <= 2;
        general = setup.agents() < FEWEST_FOR_BATCHES ? new PlainEngine(setup) : new BatchedEngine(setup);
    }

    private static int innermostPulls(Protocol protocol) {
        return protocol instanceof Emul emul ? innermostPulls(emul.inner()) : protocol.pulls();
    }

    @Override
    public void play(Population population, long round, boolean calm) {
        if (!population.isLent()) {
            root = calm && decomposable && outermostAgrees(protocol, population) ? borrow(population) : null;
        }
        Tier tier = root;
        if (tier == null || !calm) {
            general.play(population, round, calm);
            return;
        }
        Pulls pulls = new Pulls(seed, round, population.size());
        int bits = protocol.messageBits();
        Pulled[] first = new Pulled[bits];
        Pulled[] second = new Pulled[bits];
        for (int index = 0; index < bits; index++) {
            Plane displayed = tier.displayed(index);
            first[index] = Pulled.from(displayed, pulls, bitModel ? index : 0);
            second[index] = Pulled.from(displayed, pulls, bitModel ? bits + index : 1);
        }
        if (tier.update(first, second)) {
            population.changes().touchOutputs();
        }
    }

    private static boolean outermostAgrees(Protocol protocol, Population population) {
        if (protocol instanceof Clocked clocked) {
            return outermostAgrees(clocked.clock(), population);
        }
        return protocol instanceof Emul emul
                ? population.isUniform(emul.counter())
                : protocol.registers().stream().allMatch(population::isUniform);
    }

    private Tier borrow(Population population) {
        population.reclaim();
        Tier tier = Tier.of(protocol, protocol.registers(), population);
        population.lend(tier::writeBack);
        return tier;
    }
}
