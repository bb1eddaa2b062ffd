package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One bit of what every agent pulled. The pulls are only made if something comes to read them. */
final class Pulled {
    private static final Pulled ZEROS = new Pulled(() -> Plane.ZEROS);
    private static final Pulled ONES = new Pulled(() -> Plane.ONES);

    private final Supplier<Plane> maker;
    private @Nullable Plane made;

    Pulled(Supplier<Plane> maker) {
        this.maker = maker;
    }

    /** What the agents get of a displayed plane in the pull with this index. */
    static Pulled from(Plane displayed, Pulls pulls, int index) {
        if (displayed.isUniform()) {
            return displayed.at(0) == 0 ? ZEROS : ONES;
        }
        return new Pulled(() -> displayed.pulled(pulls, index));
    }

    static Plane[] planes(Pulled[] message) {
        Plane[] planes = new Plane[message.length];
        Arrays.setAll(planes, index -> message[index].plane());
        return planes;
    }

    Plane plane() {
        if (made == null) {
            made = maker.get();
        }
        return made;
    }
}
