package org.clockwheel.ui.marking;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.files.SafeFile;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.AssignmentFile;
import org.clockwheel.homework.Assignments;
import org.clockwheel.homework.ClassWords;
import org.clockwheel.homework.Grade;
import org.clockwheel.homework.gradebook.GradeTable;
import org.clockwheel.homework.gradebook.Gradebook;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** A class's rows as they arrive, with the chosen student's feedback, and the ways into a gradebook. */
final class MarkingSheet extends VBox {
    private static final List<String> ENCODINGS =
            List.of("Shift_JIS", "GBK", "Big5", "EUC-KR", "IBM866", "IBM850", "IBM852", "windows-1252");

    private final WindowContext context;
    private final Marking marking;
    private final Consumer<Grade> opener;
    private final MenuButton assignment = new MenuButton();
    private final MenuButton encoding = new MenuButton("Names look wrong?");
    private final TableView<Grade> table;
    private final TextArea feedback = new TextArea();
    private Runnable follow = () -> {};

    MarkingSheet(WindowContext context, Marking marking, Consumer<Grade> opener) {
        this.context = context;
        this.marking = marking;
        this.opener = opener;
        getStyleClass().add("marking");
        assignment.setId("marking-assignment");
        assignment.setMnemonicParsing(false);
        Assignments.NAMES.stream()
                .map(Assignments::named)
                .forEach(task -> assignment.getItems().add(Views.item(task.title(), () -> choose(task))));
        assignment
                .getItems()
                .add(Views.item(
                        "From a file…",
                        () -> context.picker()
                                .toOpen("Assignment", ".json")
                                .ifPresent(file -> context.notices()
                                        .attempt(
                                                "That file cannot be opened",
                                                () -> choose(AssignmentFile.read(file))))));
        ENCODINGS.stream()
                .filter(Charset::isSupported)
                .forEach(name -> encoding.getItems().add(Views.item(name, () -> {
                    marking.names = Optional.of(Charset.forName(name));
                    marking.startAfresh();
                })));
        table = new TableView<>(marking.grades);
        table.setId("marks");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        column(
                "Student",
                14,
                grade -> grade.handin().names()
                        + (grade.handin().students().get(0).late() ? " (late)" : ""));
        column("Outcome", 8, MarkingSheet::outcomeOf);
        column("Points", 5, grade -> GradeTable.plain(grade.best().points()));
        column("Why", 40, Grade::reason);
        table.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                chosenRule().ifPresent(opener);
            }
        });
        feedback.setId("feedback");
        feedback.setEditable(false);
        feedback.setWrapText(true);
        feedback.setPrefRowCount(4);
        feedback.setPromptText("Choose a row to read what that student is told.");
        feedback.setAccessibleText("The chosen student's feedback");
        HBox choices = new HBox(Views.label("Assignment"), assignment, encoding);
        choices.getStyleClass().add("marking-choices");
        getChildren().addAll(choices, table, feedback);
        Views.onChange(
                () -> follow.run(),
                marking.busy,
                marking.found,
                marking.refusal,
                table.getSelectionModel().selectedItemProperty());
        marking.grades.addListener((ListChangeListener<Grade>) change -> follow.run());
    }

    private static String outcomeOf(Grade grade) {
        return switch (grade.outcome()) {
            case PASSED -> "✓ passed";
            case FAILED -> "✗ failed";
            case UNDECIDED -> "? undecided";
            case BROKEN -> "✗ broken";
            case MISSING -> "– no rule";
        };
    }

    private void column(String title, double ems, Function<Grade, String> textOf) {
        TableColumn<Grade, String> column = new TableColumn<>(title);
        column.setCellValueFactory(
                cell -> new SimpleStringProperty(textOf.apply(cell.getValue()).replace('\n', ' ')));
        column.setPrefWidth(ems * context.appearance().look().get().em());
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
    }

    void choose(Assignment task) {
        marking.assignment = Optional.of(task);
        marking.startAfresh();
    }

    private Optional<Grade> chosen() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }

    private Optional<Grade> chosenRule() {
        return chosen().filter(grade -> grade.best().submission().text().isPresent());
    }

    void show(Runnable another) {
        Sheet sheet = context.sheets().show("Mark " + marking.download.getFileName(), this);
        Button stop = sheet.button("", () -> {
            if (marking.busy.get()) {
                marking.stop();
            } else {
                marking.goOn();
            }
        });
        Button open = sheet.button("Open the rule", () -> chosenRule().ifPresent(opener));
        sheet.closingButton("Another class…", another);
        sheet.closingButton("Close");
        Button save = sheet.button("Save grades…", this::saveGrades);
        Button fill = sheet.main(sheet.button("Fill in a gradebook…", this::fillIn));
        follow = () -> {
            assignment.setText(marking.assignment.map(Assignment::title).orElse("Choose…"));
            Views.show(
                    encoding,
                    marking.names.isPresent()
                            || marking.found
                                    .get()
                                    .filter(Submissions::namesGuessed)
                                    .isPresent());
            table.setPlaceholder(
                    Views.label(marking.assignment.isEmpty() ? "Choose the assignment, and the marking begins." : ""));
            feedback.setText(chosen().map(Grade::feedback)
                    .orElseGet(() ->
                            marking.found.get().flatMap(ClassWords::passedOver).orElse("")));
            stop.setText(marking.busy.get() ? "Stop" : "Go on");
            Views.show(
                    stop,
                    marking.assignment.isPresent()
                            && !marking.isComplete()
                            && marking.refusal.get().isEmpty());
            open.setDisable(chosenRule().isEmpty());
            save.setDisable(!marking.isComplete());
            fill.setDisable(!marking.isComplete());
            sheet.say(state(), marking.refusal.get().isPresent());
        };
        follow.run();
    }

    private String state() {
        if (marking.refusal.get().isPresent()) {
            return Words.capitalized(
                            Objects.toString(marking.refusal.get().get().getMessage())) + ".";
        }
        return marking.found
                .get()
                .map(all -> marking.isComplete()
                        ? ClassWords.summary(marking.grades)
                        : marking.assignment.isEmpty()
                                ? Words.count(all.students(), "student") + "."
                                : marking.grades.size() + " of " + all.handins().size() + " marked.")
                .orElse("Reading it…");
    }

    private void saveGrades() {
        List<Grade> grades = List.copyOf(marking.grades);
        CsvStyle style = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ','
                ? CsvStyle.DECIMAL_COMMA
                : CsvStyle.DECIMAL_POINT;
        context.picker()
                .toSave("CSV file", "grades", ".csv")
                .ifPresent(file -> context.notices().attempt("The grades cannot be saved", () -> {
                    SafeFile.write(file, out -> GradeTable.write(grades, style.printer(out), style::setting));
                    report("Saved " + file.getFileName(), List.of(ClassWords.summary(grades)));
                }));
    }

    private void fillIn() {
        context.picker()
                .toOpen("Moodle worksheet or Canvas gradebook", ".csv")
                .ifPresent(exported -> attempt(() -> {
                    Gradebook gradebook = gradebookIn(exported, Optional.empty());
                    if (gradebook.columnsToChoose().isEmpty()) {
                        save(gradebook, exported);
                    } else {
                        askForColumn(gradebook, exported);
                    }
                }));
    }

    private void attempt(Runnable filling) {
        context.notices().attempt("That sheet cannot be filled in", filling);
    }

    private Gradebook gradebookIn(Path exported, Optional<String> column) {
        return new Gradebook(
                exported,
                marking.assignment.orElseThrow(),
                column,
                marking.found.get().orElseThrow());
    }

    private void askForColumn(Gradebook withNewColumn, Path exported) {
        Form form = new Form(1);
        List<Optional<String>> choices = Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        withNewColumn.columnsToChoose().stream().map(Optional::of))
                .toList();
        ComboBox<Optional<String>> column =
                form.choice("grade-column", "Put the grades in", choices, choice -> choice.orElse("a new assignment"));
        Sheet sheet = context.sheets().show("No column has the assignment's title", form);
        sheet.closingButton("Cancel");
        sheet.main(sheet.closingButton(
                "Save…", () -> attempt(() -> save(gradebookIn(exported, column.getValue()), exported))));
    }

    private void save(Gradebook gradebook, Path exported) {
        context.picker()
                .toSave(
                        "CSV file",
                        String.valueOf(exported.getFileName()).replaceFirst("\\.\\w+$", "") + "-filled",
                        ".csv")
                .ifPresent(file -> {
                    SafeFile.write(file, out -> gradebook.write(List.copyOf(marking.grades), out));
                    report("Upload " + file.getFileName(), gradebook.notes());
                });
    }

    private void report(String title, List<String> notes) {
        Sheet sheet = context.sheets().show(title, String.join("\n\n", notes));
        sheet.main(sheet.closingButton("OK"));
    }
}
