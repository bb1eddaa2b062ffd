package org.clockwheel.ui.layers;

import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Views;

/** One line of the table of layers. */
final class LayerRow extends HBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass AGREED = PseudoClass.getPseudoClass("agreed");

    private final Label value = Views.label("", "layer-value");
    private final ProgressBar bar = new ProgressBar(0);
    private final Label standing = Views.label("", "layer-standing");
    private final Label range;
    private final String name;
    private final double changesPerRound;

    LayerRow(String name, String modulus, String colour, double changesPerRound) {
        this.name = name;
        this.changesPerRound = changesPerRound;
        getStyleClass().add("layer-row");
        setStyle("-cw-series: -cw-" + colour + ";");
        Label symbol = Views.label(name, "layer-name");
        range = Views.label(modulus, "layer-modulus");
        Stream.of(symbol, range, value, standing).forEach(label -> label.setMinSize(USE_PREF_SIZE, 0));
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setMinWidth(0);
        HBox.setHgrow(bar, Priority.ALWAYS);
        VBox.setVgrow(this, Priority.ALWAYS);
        getChildren().addAll(symbol, range, value, bar, standing);
    }

    void show(Agreement agreement, double roundsPerSecond) {
        boolean readable =
                changesPerRound == 0 || roundsPerSecond * changesPerRound <= WheelPainter.READABLE_CHANGES_PER_SECOND;
        value.setText(readable ? Words.number(agreement.value()) : "↻");
        bar.setProgress(agreement.share());
        standing.setText(
                agreement.agreed()
                        ? "✓ " + Words.number(agreement.since().orElseThrow())
                        : Words.percent(agreement.share()));
        standing.pseudoClassStateChanged(AGREED, agreement.agreed());
        bar.setAccessibleText(Words.percent(agreement.share()) + " of agents agree on " + name);
    }

    void setNote(String note) {
        range.setText(note);
    }

    void setLit(boolean lit) {
        pseudoClassStateChanged(LIT, lit);
    }
}
