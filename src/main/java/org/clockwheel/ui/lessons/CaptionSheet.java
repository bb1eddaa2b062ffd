package org.clockwheel.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.lesson.Edits;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.Scene;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.EastAsianText;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Writes a new caption or changes one, and says which other captions the change would touch. */
final class CaptionSheet {
    private final WindowContext context;
    private final Scenario lesson;
    private final int index;
    private final Scene before;
    private final Optional<Caption> stage;
    private final DirectionForm direction;
    private final TextField title = new TextField();
    private final TextArea text = area("caption-text", "Caption", 3);
    private final TextArea answer =
            area("caption-answer", "Answer, if it asks a question. The next press reveals it.", 2);
    private final CheckBox pause = new CheckBox("Playing stops here");
    private final CheckBox others = new CheckBox();

    /**
     * Both captions must name their scenes.
     *
     * @param before the scene that the caption's own is a change of
     * @param stage for a caption that exists, the stage as it is now; empty for a new one
     */
    CaptionSheet(
            WindowContext context, Scenario lesson, int index, Scene before, Caption caption, Optional<Caption> stage) {
        this.context = context;
        this.lesson = lesson;
        this.index = index;
        this.before = before;
        this.stage = stage;
        direction = new DirectionForm(caption);
        title.setId("lesson-title");
        title.setPromptText("The lesson's title");
        title.setAccessibleText(title.getPromptText());
        title.setText(lesson.title());
        text.setText(caption.text());
        answer.setText(caption.answer());
        Stream.of(title, text, answer).forEach(field -> EastAsianText.allowIn(field, field.textProperty()));
        pause.setSelected(caption.pause());
        others.setId("change-others");
        others.setWrapText(true);
        others.setMinHeight(Region.USE_PREF_SIZE);
    }

    private static TextArea area(String id, String name, int rows) {
        TextArea area = new TextArea();
        area.setId(id);

        area.setAccessibleText(name);
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        // Tab goes on to the next field, as everywhere else. A text area only does that with Ctrl.
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
                key.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return area;
    }

    private static Label nameOf(TextArea area) {
        Label label = Views.label(area.getAccessibleText(), "field-name");
        label.setLabelFor(area);
        return label;
    }

    void show(Consumer<Scenario> onDone) {
        VBox content = new VBox(title, nameOf(text), text, nameOf(answer), answer, direction.node(), pause, others);
        content.getStyleClass().add("caption-form");
        Views.show(title, lesson.captions().isEmpty());
        Sheet sheet =
                context.sheets().show((stage.isEmpty() ? "Add caption " : "Edit caption ") + (index + 1), content);
        Runnable check = () -> {
            followAffected();
            sheet.validate(this::read, edited -> summary());
        };
        stage.ifPresent(now -> sheet.button("Take the stage as it is now", () -> {
            direction.fill(now);
            check.run();
        }));
        sheet.closingButton("Cancel");
        sheet.main(sheet.button(
                stage.isEmpty() ? "Add" : "Change",
                () -> sheet.validate(this::readStorable, edited -> "").ifPresent(edited -> {
                    sheet.close();
                    onDone.accept(edited);
                })));
        direction.onEdit(check);
        Views.onChange(
                check, title.textProperty(), text.textProperty(), answer.textProperty(), others.selectedProperty());
        check.run();
        text.requestFocus();
    }

    private void followAffected() {
        List<Integer> affected = Edits.affected(lesson, before, direction.scene()).stream()
                .filter(other -> stage.isEmpty() || other != index)
                .map(other -> stage.isEmpty() && other >= index ? other + 1 : other)
                .toList();
        Views.show(others, !affected.isEmpty());
        if (!affected.isEmpty()) {
            others.setText("Your change would alter the run under " + Edits.named(affected)
                    + ". Make it there too, and check those words afterwards.");
        }
    }

    private String summary() {
        if (!Slide.fits(new Slide.Text("", text.getText(), answer.getText(), true))) {
            return "So many words leave little room for the pictures. Two captions would read better.";
        }
        return "It looks at " + LessonSheet.nameOf(direction.scene()) + ".";
    }

    private Scenario read() {
        if (text.getText().isBlank()) {
            throw new BadInputException("type the caption's words");
        }
        Caption caption = direction.read(checked("caption", text), checked("answer", answer), pause.isSelected());
        Scenario titled = Edits.titled(lesson, checked("title", title));
        Scenario edited =
                stage.isEmpty() ? Edits.inserted(titled, index, caption) : Edits.replaced(titled, index, caption);
        return Edits.revised(edited, before, direction.scene(), others.isVisible() && others.isSelected());
    }

    /** A lesson that no file could hold is refused now, and not when it is saved. */
    private Scenario readStorable() {
        Scenario edited = read();
        ScenarioFile.toBytes(edited);
        return edited;
    }

    private static String checked(String key, TextInputControl field) {
        return BadInputException.about(
                key, () -> Caption.checked(field.getText().strip()));
    }
}
