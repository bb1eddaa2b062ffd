package org.clockwheel.ui.experiments;

import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.clockwheel.experiment.Preset;
import org.clockwheel.ui.core.Views;

/** The presets as cards, which stand where the results will be. */
public final class GalleryView {
    private final Experiment experiment;

    @FXML
    private GridPane questions;

    public GalleryView(Experiment experiment) {
        this.experiment = experiment;
    }

    @FXML
    private void initialize() {
        for (Preset preset : Preset.values()) {
            VBox words = new VBox(
                    Views.wrapping(preset.label(), "panel-title"), Views.wrapping(preset.question(), "field-name"));
            words.setAlignment(Pos.CENTER_LEFT);
            Button card = new Button(preset.label(), words);
            card.setMaxWidth(Double.MAX_VALUE);
            card.setOnAction(event -> experiment.request(preset));
            questions.add(card, preset.ordinal() % 2, preset.ordinal() / 2);
        }
    }
}
