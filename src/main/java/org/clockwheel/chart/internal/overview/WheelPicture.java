package org.clockwheel.chart.internal.overview;

import java.util.Optional;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.wheel.WheelLayout;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.words.Explanations;

/** The clock wheel. Its counters turn when a round is stepped. */
public final class WheelPicture implements Painter {
    @Override
    public boolean suits(Protocol protocol, boolean race) {
        return !protocol.layers().isEmpty();
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        WheelLayout layout = WheelLayout.of(snapshot.protocol(), area, viewing.withIgnored());
        WheelPainter painter = new WheelPainter(page.graphics(), page.look);
        // In a class, the pulls cross the field first.
        viewing.motion()
                .ifPresent(motion -> painter.turnFrom(
                        motion.before().tableau(),
                        snapshot.pupils().isEmpty() ? motion.eased(0, 0.5) : motion.turned()));
        painter.paint(snapshot.tableau(), layout, viewing.pace(), viewing.lit());
        if (viewing.explained()) {
            page.callout(Explanations.RING, area.getCenterX(), area.getCenterY() + 1.3 * layout.hub(), area);
        }
        return Optional.empty();
    }
}
