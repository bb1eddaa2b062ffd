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
import org.clockwheel.story.Provable;
import org.clockwheel.story.Reason;
import org.clockwheel.words.Sentences;

/** Everything that can be seen of a run. The window and the exports both draw these, and files name them. */
public enum Picture {
    WHEEL("The wheel", View.OVERVIEW),
    CHAIN("The chain", View.OVERVIEW),
    FIELD("The agents", View.AGENTS),
    PROGRESS("Progress", View.CHARTS),
    AGREEMENT("Agreement", View.CHARTS),
    OPINIONS("Opinions", View.CHARTS),
    EXCHANGE("One exchange", View.EXCHANGE),
    MAJORITY("Majority", View.PROOF),
    BITS("Bit by bit", View.PROOF),
    FILING("Misfiled bits", View.PROOF),
    SPEAKERS("Speakers", View.PROOF),
    MAP("The map of the paper", View.MAP),
    LANES("The lanes", View.OVERVIEW),
    LANE_AGENTS("The lanes' agents", View.AGENTS),
    RACE_CHART("The race's chart", View.CHARTS),
    CASCADE("The cascade", View.OVERVIEW);

    private final String label;
    private final View view;

    Picture(String label, View view) {
        this.label = label;
        this.view = view;
    }

    public String label() {
        return label;
    }

    /** The view whose tools suit it. */
    public View view() {
        return view;
    }

    /** Painters keep no state. One is only made when it is wanted, so that reading a lesson loads no graphics. */
    public Painter painter() {
        return switch (this) {
            case WHEEL -> new WheelPicture();
            case CHAIN -> new Chain();
            case FIELD -> new FieldPicture();
            case PROGRESS -> RunCharts.PROGRESS;
            case AGREEMENT -> RunCharts.AGREEMENT;
            case OPINIONS -> RunCharts.OPINIONS;
            case EXCHANGE -> new ExchangePicture();
            case MAJORITY -> new MajorityProof();
            case BITS -> new CounterPicture(false);
            case FILING -> new CounterPicture(true);
            case SPEAKERS -> new SpreadPicture();
            case MAP -> new PaperMap();
            case LANES -> new RacePicture(false);
            case LANE_AGENTS -> new RacePicture(true);
            case RACE_CHART -> new RaceChart();
            case CASCADE -> new CascadePicture();
        };
    }

    public boolean suits(Protocol protocol, boolean race) {
        return switch (this) {
            case LANES, LANE_AGENTS, RACE_CHART -> race;
            case MAJORITY -> Provable.hasMajority(protocol);
            case BITS, FILING -> !counters(protocol).isEmpty();
            case SPEAKERS -> protocol.spreading().isPresent();
            default -> true;
        };
    }

    public boolean suits(Snapshot snapshot) {
        return suits(snapshot.protocol(), !snapshot.others().isEmpty());
    }

    /** The layers that it can be about. */
    public List<Integer> counters(Protocol protocol) {
        return this == BITS || this == FILING ? Provable.counters(protocol, this == FILING) : List.of();
    }

    /** Whether it is too wide to share a slide. */
    public boolean needsWholeStage(int lanes) {
        return switch (this) {
            case EXCHANGE, MAP, MAJORITY, BITS, FILING, SPEAKERS -> true;
            case LANES, LANE_AGENTS -> lanes > 2;
            default -> false;
        };
    }

    public static List<Picture> allFor(Protocol protocol, boolean race) {
        return Stream.of(values())
                .filter(picture -> picture.suits(protocol, race))
                .toList();
    }

    public Reason reason(Snapshot snapshot, Viewing viewing) {
        OptionalLong returningTo = snapshot.playback().returningTo();
        return returningTo.isPresent()
                ? new Reason.Replaying(returningTo.getAsLong())
                : painter().reason(snapshot, viewing);
    }

    public String sentence(Snapshot snapshot, Viewing viewing) {
        return Sentences.of(reason(snapshot, viewing), snapshot);
    }

    public Optional<RoundAxis> paint(
            Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot, Viewing viewing) {
        if (look.finish().plotted().isWanted()) {
            PictureNumbers.note(this, snapshot, look.finish().plotted());
        }
        return painter().paint(new Page(graphics, look), Box.of(area), snapshot, viewing);
    }
}
