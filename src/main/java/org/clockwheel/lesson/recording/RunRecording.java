package org.clockwheel.lesson.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import org.clockwheel.words.Headline;

/**
 * A stretch of a run as a page that plays, steps and scrubs.
 *
 * @param pictures none for the overview
 * @param mostFrames none for as many as keep the file small
 */
public record RunRecording(
        Scenario scenario,
        List<Picture> pictures,
        Viewing viewing,
        Focus focus,
        long firstRound,
        long lastRound,
        OptionalInt mostFrames) {
    private static final int USUAL_FRAMES = 160;

    /** With the fonts and the page, this keeps the file under 5 MB. */
    private static final int USUAL_BYTES = 3_600_000;

    public RunRecording {
        if (firstRound > lastRound) {
            throw new BadInputException("from", "a recording must start by its last round, " + Words.number(lastRound));
        }
    }

    /** Unless the scale is linear, frames are a round apart at the start and after each fault, and then spread out. */
    List<Long> rounds(int count) {
        if (lastRound - firstRound < count) {
            return LongStream.rangeClosed(firstRound, lastRound).boxed().toList();
        }
        long[] faults = scenario.run().faults().stream()
                .mapToLong(Fault::round)
                .filter(round -> round > firstRound && round <= lastRound)
                .distinct()
                .toArray();
        int stride = faults.length / Math.max(1, count / 4) + 1;
        long[] starts = LongStream.concat(
                        LongStream.of(firstRound),
                        IntStream.range(0, faults.length)
                                .filter(index -> index % stride == 0 && count > 3)
                                .mapToLong(index -> faults[index]))
                .toArray();
        int each = count / starts.length;
        SortedSet<Long> rounds = new TreeSet<>();
        for (int stretch = 0; stretch < starts.length; stretch++) {
            double length =
                    (double) ((stretch + 1 < starts.length ? starts[stretch + 1] - 1 : lastRound) - starts[stretch]);
            for (int frame = 0; frame < each; frame++) {
                double share = (double) frame / (each - 1);
                double offset = viewing.scale() == TimeScale.LINEAR
                        ? share * length
                        : Math.min(length, Math.max(frame, 10 * Math.expm1(share * Math.log1p(length / 10))));
                rounds.add(starts[stretch] + Math.round(offset));
            }
        }
        return List.copyOf(rounds);
    }

    public void write(String title, OutputStream out, Progress progress) throws IOException {
        int count = mostFrames.orElse(USUAL_FRAMES);
        List<RecordingPage.Frame> frames = frames(rounds(count), progress);
        while (mostFrames.isEmpty() && bytesOf(frames) > USUAL_BYTES && count > 2) {
            count = (int) Math.max(2, 0.9 * frames.size() * USUAL_BYTES / bytesOf(frames));
            frames = frames(rounds(count), progress);
        }
        Setup setup = scenario.run().setup();
        String usual = scenario.title().isBlank()
                ? setup.title() + ", " + Words.count(setup.agents(), "agent")
                : scenario.title();
        RecordingPage.write("run", title.isBlank() ? usual : title, frames, List.of(scenario), out);
    }

    private static double bytesOf(List<RecordingPage.Frame> frames) {
        return frames.stream()
                .mapToInt(frame -> frame.packed().length() + frame.html().length())
                .sum();
    }

    private List<RecordingPage.Frame> frames(List<Long> rounds, Progress progress) {
        Race race = new Race(scenario.run(), scenario.race());
        Panels panels = new Panels(RecordingPage.PALETTE);
        Map<Picture, Double> widths = new EnumMap<>(Picture.class);
        List<RecordingPage.Frame> frames = new ArrayList<>();
        long before = firstRound - 1;
        for (long round : rounds) {
            while (race.first().round() < round) {
                progress.report((double) frames.size() / rounds.size());
                race.step();
            }
            Snapshot snapshot = Snapshot.of(race, Lens.AUTO, focus);
            List<Picture> shown = pictures.isEmpty()
                    ? View.OVERVIEW.places(snapshot, viewing, Picture.MAJORITY).stream()
                            .map(View.Place::picture)
                            .toList()
                    : pictures;
            StringBuilder html = new StringBuilder(head(snapshot, shown.get(0))).append("<div class=\"panels\">");
            for (Picture picture : shown) {
                Figure.Drawing drawing =
                        (graphics, area, look) -> picture.paint(graphics, area, look, snapshot, viewing);
                // The width must not change from frame to frame.
                html.append(panels.html(
                        picture.label(), drawing, widths.computeIfAbsent(picture, any -> panels.widthFor(drawing))));
            }
            frames.add(RecordingPage.Frame.of(
                    "Round " + Words.number(round),
                    faultsIn(before, round),
                    html.append("</div>").toString(),
                    frames.isEmpty()));
            before = round;
        }
        return frames;
    }

    private String head(Snapshot snapshot, Picture first) {
        Headline headline = Headline.of(snapshot);
        return "<div class=\"head\">" + RecordingPage.element("h2", "goal", headline.goal())
                + RecordingPage.element("p", headline.met() ? "verdict met" : "verdict", headline.verdict()) + "</div>"
                + RecordingPage.element("p", "sentence", first.sentence(snapshot, viewing));
    }

    private String faultsIn(long after, long last) {
        return scenario.run().faults().stream()
                .filter(fault -> fault.round() > after && fault.round() <= last)
                .limit(3)
                .map(fault -> fault.describe(scenario.run().setup().protocol()))
                .collect(Collectors.joining("; "));
    }
}
