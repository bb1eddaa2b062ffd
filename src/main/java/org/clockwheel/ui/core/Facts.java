package org.clockwheel.ui.core;

import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** Paragraphs, each beside its label. */
public final class Facts extends GridPane {
    public Facts() {
        getStyleClass().add("facts");
    }

    /** Gives the paragraph, for one whose text comes later. */
    public Label add(String name, String text) {
        Label label = Views.label(name, "field-name");
        label.setMinWidth(USE_PREF_SIZE);
        setValignment(label, VPos.TOP);
        Label value = Views.wrapping(text);
        addRow(getRowCount(), label, value);
        return value;
    }
}
