package org.clockwheel.ui.layers;

import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Views;

/** A named share of the agents, as a bar. */
final class ShareRow extends HBox {
    private final ProgressBar bar = new ProgressBar(0);
    private final Label percent = Views.label("", "layer-standing");

    ShareRow(String name, String colour) {
        getStyleClass().add("layer-row");
        setStyle("-cw-series: -cw-" + colour + ";");
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText("Share of agents that are " + name);
        HBox.setHgrow(bar, Priority.ALWAYS);
        getChildren().addAll(Views.label(name, "share-name"), bar, percent);
    }

    void show(double share) {
        bar.setProgress(share);
        percent.setText(Words.percent(share));
    }
}
