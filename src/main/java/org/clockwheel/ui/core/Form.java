package org.clockwheel.ui.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;

/** Labelled fields in a grid. */
public final class Form extends GridPane {
    private final int pairsPerRow;
    private final Map<Node, Label> labels = new HashMap<>();

    public Form(int pairsPerRow) {
        this.pairsPerRow = pairsPerRow;
        getStyleClass().add("form");
    }

    public <T extends Control> T add(String name, T field) {
        Label label = Views.label(name, "field-name");
        label.setLabelFor(field);
        label.setMinWidth(USE_PREF_SIZE);
        field.setAccessibleText(name);
        field.setMaxWidth(Double.MAX_VALUE);
        int column = 2 * (labels.size() % pairsPerRow);
        int row = labels.size() / pairsPerRow;
        labels.put(field, label);
        add(label, column, row);
        add(field, column + 1, row);
        return field;
    }

    public TextField text(String id, String name, String value) {
        TextField field = add(name, new TextField(value));
        field.setId(id);
        EastAsianText.allowIn(field, field.textProperty());
        return field;
    }

    public <T> ComboBox<T> choice(String id, String name, List<T> items, Function<T, String> nameOf) {
        ComboBox<T> box = add(name, new ComboBox<>());
        box.setId(id);
        Views.offer(box, items, nameOf);
        return box;
    }

    /** Renames a field. With an empty name it is switched off. */
    public void rename(Control field, String name) {
        Label label = Objects.requireNonNull(labels.get(field));
        field.setDisable(name.isEmpty());
        label.setDisable(name.isEmpty());
        if (!name.isEmpty()) {
            label.setText(name);
            field.setAccessibleText(name);
        }
    }

    public void clear() {
        labels.clear();
        getChildren().clear();
    }
}
