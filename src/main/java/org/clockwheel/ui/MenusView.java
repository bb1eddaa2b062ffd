package org.clockwheel.ui;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.fxml.FXML;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.lessons.Course;

/** The menu bar, made from the table of commands. */
public final class MenusView {
    private final WindowContext context;
    private final Documents documents;
    private final Course course;

    @FXML
    private MenuBar bar;

    public MenusView(WindowContext context, Documents documents, Course course) {
        this.context = context;
        this.documents = documents;
        this.course = course;
    }

    @FXML
    private void initialize() {
        for (Command.Group group : Command.Group.values()) {
            Menu menu = bar.getMenus().stream()
                    .filter(made -> made.getText().equals(group.menu()))
                    .findFirst()
                    .orElseGet(() -> newMenu(group));
            List<MenuItem> items =
                    Command.in(group).stream().map(context.commands()::menuItem).toList();
            if (!menu.getItems().isEmpty() && !group.folded()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems()
                    .addAll(
                            group.folded()
                                    ? List.of(new Menu(group.title(), null, items.toArray(MenuItem[]::new)))
                                    : items);
            if (group == Command.Group.FILES) {
                menu.getItems().add(1, recentFiles());
            } else if (group == Command.Group.AUTHORING) {
                menu.setOnShowing(first -> listLessons(menu));
            }
        }
        bar.disableProperty().bind(context.sheets().open());
        context.commands().bind(Command.LESSONS, () -> course.showChooser(context));
    }

    private void listLessons(Menu menu) {
        menu.setOnShowing(null);
        menu.getItems().add(new SeparatorMenuItem());
        course.lessons()
                .forEach(lesson -> menu.getItems().add(Views.item(course.heading(lesson), () -> course.open(lesson))));
    }

    private Menu newMenu(Command.Group group) {
        Menu menu = new Menu(group.menu());
        bar.getMenus().add(menu);
        return menu;
    }

    private Menu recentFiles() {
        Menu recent = new Menu("Open recent");
        InvalidationListener refill = changed -> {
            recent.getItems()
                    .setAll(documents.recent().paths().stream()
                            .map(file -> Views.item(file.toString(), () -> documents.open(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        };
        documents.recent().paths().addListener(refill);
        refill.invalidated(documents.recent().paths());
        return recent;
    }
}
