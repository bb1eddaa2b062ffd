package org.clockwheel.chart.internal.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.cascade.CascadePicture;
import org.clockwheel.chart.internal.exchange.ExchangePicture;
import org.clockwheel.chart.internal.map.PaperMap;
import org.clockwheel.chart.internal.overview.Chain;
import org.clockwheel.chart.internal.overview.FieldPicture;
import org.clockwheel.chart.internal.overview.RunCharts;
import org.clockwheel.chart.internal.overview.WheelPicture;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.internal.proof.CounterPicture;
import org.clockwheel.chart.internal.proof.MajorityProof;
import org.clockwheel.chart.internal.proof.SpreadPicture;
import org.clockwheel.chart.internal.race.RaceChart;
import org.clockwheel.chart.internal.race.RacePicture;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Reason;
import org.clockwheel.words.Sentences;

/** Everything that can be seen of a run. The window and the exports both draw these, and files name them. */
public enum Picture {
    WHEEL("The wheel", View.OVERVIEW, new WheelPicture()),
    CHAIN("The chain", View.OVERVIEW, new Chain()),
    FIELD("The agents", View.AGENTS, new FieldPicture()),
    PROGRESS("Progress", View.CHARTS, RunCharts.PROGRESS),
    AGREEMENT("Agreement", View.CHARTS, RunCharts.AGREEMENT),
    OPINIONS("Opinions", View.CHARTS, RunCharts.OPINIONS),
    EXCHANGE("One exchange", View.EXCHANGE, new ExchangePicture()),
    MAJORITY("Majority", View.PROOF, new MajorityProof()),
    BITS("Bit by bit", View.PROOF, new CounterPicture(false)),
    FILING("Misfiled bits", View.PROOF, new CounterPicture(true)),
    SPEAKERS("Speakers", View.PROOF, new SpreadPicture()),
    MAP("The map of the paper", View.MAP, new PaperMap()),
    LANES("The lanes", View.OVERVIEW, new RacePicture(false)),
    LANE_AGENTS("The lanes' agents", View.AGENTS, new RacePicture(true)),
    RACE_CHART("The race's chart", View.CHARTS, new RaceChart()),
    CASCADE("The cascade", View.OVERVIEW, new CascadePicture());

    private final String label;
    private final View view;

    @SuppressWarnings("ImmutableEnumChecker") // Painters keep no state.
    private final Painter painter;

    Picture(String label, View view, Painter painter) {
        this.label = label;
        this.view = view;
        this.painter = painter;
    }

    public String label() {
        return label;
    }

    /** The view whose tools suit it. */
    public View view() {
        return view;
    }

    public Painter painter() {
        return painter;
    }

    public boolean suits(Snapshot snapshot) {
        return painter.suits(snapshot.protocol(), !snapshot.others().isEmpty());
    }

    public static List<Picture> allFor(Protocol protocol, boolean race) {
        return Stream.of(values())
                .filter(picture -> picture.painter.suits(protocol, race))
                .toList();
    }

    public Reason reason(Snapshot snapshot, Viewing viewing) {
        OptionalLong returningTo = snapshot.playback().returningTo();
        return returningTo.isPresent()
                ? new Reason.Replaying(returningTo.getAsLong())
                : painter.reason(snapshot, viewing);
    }

    public String sentence(Snapshot snapshot, Viewing viewing) {
        return Sentences.of(reason(snapshot, viewing), snapshot);
    }

    public Optional<RoundAxis> paint(
            Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot, Viewing viewing) {
        if (look.finish().plotted().isWanted()) {
            PictureNumbers.note(this, snapshot, look.finish().plotted());
        }
        return painter.paint(new Page(graphics, look), Box.of(area), snapshot, viewing);
    }
}
