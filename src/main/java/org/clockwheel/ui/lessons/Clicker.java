package org.clockwheel.ui.lessons;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Keyboards;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.stage.ViewChoices;

/** The keys of Present mode. A clicker's two buttons carry a whole lesson, whichever keys they send. */
public final class Clicker {
    private static final Set<KeyCode> ONWARDS = EnumSet.of(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.ENTER);
    private static final Set<KeyCode> BACKWARDS = EnumSet.of(KeyCode.LEFT, KeyCode.UP, KeyCode.BACK_SPACE);

    /** What the arrows do elsewhere, they do here with Shift. */
    private static final Map<KeyCode, Command> WITH_SHIFT = Map.of(
            KeyCode.RIGHT,
            Command.STEP,
            KeyCode.LEFT,
            Command.STEP_BACK,
            KeyCode.UP,
            Command.FASTER,
            KeyCode.DOWN,
            Command.SLOWER);

    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Lecturer lecturer;
    private final Region blank = new Region();

    /** The stage's scene must have a pane as its root, which the blank screen covers. */
    public Clicker(WindowContext context, ViewChoices viewChoices, Lecturer lecturer, Node stage) {
        this.context = context;
        this.viewChoices = viewChoices;
        this.lecturer = lecturer;
        blank.setId("blank");
        blank.setVisible(false);
        blank.setCursor(Cursor.NONE);
        blank.setOnMouseClicked(click -> blank.setVisible(false));
        context.commands().bind(Command.BLANK, () -> cover(stage, "black"));
        context.commands().giveKeysFirstTo(key -> actionOf(key, stage));
        Views.onChange(() -> blank.setVisible(false), context.appearance().presenting());
        stage.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getButton() == MouseButton.PRIMARY && turnsPages() && !showsRun()) {
                context.commands().run(Command.FORWARD);
            }
        });
    }

    private boolean turnsPages() {
        return context.appearance().presenting().get() && lecturer.lesson().isOpen();
    }

    private boolean showsRun() {
        return !viewChoices.wordsAlone().get() && viewChoices.experiment().get().isEmpty();
    }

    private Optional<Runnable> actionOf(KeyEvent key, Node stage) {
        KeyCode code = key.getCode();
        if (blank.isVisible() && !code.isModifierKey()) {
            return Optional.of(() -> blank.setVisible(false));
        }
        if (!context.appearance().presenting().get() || key.isShortcutDown() || key.isAltDown()) {
            return Optional.empty();
        }
        if (!key.isShiftDown() && (Keyboards.types(key, KeyCode.B) || Keyboards.types(key, KeyCode.PERIOD))) {
            return Optional.of(() -> cover(stage, "black"));
        }
        if (!key.isShiftDown() && (Keyboards.types(key, KeyCode.W) || code == KeyCode.COMMA)) {
            return Optional.of(() -> cover(stage, "white"));
        }
        return pageKey(key)
                .filter(any -> turnsPages())
                .map(command -> () -> context.commands().run(command));
    }

    private Optional<Command> pageKey(KeyEvent key) {
        KeyCode code = key.getCode();
        if (key.isShiftDown()) {
            return Optional.ofNullable(WITH_SHIFT.get(code));
        }
        if (ONWARDS.contains(code) || (code == KeyCode.SPACE && !showsRun())) {
            return Optional.of(Command.FORWARD);
        }
        return Optional.of(Command.BACKWARD).filter(any -> BACKWARDS.contains(code));
    }

    /** The run pauses, so that the class misses nothing. */
    private void cover(Node stage, String colour) {
        if (blank.getParent() == null) {
            ((Pane) stage.getScene().getRoot()).getChildren().add(blank);
        }
        context.session().send(RunControls::pause);
        blank.setStyle("-fx-background-color: " + colour);
        blank.setVisible(true);
    }
}
