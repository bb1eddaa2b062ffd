package org.clockwheel.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.clockwheel.chart.export.SweepExports;
import org.clockwheel.chart.export.internal.Figures;
import org.clockwheel.chart.export.internal.Tables;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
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
                title -> Figures.of(screen, title),
                Optional.of(table));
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
                                title -> SweepExports.chart(sweep, title),
                                Optional.empty())));
        show(choices, 0);
    }

    public void show(List<Exportable> choices, int first) {
        new ExportSheet(context, choices, first).show();
    }
}
