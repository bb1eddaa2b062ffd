package org.clockwheel.ui.experiments;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.export.SweepExports;
import org.clockwheel.chart.export.SweepTable;
import org.clockwheel.chart.plot.Distribution;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.EngineChoice;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.Trial;
import org.clockwheel.protocol.Entry;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.ChartPane;
import org.clockwheel.ui.core.Panel;
import org.clockwheel.ui.core.ProtocolChoices;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.export.Exportable;
import org.clockwheel.ui.export.Exports;

/** A sweep's chart, the distribution at a chosen point, and that point's trials. */
public final class ResultsView {
    private final WindowContext context;
    private final Experiment experiment;
    private final Exports exports;
    private final Documents documents;
    private final SweepKeeper keeper;

    @FXML
    private Panel sweepPanel;

    @FXML
    private MenuButton measure;

    @FXML
    private MenuButton axis;

    @FXML
    private ChartPane sweepChart;

    @FXML
    private Label sweepNote;

    @FXML
    private Panel distributionPanel;

    @FXML
    private ComboBox<Point> point;

    @FXML
    private ChartPane distribution;

    @FXML
    private Panel trialsPanel;

    @FXML
    private ListView<Trial> trials;

    @FXML
    private Label trialsHint;

    @FXML
    private Region lower;

    @FXML
    private Region gallery;

    @FXML
    private Region results;

    public ResultsView(
            WindowContext context, Experiment experiment, Exports exports, Documents documents, SweepKeeper keeper) {
        this.keeper = keeper;
        this.context = context;
        this.experiment = experiment;
        this.exports = exports;
        this.documents = documents;
    }

    @FXML
    private void initialize() {
        sweepChart.setBuilder(() -> experiment
                .layout()
                .map(layout -> new SweepChart(layout, look())
                        .withoutWaiting()
                        .build(experiment.chosenSample().map(Sample::point))));
        distribution.setBuilder(() -> experiment.chosenSample().map(sample -> new Distribution(sample).build(look())));
        sweepChart.setOnMouseClicked(click -> experiment
                .layout()
                .flatMap(layout -> sweepChart.ask((chart, area) ->
                        SweepChart.pointNear(layout, chart, area, new Point2D.Double(click.getX(), click.getY()))))
                .ifPresent(point::setValue));
        distribution.setOnMouseClicked(click -> experiment
                .chosenSample()
                .flatMap(sample -> distribution.ask(
                        (chart, area) -> new Distribution(sample).trialNear(chart, area, click.getX())))
                .ifPresent(this::open));
        Stream.of(Measure.values())
                .forEach(each -> measure.getItems()
                        .add(Views.item(each.label(), () -> experiment.measure().set(each))));
        measure.textProperty().bind(experiment.measure().map(Measure::label));
        Views.onChange(
                () -> experiment.chosenPoint().set(Math.max(0, point.getItems().indexOf(point.getValue()))),
                point.valueProperty());
        listTrials();
        sweepPanel.setOnExport(() -> export(0));
        distributionPanel.setOnExport(() -> export(1));
        exports.offerFirstTo(() -> Views.isShown(results.getParent()) && export(0));
        Stream.of(distributionPanel, trialsPanel).forEach(panel -> Views.show(panel.enlargeButton(), false));
        sweepPanel.enlargeButton().setAccessibleText("Enlarge the chart");
        sweepPanel.enlargeButton().setOnAction(event -> {
            sweepPanel.setEnlarged(lower.isVisible());
            Views.show(lower, !lower.isVisible());
        });
        Views.onChange(
                this::refresh,
                experiment.results(),
                experiment.measure(),
                experiment.axis(),
                experiment.chosenPoint(),
                experiment.theoriesSolved(),
                context.appearance().look());
        context.session().protocols().onChange(this::refresh);
        refresh();
    }

    private Look look() {
        return context.appearance().look().get();
    }

