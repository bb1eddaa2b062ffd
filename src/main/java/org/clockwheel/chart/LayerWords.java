package org.clockwheel.chart;

import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Layer;

/** How layers are named wherever they are drawn. A star marks one with bits that miss the output once the faster counters agree. */
public final class LayerWords {
    private LayerWords() {}

    public static String label(Layer layer) {
        return layer.register().symbol() + (idleBits(layer) > 0 ? "*" : "");
    }

    /** What the stars mean, if there are any. */
    public static Optional<String> footnote(Description protocol) {
        List<String> idle = protocol.layers().stream()
                .filter(layer -> idleBits(layer) > 0)
                .map(LayerWords::idlePart)
                .toList();
        return idle.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "* Once the faster counters agree, the output ignores " + String.join(" and ", idle) + ".");
    }

    private static int idleBits(Layer layer) {
        return layer.register().bits() - layer.liveBits();
    }

    private static String idlePart(Layer layer) {
        String symbol = layer.register().symbol();
        if (!layer.reachesOutput()) {
            return "counter " + symbol;
        }
        return "the top " + (idleBits(layer) == 1 ? "bit" : idleBits(layer) + " bits") + " of " + symbol;
    }
}
