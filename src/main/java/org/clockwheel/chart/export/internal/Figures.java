package org.clockwheel.chart.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.RunFigure;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.text.internal.FlagText;

/** Makes a figure that stands alone out of what the window shows. */
public final class Figures {
    private Figures() {}

    /**
     * A heading that is not blank replaces the usual title.
     *
     * @param source the scenario file that the run came from, or nothing
     * @param flags those that choose this figure, each after a space
     */
    public static Figure of(Screen screen, String heading, String source, String flags) {
        Snapshot snapshot = screen.snapshot();
        long last = screen.isChart() ? snapshot.furthestRound() : snapshot.round();
        String round = screen.isChart() ? "" : ". Round " + Words.number(snapshot.round());
        boolean isMap = screen.places().get(0).picture() == Picture.MAP;
        String title = isMap ? Picture.MAP.label() : subject(snapshot) + round;
        List<String> notes = new ArrayList<>(notes(snapshot, last));
        notes.set(0, command(source, snapshot.run()) + " --rounds " + last + flags);
        return new Figure(heading.isBlank() ? title : heading, notes, screen::paint);
    }

    public static Figure of(Screen screen, String heading) {
        return of(screen, heading, "", flagsOf(screen));
    }

    /** The flags for the pictures of a screen, as far as the command line has them. */
    public static String flagsOf(Screen screen) {
        Viewing viewing = screen.viewing();
        Picture first = screen.places().get(0).picture();
        Protocol protocol = screen.snapshot().protocol();
        return " --figure "
                + (screen.places().size() > 1
                                && screen.places().stream()
                                        .anyMatch(place -> place.picture().view() == View.OVERVIEW)
                        ? "overview"
                        : Names.of(first))
                + (screen.places().stream()
                                .anyMatch(place -> place.picture().painter().isOverTime())
                        ? " --scale " + Names.of(viewing.scale())
                        : "")
                + viewing.zoom()
                        .filter(any -> screen.places().stream()
                                .anyMatch(place -> place.picture().painter().isOverTime()))
                        .map(rounds -> " --x-range " + Math.round(rounds.first()) + ":" + Math.round(rounds.last()))
                        .orElse("")
                + viewing.counter().stream()
                        .filter(first.counters(protocol)::contains)
                        .mapToObj(layer -> " --counter "
                                + protocol.layers().get(layer).register().name())
                        .collect(Collectors.joining())
                + screen.snapshot()
                        .encounter()
                        .filter(any -> first == Picture.EXCHANGE)
                        .map(turn -> " --agent " + turn.focus().agent() + " --level "
                                + (turn.focus().level() + 1))
                        .orElse("");
    }

    /** Flags cannot give faults, so a run that has some names its file. */
    static String command(String source, Run run) {
        return "clockwheel run " + (source.isEmpty() ? "" : FlagText.quoted(source) + " ") + run.setup();
    }

    static String subject(Snapshot snapshot) {
        List<Setup> setups = snapshot.lanes().stream().map(Snapshot::setup).toList();
        String name = setups.stream().map(Setup::title).distinct().collect(Collectors.joining(" beside "));
        return name + ", n = " + Words.number(snapshot.setup().agents());
    }

    static List<String> notes(Snapshot snapshot, long lastRound) {
        return Lists.join(
                RunFigure.notes(snapshot.run(), lastRound),
                snapshot.otherSetups().stream()
                        .map(setup -> "Beside it: " + setup)
                        .toList());
    }
}
