package org.clockwheel.ui.export;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.PageSize;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Chooses a figure's format and size, with a preview of what will be written. */
final class ExportSheet {
    private static final double PREVIEW_WIDTH = 36;
    private static final double PREVIEW_HEIGHT = 20.25;

    private final WindowContext context;
    private final Form form = new Form(1);
    private final ImageView preview = new ImageView();
    private final ComboBox<Exportable> what;
    private final ComboBox<Format> format;
    private final TextField width;
    private final TextField height;
    private final TextField dotsPerInch;
    private final TextField title;
    private final ComboBox<CsvStyle> numbers;
    private final Background renderer = new Background("preview");

    ExportSheet(WindowContext context, List<Exportable> choices, int first) {
        this.context = context;
        what = form.choice("export-what", "Figure", choices, Exportable::label);
        what.setValue(choices.get(first));
        format = form.choice("export-format", "Format", what.getValue().formats(), Format::name);
        width = form.text("export-width", "Width, pixels", Integer.toString(PageSize.SLIDE.width()));
        height = form.text("export-height", "Height, pixels", Integer.toString(PageSize.SLIDE.height()));
        dotsPerInch = form.text("export-dpi", "Pixels per inch", Integer.toString(PageSize.SLIDE.dotsPerInch()));
        title = form.text("export-title", "Title", "");
        title.setPromptText("automatic");
        numbers = form.choice(
                "export-numbers",
                "Numbers",
                List.of(CsvStyle.values()),
                style -> style == CsvStyle.DECIMAL_POINT ? "0.5, with commas" : "0,5; semicolons");
        boolean comma = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
        numbers.setValue(comma ? CsvStyle.DECIMAL_COMMA : CsvStyle.DECIMAL_POINT);
        numbers.disableProperty().bind(format.valueProperty().isNotEqualTo(Format.CSV));
    }

    void show() {
        double em = context.appearance().look().get().em();
        StackPane frame = new StackPane(preview);
        frame.setMinSize(PREVIEW_WIDTH * em, PREVIEW_HEIGHT * em);
        preview.setAccessibleText("A preview of the figure");
        preview.setPreserveRatio(true);
        preview.setFitWidth(PREVIEW_WIDTH * em);
        preview.setFitHeight(PREVIEW_HEIGHT * em);
        HBox content = new HBox(frame, form);
        content.getStyleClass().add("export");

        Sheet sheet = context.sheets().show("Export", content);
        sheet.closingButton("Cancel");
        Button copy = sheet.button("Copy image", () -> copy(sheet));
        copy.disableProperty()
                .bind(sheet.main(sheet.button("Save…", () -> save(sheet))).disableProperty());
        Views.onChange(this::offerFormats, what.valueProperty());
        Runnable check = () -> sheet.validate(this::size, this::summary).ifPresent(size -> showPreview(size, sheet));
        Views.onChange(
                check,
                what.valueProperty(),
                format.valueProperty(),
                width.textProperty(),
                height.textProperty(),
                dotsPerInch.textProperty(),
                title.textProperty());
        check.run();
        format.requestFocus();
    }

    private void offerFormats() {
        Format chosen = format.getValue();
        Views.offer(format, what.getValue().formats(), Format::name);
        format.setValue(format.getItems().contains(chosen) ? chosen : Format.PNG);
    }

    private PageSize size() {
        return PageSize.parse(width.getText(), height.getText(), dotsPerInch.getText());
    }

    private String summary(PageSize size) {
        DoubleFunction<String> centimetres =
                pixels -> Words.decimal(Math.round(pixels * 25.4 / size.dotsPerInch()) / 10.0);
        return format.getValue() == Format.CSV
                ? "The measurements, in full."
                : centimetres.apply(size.width()) + " by " + centimetres.apply(size.height()) + " cm on paper.";
    }

    private Figure figure() {
        return what.getValue().figure().apply(title.getText());
    }

    private void showPreview(PageSize size, Sheet sheet) {
        double scale = 2 * Math.min(preview.getFitWidth() / size.width(), preview.getFitHeight() / size.height());
        PageSize small = new PageSize(
                (int) Math.ceil(size.width() * scale), (int) Math.ceil(size.height() * scale), size.dotsPerInch());
        Figure figure = figure();
        renderer.run(
                () -> Map.entry(
                        SwingFXUtils.toFXImage(figure.render(small), null),
                        Lettering.warning(figure.title(), Typeface.regular(1))),
                drawn -> {
                    preview.setImage(drawn.getKey());
                    drawn.getValue().ifPresent(warning -> sheet.say(warning, true));
                });
    }

    private void copy(Sheet sheet) {
        Figure figure = figure();
        PageSize size = size();
        sheet.close();
        renderer.run(() -> SwingFXUtils.toFXImage(figure.render(size), null), image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            context.notices().tell("The figure is on the clipboard.");
        });
    }

    private void save(Sheet sheet) {
        Format chosen = format.getValue();
        Figure figure = figure();
        PageSize size = size();
        Optional<Exportable.Table> table = what.getValue().table().filter(any -> chosen == Format.CSV);
        Exportable.Job job = table.map(data -> data.job().apply(numbers.getValue()))
                .orElse((out, progress) -> chosen.write(figure, size, out));
        context.picker()
                .toSave(
                        chosen.name() + " file",
                        title.getText().isBlank() ? what.getValue().stem() : title.getText(),
                        chosen.extension())
                .ifPresent(file -> Saving.start(context, file, job, () -> {
                    sheet.close();
                    table.ifPresent(data -> data.onSaved().run());
                }));
    }
}
