package org.clockwheel.ui.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.BooleanExpression;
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
    private static final Set<KeyCode> CONTROL_KEYS = Set.of(
            KeyCode.SPACE,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.ENTER);

    private final Scene scene;
    private final Sheets sheets;
    private final Map<Command, Runnable> actions = new EnumMap<>(Command.class);
    private final Map<Command, BooleanProperty> disabled = new EnumMap<>(Command.class);
    private final Map<Command, BooleanProperty> checked = new EnumMap<>(Command.class);

    private final BooleanProperty liveViewHidden = new SimpleBooleanProperty();
    private final Session session;

    /** Commands that came before the window showed the effect of earlier ones. */
    private final Queue<Command> held = new ArrayDeque<>();

    private final Gestures gestures;
    private final Map<Command, List<Runnable>> sequels = new EnumMap<>(Command.class);
    private Function<KeyEvent, Optional<Runnable>> firstKeys = key -> Optional.empty();
    private long awaitedCommands;
    private boolean lastPressWasCommand;

    public Commands(Scene scene, Sheets sheets, Session session) {
        this.session = session;
        gestures = new Gestures(session, sheets);
        session.onAnswer(this::release);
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
        scene.addEventHandler(
                KeyEvent.KEY_PRESSED, event -> Keyboards.commandFor(event).ifPresent(command -> event.consume()));
    }

    public void bind(Command command, Runnable action) {
        actions.put(command, action);
    }

    /** Adds to what a command does. */
    public void after(Command command, Runnable sequel) {
        sequels.computeIfAbsent(command, any -> new ArrayList<>()).add(sequel);
    }

    /** Lets a mode give keys other meanings than the table's. */
    public void giveKeysFirstTo(Function<KeyEvent, Optional<Runnable>> mode) {
        firstKeys = mode;
    }

    /** What a key does now. */
    public Optional<Runnable> actionOf(KeyEvent key) {
        return firstKeys.apply(key).or(() -> Keyboards.commandFor(key).map(command -> () -> run(command)));
    }

    public Gestures gestures() {
        return gestures;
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
    /** While it is hidden, nothing may change the live run unseen. */
    public BooleanProperty liveViewHidden() {
        return liveViewHidden;
    }

    private BooleanExpression unavailable(Command command) {
        return command.actsOnLiveView() ? disabled(command).or(liveViewHidden) : disabled(command);
    }

    /** A command that depends on the run waits until the window has caught up, so that a fast user gets what a slow one does. */
    public void run(Command command) {
        if (gestures.yieldTo(command)) {
            return;
        }
        if (held.isEmpty() && (!command.readsRun() || session.hasAnswered(session.commandsSent()))) {
            execute(command);
        } else {
            awaitedCommands = held.isEmpty() ? session.commandsSent() : awaitedCommands;
            held.add(command);
        }
    }

    /** Whether no command is being held. */
    public boolean isIdle() {
        return held.isEmpty();
    }

    private void release() {
        while (!held.isEmpty() && session.hasAnswered(awaitedCommands)) {
            Command command = held.remove();
            if (!sheets.open().get() || command == Command.QUIT) {
                execute(command);
            }
            awaitedCommands = session.commandsSent();
        }
    }

    private void execute(Command command) {
        if (!disabled(command).get() && !(command.actsOnLiveView() && liveViewHidden.get())) {
            // A command that was held may meet a drag that began meanwhile.
            if (gestures.yieldTo(command)) {
                return;
            }
            Objects.requireNonNull(actions.get(command), command.name()).run();
            sequels.getOrDefault(command, List.of()).forEach(Runnable::run);
        }
    }

    public void attach(ButtonBase button, Command command) {
        button.setOnAction(event -> run(command));
        button.disableProperty().bind(unavailable(command));
        button.setTooltip(new Tooltip(command.label() + "  (" + command.keyName() + ")"));
        button.setAccessibleText(command.label());
    }

    public MenuItem menuItem(Command command) {
        Label tick = Views.label("✓", "tick");
        tick.visibleProperty().bind(checked(command));
        MenuItem item = Views.item(command.label(), () -> run(command));
        item.setGraphic(tick);
        item.setAccelerator(command.keys().get(0));
        item.disableProperty().bind(unavailable(command));
        return item;
    }

    private void pressed(KeyEvent event) {
        lastPressWasCommand = false;
        if (sheets.open().get() || belongsToFocus(event)) {
            return;
        }
        actionOf(event).ifPresent(action -> {
            event.consume();
            lastPressWasCommand = true;
            action.run();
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
        if (focus instanceof Surface) {
            // The brush has the arrows and Enter, and Space still plays.
            return !event.isShiftDown() && (event.getCode().isArrowKey() || event.getCode() == KeyCode.ENTER);
        }
        boolean byKeyboard = focus != null && focus.isFocusVisible();
        return byKeyboard && !event.isShiftDown() && CONTROL_KEYS.contains(event.getCode());
    }
}
