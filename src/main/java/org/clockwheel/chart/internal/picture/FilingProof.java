package org.clockwheel.chart.internal.picture;

import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.chart.internal.plot.Thinned;
import org.clockwheel.simulation.live.Snapshot;

/** The proof that Emul files no bit wrongly once its counter agrees. */
final class FilingProof extends CounterProof {
    FilingProof(Snapshot snapshot, Viewing viewing) {
        super(snapshot, viewing, true);
    }

    String title() {
        return "Bits filed in the wrong place, by round. They are placed by " + name() + place();
    }

    String sentence() {
        String cause = "Slower counters travel one bit at a time, and " + name()
                + " says which bit, so a bit is misfiled when sender and receiver differ on it. ";
        int awaited = snapshot.tableau().awaitedTrack();
        if (awaited > index && awaited < protocol.layers().size()) {
            return cause + "Votes have ended that. The clocks still differ because the vote on the slower "
                    + protocol.layers().get(awaited).register().symbol() + " could only start then.";
        }
        return cause + "Majority votes make them agree on it, and the errors stop.";
    }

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
        chart.add(Line.ofShare("", palette.ink(), look.dashed(1.6, 4, 3), thinned, columns.expectedMisfiled()));
        chart.addKey(Plots.longKey(
                "theory: the chance that two random counters differ", palette.ink(), look.dashed(1.6, 4, 3), look));
        RunPlot.markEvents(chart, snapshot.run(), snapshot.round(), snapshot.furthestRound(), look);
        return chart;
    }
}
