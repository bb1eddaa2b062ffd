package org.clockwheel.chart.internal.proof;

import java.util.Optional;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Proofs;
import org.clockwheel.story.Reason;
import org.clockwheel.words.Explanations;

/** The proof of a rule with speakers. */
public final class SpreadPicture implements Painter {

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        return Proofs.speakers(snapshot);
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        new SpreadProof(snapshot, page.look).paint(page, Box.of(area));
        if (viewing.explained()) {
            page.callout(Explanations.SPEAKERS, area.getCenterX(), area.getCenterY(), area);
        }
        return Optional.empty();
    }
}
