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

/** One of the two proofs about a counter: that of its filing, or else that of its bits. */
public record CounterPicture(boolean ofFiling) implements Painter {

    @Override
    public boolean isOverTime() {
        return true;
    }

    private CounterProof proof(Snapshot snapshot, Viewing viewing) {
        return ofFiling ? new FilingProof(snapshot, viewing) : new BitsProof(snapshot, viewing);
    }

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        int layer = proof(snapshot, viewing).index;
        return ofFiling ? Proofs.filing(snapshot, layer) : Proofs.bits(snapshot, layer);
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        CounterProof proof = proof(snapshot, viewing);
        String explanation =
                ofFiling ? Explanations.FILING : proof.votesByTurns() ? Explanations.TURNS : Explanations.BITS;
        return page.chart(
                proof.title(), proof.chart(page.look, area.width), area, viewing.explained() ? explanation : "");
    }
}
