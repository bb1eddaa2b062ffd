package org.clockwheel.ui.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.clockwheel.chart.export.PageSize;
import org.clockwheel.chart.export.internal.PrintOptions;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Views;

/** The fields that say how a figure is printed. They are read by the same code as the command line's flags. */
final class PrintFields {
    /** Sizes to start from. */
    private enum Preset {
        SLIDE("A slide", "1920", "1080"),
        COLUMN("A column", "84mm", "56mm"),
        TALL_COLUMN("A column, square", "84mm", "84mm"),
        PAGE("A page's width", "174mm", "90mm");

        final String label;
        final String width;
        final String height;

        Preset(String label, String width, String height) {
            this.label = label;
            this.width = width;
            this.height = height;
        }
    }

    private final TextField width;
    private final TextField height;
    private final CheckBox bare = new CheckBox("Bare");
    private final Map<String, TextField> texts = new LinkedHashMap<>();
    private final Map<String, ComboBox<String>> scales = new LinkedHashMap<>();

    PrintFields(Form form) {
        ComboBox<Preset> preset = form.choice("export-preset", "Size of", List.of(Preset.values()), each -> each.label);
        form.add("For a paper", bare).setId("export-bare");
        width = form.text("export-width", "Width", Preset.SLIDE.width);
        height = form.text("export-height", "Height", Preset.SLIDE.height);
        text(form, PrintOptions.TYPE, "Type, pt", "8");
        text(form, PrintOptions.DPI, "Pixels per inch", "automatic");
        for (String axis : List.of("x", "y")) {
            text(form, axis + "-range", axis.equals("x") ? "Across" : "Upwards", "from:to");
            scales.put(
                    axis + "-scale",
                    form.choice(
                            "export-" + axis + "-scale",
                            "Its scale",
                            List.of("", "linear", "log"),
                            name -> name.isEmpty() ? "automatic" : name));
        }
        text(form, PrintOptions.TITLE, "Title", "automatic");
        text(form, PrintOptions.NAMES, "Rename", "old=new; old=new");
        Stream.concat(Stream.of(width, height), texts.values().stream()).forEach(field -> field.setPrefColumnCount(8));
        preset.setOnAction(chosen -> {
            width.setText(preset.getValue().width);
            height.setText(preset.getValue().height);
            bare.setSelected(preset.getValue() != Preset.SLIDE);
        });
    }

    private void text(Form form, String key, String name, String prompt) {
        TextField field = form.text("export-" + key, name, "");
        field.setPromptText(prompt);
        texts.put(key, field);
    }

    void onChange(Runnable action) {
        Views.onChange(action, width.textProperty(), height.textProperty(), bare.selectedProperty());
        texts.values().forEach(field -> Views.onChange(action, field.textProperty()));
        scales.values().forEach(box -> Views.onChange(action, box.valueProperty()));
    }

    PrintOptions read() {
        Map<String, String> typed =
                new HashMap<>(Map.of(PrintOptions.SIZE, (width.getText() + "x" + height.getText()).replace(" ", "")));
        texts.forEach((key, field) -> typed.put(key, field.getText()));
        scales.forEach((key, box) -> typed.put(key, box.getValue()));
        typed.values().removeIf(String::isBlank);
        if (bare.isSelected()) {
            typed.put(PrintOptions.BARE, "");
        }
        return PrintOptions.parse(typed, PageSize.SLIDE);
    }
}
