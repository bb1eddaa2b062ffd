package org.clockwheel.ui.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** A dialog inside the window, so that it shares the theme and stays on the projector in full screen. */
public final class Sheet extends VBox {
    /** The style class of a control in which Enter starts a new line. The main button then has Ctrl+Enter. */
    public static final String TAKES_ENTER = "takes-enter";

    /** The style class of a control that Esc leaves, with the sheet staying open. */
    public static final String TAKES_ESCAPE = "takes-escape";

    private final Label heading = Views.wrapping("", "sheet-title");
    private final HBox buttons = new HBox();
    private final Label message = new Label();
    private final List<Runnable> closeActions = new ArrayList<>();
    private final Sheets owner;
    private @Nullable Button main;

    Sheet(Sheets owner, String title, Node content) {
        this.owner = owner;

        ScrollPane scroller = new ScrollPane(content);
        scroller.setFitToWidth(true);
        // A scroll pane does not ask how high its content is once the text has wrapped.
        Views.onChange(
                () -> {
                    scroller.setPrefViewportHeight(
                            Math.ceil(content.getLayoutBounds().getHeight()));
                    // That is found out during a layout, which ignores a request for another.
                    Platform.runLater(this::requestLayout);
                },
                content.layoutBoundsProperty());
        VBox.setVgrow(scroller, Priority.ALWAYS);
        message.getStyleClass().add("sheet-message");
        message.setWrapText(true);
        message.setMaxWidth(Double.MAX_VALUE);
        message.setPrefWidth(0);
        HBox.setHgrow(message, Priority.ALWAYS);
        buttons.getStyleClass().add("sheet-buttons");
        buttons.getChildren().add(message);
        buttons.setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("dialog");
        getChildren().addAll(heading, scroller, buttons);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.DIALOG);
        setTitle(title);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && !targetHas(event, TAKES_ESCAPE)) {
            event.consume();
            close();
        } else if (event.getCode() == KeyCode.ENTER && (event.isShortcutDown() || !targetHas(event, TAKES_ENTER))) {
            event.consume();
            Button target = event.getTarget() instanceof Button focused && !event.isShortcutDown() ? focused : main;
            if (target != null) {
                target.fire();
            }
        }
    }

    private static boolean targetHas(KeyEvent event, String styleClass) {
        return event.getTarget() instanceof Node node && node.getStyleClass().contains(styleClass);
    }

    public void setTitle(String title) {
        heading.setText(title);
        setAccessibleText(title);
    }

    /** Adds a button that leaves the sheet open. */
    public Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        buttons.getChildren().add(button);
        return button;
    }

    /** Adds a button that closes the sheet and then acts. */
    public Button closingButton(String text, Runnable action) {
        return button(text, () -> {
            close();
            action.run();
        });
    }

    public Button closingButton(String text) {
        return button(text, this::close);
    }

    /** Makes this the button that stands out, and that Enter presses. */
    public Button main(Button button) {
        main = button;
        button.getStyleClass().add("primary");
        return button;
    }

    /** The line beside the buttons. */
    public void say(String text, boolean isProblem) {
        message.setText(text);
        message.pseudoClassStateChanged(Views.INVALID, isProblem);
    }

    /** Runs a check of the sheet's fields. A problem is shown, and holds the main button back. */
    public <T> Optional<T> validate(Supplier<T> reading, Function<T, String> summary) {
        Optional<T> result = Optional.empty();
        try {
            result = Optional.of(reading.get());
            say(summary.apply(result.get()), false);
        } catch (BadInputException e) {
            say(Words.capitalized(Objects.toString(e.getMessage())) + ".", true);
        }
        if (main != null) {
            main.setDisable(result.isEmpty());
        }
        return result;
    }

    public void onClose(Runnable action) {
        closeActions.add(action);
    }

    public void close() {
        if (owner.remove(this)) {
            closeActions.forEach(Runnable::run);
        }
    }
}
