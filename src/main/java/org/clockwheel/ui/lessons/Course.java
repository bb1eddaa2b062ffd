package org.clockwheel.ui.lessons;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.documents.Documents;

/** The shipped lessons, and the way from one to the next. */
public final class Course {
    private final Documents documents;
    private final List<Scenario> lessons =
            Lessons.names().stream().map(Lessons::named).toList();

    public Course(Documents documents) {
        this.documents = documents;
    }

    public List<Scenario> lessons() {
        return lessons;
    }

    public String heading(Scenario lesson) {
        return (lessons.indexOf(lesson) + 1) + ".  " + lesson.title();
    }

    public void open(Scenario lesson) {
        documents.replaceWith(lesson, () -> {});
    }

    Optional<Scenario> after(Scenario lesson) {
        return neighbour(lesson, 1);
    }

    /** The lesson before, set to open at its last caption. */
    Optional<Scenario> before(Scenario lesson) {
        return neighbour(lesson, -1)
                .map(earlier -> earlier.with(
                        earlier.run(),
                        earlier.captions().get(earlier.captions().size() - 1).round()));
    }

    private Optional<Scenario> neighbour(Scenario lesson, int step) {
        int index = lessons.indexOf(lesson.with(lesson.run(), 0));
        return index >= 0 && index + step >= 0 && index + step < lessons.size()
                ? Optional.of(lessons.get(index + step))
                : Optional.empty();
    }

    public void showChooser(Desk desk) {
        VBox list = new VBox();
        list.getStyleClass().add("lesson-list");
        Sheet sheet = desk.sheets().show("Lessons", list);
        for (Scenario lesson : lessons) {
            Button button = new Button(heading(lesson));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> {
                sheet.close();
                open(lesson);
            });
            list.getChildren().add(button);
        }
        sheet.closingButton("Cancel");
        list.getChildren().stream().findFirst().ifPresent(Node::requestFocus);
    }
}
