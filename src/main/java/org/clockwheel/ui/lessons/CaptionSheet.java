package org.clockwheel.ui.lessons;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.chart.internal.picture.WordSlide;
import org.clockwheel.chart.internal.prose.Prose;
import org.clockwheel.lesson.Edits;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.Scene;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.EastAsianText;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Writes a new caption or changes one, and says which other captions the change would touch. */
final class CaptionSheet {
    private static final int LONGEST_PREVIEWED = 2000;

    private final WindowContext context;
    private final Scenario lesson;
    private final int index;
    private final Scene before;
    private final Optional<Caption> stage;
    private final DirectionForm direction;
    private final TextField title = new TextField();
    private final Form top = new Form(2);
    private final TextField headline = top.text("caption-headline", "Headline", "");
    private final ComboBox<SlideKind> kind =
            top.choice("caption-kind", "Slide", List.of(SlideKind.values()), SlideKind::label);
    private final TextArea text = area("caption-text", "What the class reads", 3);
    private final TextArea notes = area("caption-notes", "Notes, for you alone", 3);
    private final Surface preview = new Surface();
    private final TextArea answer =
            area("caption-answer", "Answer, if it asks a question. The next press reveals it.", 1);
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
        headline.setText(caption.headline());
        headline.setPromptText("Its point, in a line");
        kind.setValue(caption.kind());
        notes.setText(caption.notes());
        Stream.of(title, text, answer, notes).forEach(field -> EastAsianText.allowIn(field, field.textProperty()));
        Stream.of(text, notes).forEach(field -> field.getStyleClass().add(Sheet.TAKES_ENTER));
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
        HBox words = new HBox(new VBox(nameOf(text), text), new VBox(nameOf(notes), notes));
        words.getStyleClass().add("caption-words");
        preview.setId("caption-preview-words");
        preview.setAccessibleText("How the slide will look");
        preview.setPainter(this::paintPreview);
        VBox content = new VBox(title, top, words, nameOf(answer), answer, direction.node(), pause, preview, others);
        content.getStyleClass().add("caption-form");
        Views.show(title, lesson.captions().isEmpty());
        Sheet sheet =
                context.sheets().show((stage.isEmpty() ? "Add caption " : "Edit caption ") + (index + 1), content);
        Runnable check = () -> {
            Stream.of(direction.node(), pause)
                    .forEach(part -> Views.show(part, !slideText().isWordsAlone()));
            Views.show(preview, slideText().isWordsAlone());
            preview.redraw();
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
                check,
                title.textProperty(),
                headline.textProperty(),
                kind.valueProperty(),
                notes.textProperty(),
                text.textProperty(),
                answer.textProperty(),
                others.selectedProperty());
        check.run();
        (stage.isEmpty() ? headline : text).requestFocus();
    }

    private Slide.Text slideText() {
        return new Slide.Text(
                Objects.requireNonNullElse(kind.getValue(), SlideKind.PICTURES),
                headline.getText(),
                "",
                "",
                shortened(text),
                shortened(answer),
                true);
    }

    /** Words that are too long are refused, and need not be laid out. */
    private static String shortened(TextArea area) {
        return area.getText(0, Math.min(area.getLength(), LONGEST_PREVIEWED));
    }

    private void paintPreview(Graphics2D graphics, Rectangle2D area) {
        Slide slide = Slide.on(context.appearance().look().get().palette(), Slide.WIDTH, Slide.HEIGHT);
        double scale = area.getHeight() / Slide.HEIGHT;
        graphics.translate((area.getWidth() - scale * Slide.WIDTH) / 2, 0);
        graphics.scale(scale, scale);
        Box sheet = new Box(0, 0, Slide.WIDTH, Slide.HEIGHT);
        new Pen(graphics).fill(sheet, slide.look().palette().get("ground"));
        new WordSlide(slide.look(), slideText())
                .paint(
                        graphics,
                        sheet.inset(
                                Slide.MARGIN * slide.look().em(), slide.look().em()));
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
        Optional<String> problem = Optional.of(slideText())
                .filter(slide -> !slide.headline().isEmpty())
                .stream()
                .flatMap(slide -> Stream.of(slide.headline(), slide.caption(), slide.answer()))
                .flatMap(words -> Prose.problemsIn(words).stream())
                .findFirst();
        if (problem.isPresent()) {
            return Words.capitalized(problem.get()) + ".";
        }
        if (!Slide.fits(slideText())) {
            return "So many words are hard to read. Move some to the notes, or make two captions.";
        }
        if (slideText().isWordsAlone()) {
            return "Start a line with - for a point, or # for a heading. Write formulas in TeX, as in $n^2 \\log n$.";
        }
        return "It looks at " + LessonSheet.nameOf(direction.scene()) + ".";
    }

    private Scenario read() {
        if (headline.getText().isBlank()
                && (text.getText().isBlank() || slideText().isWordsAlone())) {
            throw new BadInputException(
                    slideText().isWordsAlone() ? "type its headline" : "type a headline, or the caption's words");
        }
        Caption staged = direction.read(checked("caption", text), checked("answer", answer), pause.isSelected());
        Caption caption = new Caption(
                staged.round(),
                staged.text(),
                staged.pause(),
                staged.pace(),
                staged.answer(),
                staged.scene(),
                slideText().isWordsAlone() ? Direction.NONE : staged.direction(),
                slideText().kind(),
                checked("headline", headline),
                checked("notes", notes));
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
