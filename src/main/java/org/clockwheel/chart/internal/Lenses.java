package org.clockwheel.chart.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.text.Names;

/** The colourings that a protocol offers, and their names in files. */
public final class Lenses {
    private Lenses() {}

    public static List<Lens> of(Protocol protocol) {
        return Stream.of(
                        Stream.of(Lens.AUTO, Lens.OUTPUT),
                        protocol.spreading().stream().map(rule -> Lens.SPOKEN),
                        IntStream.range(0, protocol.layers().size())
                                .mapToObj(index -> new Lens(Lens.Kind.LAYER, index)),
                        IntStream.range(0, protocol.gauges().size())
                                .mapToObj(index -> new Lens(Lens.Kind.GAUGE, index)))
                .flatMap(Function.identity())
                .toList();
    }

    public static String keyOf(Lens lens, Protocol protocol) {
        return switch (lens.kind()) {
            case LAYER -> protocol.layers().get(lens.index()).register().name();
            case GAUGE -> protocol.gauges().get(lens.index()).label();
            case AUTO, OUTPUT, SPOKEN -> Names.of(lens.kind());
        };
    }
}