    private void listTrials() {
        trials.setCellFactory(list -> {
            ListCell<Trial> cell = Views.cell(trial -> (trial.index() + 1) + ":  "
                    + (trial.stabilizedAt().isPresent()
                            ? "round " + Words.number(trial.stabilizedAt().getAsLong())
                            : "did not stabilize"));
            cell.setOnMouseClicked(click -> Optional.ofNullable(cell.getItem()).ifPresent(this::open));
            return cell;
        });
        trials.setOnKeyPressed(
                key -> Optional.ofNullable(trials.getSelectionModel().getSelectedItem())
                        .filter(any -> key.getCode() == KeyCode.ENTER)
                        .ifPresent(this::open));
    }

    private void refresh() {
        Optional<SweepLayout> shown = experiment.layout();
        Views.show(gallery, shown.isEmpty());
        Views.show(results, shown.isPresent());
        ProtocolChoices protocols = context.session().protocols();
        Optional<Entry> outdated = shown.flatMap(layout -> Experiment.outdatedIn(layout.results(), protocols));
        sweepNote.pseudoClassStateChanged(Views.INVALID, outdated.isPresent());
        sweepNote.setText(outdated.map(
                        entry -> "These trials are of " + protocols.labelOf(entry) + ". Run sweeps it as it is now.")
                .orElse(Words.capitalized(experiment
                                .layout()
                                .map(SweepLayout::band)
                                .orElse(experiment.measure().get().band()))
                        + ". Click a point to see its trials."));
        shown.ifPresent(layout -> {
            Sweep sweep = layout.results().sweep();
            axis.setText("by " + SweepLayout.labelOf(layout.axis()));
            if (!point.getItems().equals(sweep.points())) {
                Views.offer(point, sweep.points(), layout::nameOf);
                axis.getItems()
                        .setAll(SweepLayout.axes(sweep).stream()
                                .map(key -> Views.item(
                                        SweepLayout.labelOf(key),
                                        () -> experiment.axis().set(Optional.of(key))))
                                .toList());
            }
            point.setValue(sweep.points()
                    .get(Math.min(experiment.chosenPoint().get(), sweep.points().size() - 1)));
        });
        boolean counted = experiment
                .chosenSample()
                .filter(sample -> sample.point().engine() == EngineChoice.CENSUS)
                .isPresent();
        trialsHint.setText(counted ? "too large to watch" : "click one to watch it");
        List<Trial> listed = experiment.chosenSample().map(Sample::trials).orElse(List.of());
        if (!trials.getItems().equals(listed)) {
            trials.getItems().setAll(listed);
        }
        sweepChart.redraw();
        distribution.redraw();
    }

    private void open(Trial trial) {
        Point chosen = experiment.chosenSample().orElseThrow().point();
        if (chosen.engine() == EngineChoice.CENSUS) {
            context.notices().tell("These agents were only counted. Choose a point with fewer.");
        } else {
            context.notices()
                    .attempt(
                            "This trial cannot be shown",
                            () -> documents.restage(Scenario.of(chosen.seeded(trial.seed())), () -> {}));
        }
    }

    private boolean export(int first) {
        experiment
                .layout()
                .ifPresentOrElse(
                        layout -> {
                            int chosen = experiment.chosenPoint().get();
                            Optional<Exportable.Table> table = Optional.of(new Exportable.Table(
                                    style -> (out, progress) -> SweepTable.write(layout.results(), style, out),
                                    () -> keeper.markSaved(layout.results())));
                            exports.show(
                                    List.of(
                                            new Exportable(
                                                    "Sweep",
                                                    SweepKeeper.stemFor(layout.results()),
                                                    (title, flags) -> SweepExports.chart(layout, title, flags),
                                                    table),
                                            new Exportable(
                                                    "Distribution",
                                                    "distribution",
                                                    (title, flags) ->
                                                            SweepExports.distribution(layout, chosen, title, flags),
                                                    table)),
                                    first);
                        },
                        () -> context.notices().tell("Run a sweep first."));
        return true;
    }
}
