package org.clockwheel.ui.layers;

import static org.clockwheel.protocol.Bits.lg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.LayerWords;
import org.clockwheel.chart.Palette;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** Each layer's counter and agreement, and the shares of the opinions. */
public final class LayersView {
    private static final int LONGEST_MODULUS = 99_999;

    private final Session session;
    private final List<LayerRow> rows = new ArrayList<>();
    private final List<ShareRow> gaugeRows = new ArrayList<>();

    @FXML
    private ScrollPane scroller;

    @FXML
    private VBox table;

    @FXML
    private Label footnote;

    @FXML
    private VBox ruleBox;

    @FXML
    private Label rule;

    @FXML
    private VBox opinionBox;

    @FXML
    private Label ones;

    @FXML
    private ProgressBar opinionBar;

    @FXML
    private Label zeros;

    @FXML
    private Label sources;

    @FXML
    private VBox gauges;

    public LayersView(Desk desk) {
        session = desk.session();
    }

    @FXML
    private void initialize() {
        session.onSetup(setup -> {
            build(setup.protocol());
            rule.setText(setup.entry().card().rule());
        });
        // The rule fills the room that a short tower leaves, and never makes the table scroll.
        Views.onChange(this::fitRule, scroller.heightProperty(), scroller.widthProperty(), rule.textProperty());
        session.onSnapshot(this::follow);
        session.litTrack()
                .addListener((property, before, lit) -> IntStream.range(0, rows.size())
                        .forEach(index -> rows.get(index).setLit(index == lit.intValue())));
    }

    private void build(Protocol protocol) {
        rows.clear();
        for (Layer layer : protocol.layers()) {
            LayerRow row = new LayerRow(
                    LayerWords.label(layer),
                    modulus(layer.register().range()),
                    Palette.layerName(rows.size()),
                    1.0 / layer.roundsPerStep());
            Tooltip.install(
                    row,
                    new Tooltip(Words.capitalized(layer.register().meaning()) + ". It steps every "
                            + Words.count(layer.roundsPerStep(), "round") + "."));
            rows.add(row);
        }
        boolean clock = protocol.goal() == Goal.CLOCK;
        rows.add(new LayerRow("out", clock ? modulus(protocol.outputs()) : "one bit", "ink", clock ? 1 : 0));
        for (LayerRow row : rows) {
            row.setOnMouseEntered(enter -> session.litTrack().set(rows.indexOf(row)));
            row.setOnMouseExited(exit -> session.litTrack().set(-1));
        }
        table.getChildren().setAll(rows);
        footnote.setText(LayerWords.footnote(protocol).orElse(""));
        Views.show(footnote, !footnote.getText().isEmpty());
        Views.show(opinionBox, !clock);
        gaugeRows.clear();
        List<Gauge> watched = protocol.gauges();
        // A tall tower leaves no room for these, and the chart shows them too.
        for (int index = 0; index < watched.size() && rows.size() <= 5; index++) {
            gaugeRows.add(new ShareRow(watched.get(index).label(), Palette.gaugeName(index, watched.size())));
        }
        gauges.getChildren().setAll(gaugeRows);
    }

    private void fitRule() {
        double width = scroller.getWidth();
        double taken =
                rows.size() * 2 * rule.getFont().getSize() + (footnote.isVisible() ? footnote.prefHeight(width) : 0);
        Views.show(ruleBox, taken + ruleBox.prefHeight(width) <= scroller.getHeight());
    }

    private static String modulus(long range) {
        if (range > LONGEST_MODULUS) {
            return Long.bitCount(range) == 1 ? lg(range) + " bits" : "mod T";
        }
        return "mod " + range;
    }

    private void follow(Snapshot snapshot) {
        Reading reading = snapshot.reading();
        for (int index = 0; index < rows.size(); index++) {
            rows.get(index).show(reading.track(index), session.visiblePace());
        }
        for (int index = 0; index < gaugeRows.size(); index++) {
            gaugeRows.get(index).show(reading.gauges().get(index));
        }
        ones.setText("1: " + Words.percent(reading.ones()));
        zeros.setText("0: " + Words.percent(1 - reading.ones()));
        opinionBar.setProgress(reading.ones());
        opinionBar.setAccessibleText(Words.percent(reading.ones()) + " of agents output 1");
        Sources told = snapshot.verdict().sources();
        if (snapshot.protocol().goal() != Goal.CLOCK) {
            rows.get(rows.size() - 1).setNote(told.majority().isPresent() ? "right bit" : "one bit");
        }
        sources.setText(
                snapshot.protocol().goal() == Goal.DISSEMINATION
                        ? "sources: " + Words.number(told.ones()) + " for 1, " + Words.number(told.zeros()) + " for 0"
                        : "");
    }
}
