package org.clockwheel.chart.internal.race;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Reason;
import org.clockwheel.story.Reasons;
import org.clockwheel.words.Explanations;
import org.clockwheel.words.Labels;

/** How near each lane of a race is to its goal, over the rounds. */
public final class RaceChart implements Painter {
    /** In ems: a lower chart is the strip under the lanes. */
    private static final double STRIP = 22;

    @Override
    public boolean isOverTime() {
        return true;
    }

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        return Reasons.ofRace(snapshot);
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        Look look = page.look;
        List<Snapshot> lanes = snapshot.lanes();
        // Lanes of very different speeds only fit one chart on a logarithmic scale.
        LongSummaryStatistics slowdowns =
                lanes.stream().mapToLong(lane -> lane.protocol().slowdown()).summaryStatistics();
        boolean farApart = viewing.scale() == TimeScale.AUTO
                && viewing.zoom().isEmpty()
                && snapshot.run().faults().isEmpty()
                && slowdowns.getMax() > 20 * slowdowns.getMin();
        Rounds rounds = farApart ? TimeScale.LOG.rounds(RunData.of(snapshot), look) : viewing.rounds(snapshot, look);
        LineChart chart = LineChart.ofShares(rounds, look);
        for (int index = 0; index < lanes.size(); index++) {
            Snapshot lane = lanes.get(index);
            chart.add(Line.ofShare(
                    area.height < STRIP * page.em ? Labels.laneInChart(snapshot, index) : Labels.lane(snapshot, index),
                    RacePicture.colourOf(index, look.palette()),
                    look.stroke(2.6),
                    chart.thin(lane.spans(), area.width),
                    new Reading.Columns(lane.protocol().layers().size()).output()));
        }
        RunPlot.markEvents(chart, snapshot.run(), snapshot.round(), snapshot.furthestRound(), look);
        return page.chart(
                Labels.progress(snapshot) + (rounds.logarithmic() ? " (log scale)" : ""),
                chart,
                area,
                viewing.explained() ? Explanations.CHART : "");
    }
}
