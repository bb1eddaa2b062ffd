package org.clockwheel.ui.adversary;

import java.util.ArrayList;
import java.util.List;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Strategy;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** Something to paint agents with. */
public record Brush(String label, Attack attack) {
    static final Brush SCRAMBLE = new Brush("Scramble", Attack.of(Attack.Kind.SCRAMBLE));

    public static final Brush KNIFE = new Brush("Cut the network", Attack.of(Attack.Kind.CUT));

    /** The brushes that suit a protocol. */
    public static List<Brush> allFor(Description protocol) {
        List<Brush> brushes = new ArrayList<>(List.of(SCRAMBLE));
        for (Layer layer : protocol.layers()) {
            Register counter = layer.register();
            brushes.add(new Brush(
                    "Scramble " + counter.symbol(), new Attack(Attack.Kind.SCRAMBLE_LAYER, counter.name(), 0)));
        }
        brushes.add(new Brush(
                protocol.goal() == Goal.CLOCK ? "Flip the time" : "Flip opinion", Attack.of(Attack.Kind.FLIP)));
        brushes.add(new Brush("Copy one", Attack.of(Attack.Kind.COPY)));
        if (Attack.Kind.MAKE_SOURCE.suits(protocol)) {
            brushes.add(new Brush("Source of 1", new Attack(Attack.Kind.MAKE_SOURCE, "", 1)));
            brushes.add(new Brush("Source of 0", new Attack(Attack.Kind.MAKE_SOURCE, "", 0)));
            brushes.add(new Brush("No source", Attack.of(Attack.Kind.UNMAKE_SOURCE)));
        }
        for (Strategy strategy : Strategy.values()) {
            String name = Names.of(strategy);
            brushes.add(new Brush(Words.capitalized(name) + " liar", new Attack(Attack.Kind.MAKE_BYZANTINE, name, 0)));
        }
        brushes.add(new Brush("Cure", Attack.of(Attack.Kind.CURE)));
        brushes.add(KNIFE);
        return brushes;
    }

    /** The lens through which its effect can be seen. */
    public Lens lens(Description protocol) {
        int layer = protocol.layers().stream()
                .map(each -> each.register().name())
                .toList()
                .indexOf(attack.name());
        return attack.kind() == Attack.Kind.FLIP
                ? Lens.OUTPUT
                : layer < 0 ? Lens.AUTO : new Lens(Lens.Kind.LAYER, layer);
    }

    /** The attack of a stroke that starts on this agent. */
    public Attack startingAt(int agent) {
        return attack.kind() == Attack.Kind.COPY ? new Attack(Attack.Kind.COPY, "", agent) : attack;
    }
}
