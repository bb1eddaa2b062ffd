package org.clockwheel.ui.export;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.clockwheel.chart.export.RunFigure;
import org.clockwheel.chart.export.RunTable;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;

/** The way into every export of the live run. */
public final class Exports {
    private final Desk desk;
    private final ObjectProperty<TimeScale> timeScale = new SimpleObjectProperty<>(TimeScale.AUTO);

    private BooleanSupplier otherView = () -> false;

    public Exports(Desk desk) {
        this.desk = desk;
        desk.commands().bind(Command.EXPORT, () -> {
            if (!otherView.getAsBoolean()) {
                show(RunFigure.AGREEMENT);
            }
        });
        desk.commands().bind(Command.ANIMATE, () -> AnimationSheet.show(desk));
    }

    /** Gives another view the first go at the Export command. It answers whether it took it. */
    public void offerFirstTo(BooleanSupplier view) {
        otherView = view;
    }

    /** The live charts' scale, which their exports keep. */
    public ObjectProperty<TimeScale> timeScale() {
        return timeScale;
    }

    /** Exports the run as it is at this moment, even if it plays on behind the sheet. */
    public void show(RunFigure first) {
        Snapshot snapshot = desk.session().snapshot();
        TimeScale scale = timeScale.get();
        Exportable.Table table = new Exportable.Table(
                style -> (out, progress) ->
                        RunTable.write(snapshot.run(), snapshot.furthestRound(), style, out, progress),
                () -> {});
        List<Exportable> choices = Stream.of(RunFigure.values())
                .map(figure -> new Exportable(
                        Words.capitalized(Names.of(figure)) + (figure.isChart() ? " chart" : ""),
                        snapshot.setup().entry().name() + "-" + Names.of(figure),
                        title -> figure.of(RunData.of(snapshot), snapshot.tableau(), scale, title),
                        figure.isChart() ? Optional.of(table) : Optional.empty()))
                .toList();
        show(choices, first.ordinal());
    }

    public void show(List<Exportable> choices, int first) {
        new ExportSheet(desk, choices, first).show();
    }
}
