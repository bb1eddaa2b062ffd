package org.clockwheel.ui.export;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.internal.Plate;
import org.clockwheel.chart.export.internal.PrintOptions;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.paper.Paper;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Chooses a figure's format and size, with a preview of just what will be written. */
final class ExportSheet {
    /** In ems. */
    private static final double PREVIEW_WIDTH = 32;

    private static final double PREVIEW_HEIGHT = 22;

    /** @param image none if the figure is refused */
    private record Preview(Optional<Image> image, Optional<String> problem) {}

    private final WindowContext context;
    private final Form form = new Form(2);
    private final ImageView preview = new ImageView();
    private final ComboBox<Exportable> what;
    private final ComboBox<Exportable.Output> output;
    private final PrintFields print;
    private final ComboBox<CsvStyle> numbers;
    private final Background renderer = new Background("preview");

    ExportSheet(WindowContext context, List<Exportable> choices, int first) {
        this.context = context;
        what = form.choice("export-what", "Figure", choices, Exportable::label);
        what.setValue(choices.get(first));
        output = form.choice("export-format", "Format", what.getValue().outputs(), each -> each.label);
        print = new PrintFields(form);
        numbers = form.choice(
                "export-numbers",
                "Numbers",
                List.of(CsvStyle.values()),
                style -> style == CsvStyle.DECIMAL_POINT ? "0.5, with commas" : "0,5; semicolons");
        boolean comma = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
        numbers.setValue(comma ? CsvStyle.DECIMAL_COMMA : CsvStyle.DECIMAL_POINT);
        numbers.disableProperty().bind(output.valueProperty().map(chosen -> chosen.format != Format.CSV));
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
        Views.onChange(this::offerOutputs, what.valueProperty());
        Runnable check = () -> sheet.validate(print::read, this::summary).ifPresent(options -> showPreview(sheet));
        Views.onChange(check, what.valueProperty(), output.valueProperty());
        print.onChange(check);
        check.run();
        output.requestFocus();
    }

    private void offerOutputs() {
        Exportable.Output chosen = output.getValue();
        Views.offer(output, what.getValue().outputs(), each -> each.label);
        output.setValue(output.getItems().contains(chosen) ? chosen : Exportable.Output.PNG);
    }

    private String summary(PrintOptions options) {
        return switch (Objects.requireNonNullElse(output.getValue(), Exportable.Output.PNG)) {
            case TABLE -> "The measurements, in full.";
            case PLOTTED -> "A row for each point of this figure.";
            case RECORDING -> "The rounds so far, for any browser.";
            case PNG, SVG, PDF ->
                Plate.spelled(options.paper()) + " on paper"
                        + (options.paper().isPhysical()
                                ? ", in type of "
                                        + Words.decimal(options.paper().type()) + " pt."
                                : ". For print, give a size in mm.");
        };
    }

    private Plate plate() {
        PrintOptions options = print.read();
        return new Plate(what.getValue().figure().apply(options.titleOrBlank(), options.flags()), options);
    }

    private void showPreview(Sheet sheet) {
        Plate plate = plate();
        Paper paper = plate.options().paper();
        double scale = 2 * Math.min(preview.getFitWidth() / paper.width(), preview.getFitHeight() / paper.height());
        renderer.run(
                () -> {
                    try {
                        plate.check();
                    } catch (BadInputException unfit) {
                        return new Preview(Optional.empty(), Optional.of(Words.capitalized(unfit.problem()) + "."));
                    }
                    return new Preview(
                            Optional.of(SwingFXUtils.toFXImage(plate.artwork().render(scale), null)),
                            Lettering.warning(plate.figure().title(), Typeface.regular(1)));
                },
                drawn -> {
                    preview.setImage(drawn.image().orElse(null));
                    drawn.problem().ifPresent(problem -> sheet.say(problem, true));
                });
    }

    private void copy(Sheet sheet) {
        Plate plate = plate();
        if (context.notices().attempt("That figure cannot be made", plate::check)) {
            sheet.close();
            renderer.run(
                    () -> SwingFXUtils.toFXImage(
                            plate.artwork().render(plate.options().paper().pixelsPerUnit()), null),
                    image -> {
                        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                        context.notices().tell("The figure is on the clipboard.");
                    });
        }
    }

    private void save(Sheet sheet) {
        Exportable.Output chosen = output.getValue();
        Exportable subject = what.getValue();
        Plate plate = plate();
        String title = plate.options().titleOrBlank();
        CsvStyle style = numbers.getValue();
        Exportable.Job job = switch (chosen) {
            case TABLE -> subject.table().orElseThrow().job().apply(style);
            case PLOTTED -> (out, progress) -> plate.writeData(style, out);
            case RECORDING -> subject.recording().orElseThrow().apply(title);
            case PNG, SVG, PDF -> (out, progress) -> plate.write(chosen.format, out);
        };
        context.picker()
                .toSave(
                        chosen.format.name() + " file",
                        title.isBlank() ? subject.stem() : title,
                        chosen.format.extension())
                .ifPresent(file -> Saving.start(context, file, job, () -> {
                    sheet.close();
                    subject.table()
                            .filter(any -> chosen == Exportable.Output.TABLE)
                            .ifPresent(table -> table.onSaved().run());
                }));
    }
}
