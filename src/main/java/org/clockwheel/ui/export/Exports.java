package org.clockwheel.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.clockwheel.chart.export.SweepExports;
import org.clockwheel.chart.export.internal.Figures;
import org.clockwheel.chart.export.internal.Tables;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.lesson.recording.RunRecording;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.stage.ViewChoices;

/** The way into every export of the live run. */
public final class Exports {
    private final WindowContext context;
    private final ViewChoices viewChoices;

    private BooleanSupplier otherView = () -> false;

    public Exports(WindowContext context, ViewChoices viewChoices) {
        this.viewChoices = viewChoices;
        this.context = context;
        context.commands().bind(Command.EXPORT, () -> {
            if (!otherView.getAsBoolean()) {
                showLive();
            }
        });
        context.commands().bind(Command.ANIMATE, () -> AnimationSheet.show(context));
    }

    /** Gives another view the first go at the Export command. It answers whether it took it. */
    public void offerFirstTo(BooleanSupplier view) {
        otherView = view;
    }

    /** Offers the view as it is at this moment, even if the run plays on behind the sheet, and then each picture alone. */
    private void showLive() {
        Snapshot snapshot = context.session().snapshot();
        Viewing still = viewChoices.viewing().frozen();
        Exportable.Table table = new Exportable.Table(
                style -> (out, progress) -> Tables.write(
                        snapshot.run(), snapshot.otherSetups(), snapshot.furthestRound(), style, out, progress),
                () -> {});
        BiFunction<String, Screen, Exportable> offer = (label, screen) -> new Exportable(
                label,
                (snapshot.others().isEmpty() ? snapshot.setup().entry().name() : "race") + "-"
                        + label.toLowerCase(Locale.ROOT),
                (title, flags) -> Figures.of(screen, title, "", Figures.flagsOf(screen) + flags),
                Optional.of(table),
                Optional.of(title -> recordingOf(screen, title)));
        List<Exportable> choices = new ArrayList<>(List.of(offer.apply(
                viewChoices.view().get().label() + ", as shown", new Screen(snapshot, still, viewChoices.places()))));
        Stream.of(Picture.values())
                .filter(picture -> picture.suits(snapshot)
                        && (picture != Picture.EXCHANGE || snapshot.encounter().isPresent()))
                .forEach(picture -> choices.add(offer.apply(picture.label(), Screen.of(snapshot, still, picture))));
        viewChoices
                .experiment()
                .get()
                .ifPresent(sweep -> choices.add(
                        0,
                        new Exportable(
                                "The experiment",
                                "sweep",
                                (title, flags) -> SweepExports.chart(sweep, title, flags),
                                Optional.empty())));
        show(choices, 0);
    }

    private Exportable.Job recordingOf(Screen screen, String title) {
        Snapshot snapshot = screen.snapshot();
        RunRecording recording = new RunRecording(
                context.session().scenario().get().savedAt(snapshot.run(), 0),
                screen.places().stream().map(View.Place::picture).toList(),
                screen.viewing(),
                viewChoices.focus().get(),
                0,
                snapshot.furthestRound(),
                OptionalInt.empty());
        return (out, progress) -> recording.write(title, out, progress);
    }

    public void show(List<Exportable> choices, int first) {
        new ExportSheet(context, choices, first).show();
    }
}
