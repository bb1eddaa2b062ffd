package org.clockwheel.chart.internal.proof;

import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.chart.internal.plot.Thinned;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;

/** The proof that Emul files no bit wrongly once its counter agrees. */
final class FilingProof extends CounterProof {
    FilingProof(Snapshot snapshot, Viewing viewing) {
        super(snapshot, viewing, true);
    }

    @Override
    String title() {
        return "Bits that " + name() + " files in the wrong place, by round";
    }

    @Override
    LineChart chart(Look look, double width) {
        Palette palette = look.palette();
        LineChart chart = LineChart.ofShares(rounds(), look);
        Thinned thinned = chart.thin(samples, width);

        chart.add(Line.ofShare(
                "agents that agree on " + layer.register().symbol(),
                palette.good(),
                look.stroke(2.6),
                thinned,
                columns.agreement()));
        chart.add(Line.ofShare("bits filed wrongly", palette.bad(), look.stroke(4), thinned, columns.misfiled()));
        if (Faults.hasHadNetwork(snapshot)) {
            chart.addKey(Plots.noTheory(look));
        } else {
            chart.add(Line.ofShare("", palette.ink(), look.dashed(1.6, 4, 3), thinned, columns.expectedMisfiled())
                    .inData("chance that two counters differ"));
            chart.addKey(Plots.longKey("chance that two counters differ", palette.ink(), look.dashed(1.6, 4, 3), look));
        }
        RunPlot.markEvents(chart, snapshot.run(), snapshot.round(), snapshot.furthestRound(), look);
        return chart;
    }
}
