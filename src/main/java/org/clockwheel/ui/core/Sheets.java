package org.clockwheel.ui.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The sheets that are open, one over another. While any is, the window beneath takes no input. */
public final class Sheets {
    private final StackPane layer = new StackPane();
    private final Deque<Sheet> stack = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper open = new ReadOnlyBooleanWrapper();

    public Sheets() {
        layer.visibleProperty().bind(open);
        layer.setMinSize(0, 0);
        layer.sceneProperty()
                .addListener((property, none, scene) -> scene.focusOwnerProperty()
                        .addListener((focus, before, now) -> Platform.runLater(this::holdFocus)));
    }

    public Node layer() {
        return layer;
    }

    public ReadOnlyBooleanProperty open() {
        return open.getReadOnlyProperty();
    }

    public Sheet show(String title, Node content) {
        Sheet sheet = new Sheet(this, title, content);
        StackPane scrim = new StackPane(sheet);
        scrim.getStyleClass().add("scrim");
        layer.getChildren().add(scrim);
        stack.push(sheet);
        open.set(true);
        // The content only joins the scene with the scroll pane's skin, and cannot take the focus before that.
        scrim.applyCss();
        sheet.requestFocus();
        return sheet;
    }

    /** A sheet with nothing but a paragraph. */
    public Sheet show(String title, String text) {
        return show(title, Views.wrapping(text, "sheet-text"));
    }

    boolean remove(Sheet sheet) {
        if (!stack.remove(sheet)) {
            return false;
        }
        layer.getChildren().remove(sheet.getParent());
        open.set(!stack.isEmpty());
        (stack.isEmpty() ? layer.getScene().getRoot() : stack.element()).requestFocus();
        return true;
    }

    /** Tab must not wander off to the controls beneath. */
    private void holdFocus() {
        Sheet top = stack.peek();
        if (top != null && !top.isFocusWithin()) {
            top.requestFocus();
        }
    }

    public void closeAll() {
        List.copyOf(stack).forEach(Sheet::close);
    }
}
