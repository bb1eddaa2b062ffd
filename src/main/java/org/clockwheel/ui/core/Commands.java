package org.clockwheel.ui.core;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.clockwheel.simulation.live.Snapshot;

/** Connects the commands to what they do, and to their keys, buttons and menu items. */
public final class Commands {
    /** The keys that a control needs for itself while it is being worked from the keyboard. */
    private static final Set<KeyCode> CONTROL_KEYS =
            Set.of(KeyCode.SPACE, KeyCode.LEFT, KeyCode.RIGHT, KeyCode.UP, KeyCode.DOWN, KeyCode.HOME, KeyCode.END);

    private final Scene scene;
    private final Sheets sheets;
    private final Map<Command, Runnable> actions = new EnumMap<>(Command.class);
    private final Map<Command, BooleanProperty> disabled = new EnumMap<>(Command.class);
    private final Map<Command, BooleanProperty> checked = new EnumMap<>(Command.class);

    private boolean lastPressWasCommand;

    public Commands(Scene scene, Sheets sheets) {
        this.scene = scene;
        this.sheets = sheets;
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        // Otherwise a letter that opens a sheet would also be typed into its first field.
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (lastPressWasCommand) {
                event.consume();
            }
        });
        // Menus only show their accelerators. A key that was left to a sheet or a field must not reach them after all.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> commandFor(event).ifPresent(command -> event.consume()));
    }

    public void bind(Command command, Runnable action) {
        actions.put(command, action);
    }

    public boolean isBound(Command command) {
        return actions.containsKey(command);
    }

    public void enableWhen(Command command, Predicate<Snapshot> condition, Session session) {
        session.onSnapshot(snapshot -> disabled(command).set(!condition.test(snapshot)));
    }

    public BooleanProperty disabled(Command command) {
        return disabled.computeIfAbsent(command, key -> new SimpleBooleanProperty());
    }

    /** Whether the command's menu item bears a tick. */
    public BooleanProperty checked(Command command) {
        return checked.computeIfAbsent(command, key -> new SimpleBooleanProperty());
    }

    public void run(Command command) {
        if (!disabled(command).get()) {

            Objects.requireNonNull(actions.get(command), command.name()).run();
        }
    }

    public void attach(ButtonBase button, Command command) {
        button.setOnAction(event -> run(command));
        button.disableProperty().bind(disabled(command));
        button.setTooltip(new Tooltip(command.label() + "  (" + command.keyName() + ")"));
        button.setAccessibleText(command.label());
    }

    public MenuItem menuItem(Command command) {
        Label tick = Views.label("✓", "tick");
        tick.visibleProperty().bind(checked(command));
        MenuItem item = Views.item(command.label(), () -> run(command));
        item.setGraphic(tick);
        item.setAccelerator(command.keys().get(0));
        item.disableProperty().bind(disabled(command));
        return item;
    }

    private static Optional<Command> commandFor(KeyEvent event) {
        return Stream.of(Command.values())
                .filter(command -> command.keys().stream().anyMatch(key -> key.match(event)))
                .findFirst();
    }

    private void pressed(KeyEvent event) {
        lastPressWasCommand = false;
        if (sheets.open().get() || belongsToFocus(event)) {
            return;
        }
        commandFor(event).ifPresent(command -> {
            event.consume();
            lastPressWasCommand = true;
            run(command);
        });
    }

    /** A click also gives a control the focus, but must not take Space and the arrows from the presenter. */
    private boolean belongsToFocus(KeyEvent event) {
        Node focus = scene.getFocusOwner();
        if (focus instanceof TextInputControl) {
            boolean editing = event.isShortcutDown()
                    ? Set.of(KeyCode.Z, KeyCode.Y).contains(event.getCode())
                    : !event.getCode().isFunctionKey();
            return editing
                    && !Set.of(KeyCode.ESCAPE, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN)
                            .contains(event.getCode());
        }
        boolean byKeyboard = focus != null && (focus.isFocusVisible() || focus instanceof Surface);
        return byKeyboard && !event.isShiftDown() && CONTROL_KEYS.contains(event.getCode());
    }
}
