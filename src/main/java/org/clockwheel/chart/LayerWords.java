package org.clockwheel.chart;

import java.util.Optional;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Layer;

/** @deprecated No picture stars a layer. Use {@link Layer#register()} for its symbol, and {@link Layer#liveBits()}. */
@Deprecated
public final class LayerWords {
    private LayerWords() {}

    /** The layer's symbol, with a star if some of its bits miss the output once the faster counters agree. */
    public static String label(Layer layer) {
        return layer.register().symbol() + (idleBits(layer) > 0 ? "*" : "");
    }

    /** What the stars mean, if there are any. */
    public static Optional<String> footnote(Description protocol) {
        return protocol.layers().stream()
                .filter(layer -> idleBits(layer) > 0)
                .map(LayerWords::idlePart)
                .reduce((some, next) -> some + " and " + next)
                .map(idle -> "* Once the faster counters agree, the output ignores " + idle + ".");
    }

    private static int idleBits(Layer layer) {
        return layer.register().bits() - layer.liveBits();
    }

    private static String idlePart(Layer layer) {
        String top = "the top " + (idleBits(layer) == 1 ? "bit" : idleBits(layer) + " bits") + " of ";
        return (layer.reachesOutput() ? top : "counter ") + layer.register().symbol();
    }
}
