package org.clockwheel.ui.documents;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clockwheel.lesson.Cue;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.Scene;

/** The lesson that is open, the caption that it is at, and the edits that can be undone. With no captions, none is open. */
public final class OpenLesson {
    private static final int MOST_UNDO_STEPS = 200;

    private final ReadOnlyObjectWrapper<Scenario> script;
    private final Deque<Scenario> undoable = new ArrayDeque<>();
    private final Deque<Scenario> redoable = new ArrayDeque<>();
    private Optional<Scenario> saved;
    private Runnable onOpen = () -> {};
    private int place = -1;

    OpenLesson(Scenario first) {
        script = new ReadOnlyObjectWrapper<>(first);
        saved = Optional.of(first);
    }

    void open(Scenario scenario) {
        undoable.clear();
        redoable.clear();
        saved = Optional.of(scenario);
        place = -1;
        script.set(scenario);
        onOpen.run();
    }

    public void onOpen(Runnable listener) {
        onOpen = listener;
    }

    public ReadOnlyObjectProperty<Scenario> script() {
        return script.getReadOnlyProperty();
    }

    public boolean isOpen() {
        return size() > 0;
    }

    public int size() {
        return script.get().captions().size();
    }

    /** The caption on screen, counted from 0, or −1 before the first. */
    public int place() {
        return Math.min(place, size() - 1);
    }

    public void setPlace(int index) {
        place = index;
    }

    public Optional<Cue> cue() {
        return place() < 0 ? Optional.empty() : Optional.of(new Cue(script.get(), place()));
    }

    /** What the lesson expects on the stage now. */
    public Scene scene() {
        return cue().map(Cue::scene).orElseGet(script.get()::scene);
    }

    /** Whether another scene is the lesson's own apart from its faults. */
    public boolean sharesSetups(Scene other) {
        return isOpen()
                && scene().run().setup().equals(other.run().setup())
                && scene().race().equals(other.race());
    }

    public void edit(Scenario edited) {
        if (!edited.equals(script.get())) {
            undoable.push(script.get());
            if (undoable.size() > MOST_UNDO_STEPS) {
                undoable.removeLast();
            }
            redoable.clear();
            script.set(edited);
        }
    }

    public boolean canUndo() {
        return !undoable.isEmpty();
    }

    public boolean canRedo() {
        return !redoable.isEmpty();
    }

    public void undo() {
        swap(undoable, redoable);
    }

    public void redo() {
        swap(redoable, undoable);
    }

    private void swap(Deque<Scenario> from, Deque<Scenario> to) {
        if (!from.isEmpty()) {
            to.push(script.get());
            script.set(from.pop());
        }
    }

    boolean isUnsaved() {
        return isOpen() && !saved.equals(Optional.of(script.get()));
    }

    void markSaved() {
        saved = Optional.of(script.get());
    }

    void markUnsaved() {
        saved = Optional.empty();
    }
}
