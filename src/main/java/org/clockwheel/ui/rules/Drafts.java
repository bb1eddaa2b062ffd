package org.clockwheel.ui.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clockwheel.ui.core.RuleDocument;
import org.clockwheel.ui.core.Views;

/** The rules that have been in the editor, and the one that is there now. Each keeps its own text and its own file. */
final class Drafts {
    private final List<RuleDraft> all = new ArrayList<>();
    private final ReadOnlyObjectWrapper<RuleDraft> inEditor = new ReadOnlyObjectWrapper<>(RuleDraft.empty());

    Drafts() {
        all.add(inEditor.get());
    }

    RuleDraft current() {
        return inEditor.get();
    }

    ReadOnlyObjectProperty<RuleDraft> currentProperty() {
        return inEditor.getReadOnlyProperty();
    }

    /** Calls when the editor gets another rule, and when its rule is changed, renamed or saved. */
    void onChange(Runnable action) {
        Views.onChange(
                action,
                inEditor,
                inEditor.flatMap(draft -> draft.document.text()),
                inEditor.flatMap(draft -> draft.document.name()),
                inEditor.flatMap(draft -> draft.kept),
                inEditor.flatMap(draft -> draft.onlyCopy));
    }

    List<RuleDraft> all() {
        return List.copyOf(all);
    }

    Optional<RuleDraft> of(Path file) {
        return all.stream().filter(draft -> draft.isOf(file)).findFirst();
    }

    Optional<RuleDraft> of(RuleDocument document) {
        return all.stream().filter(draft -> draft.document.equals(document)).findFirst();
    }

    /** The rule that leaves the editor must have been saved or given up. If it has never run, it is forgotten. */
    void edit(RuleDraft next) {
        RuleDraft leaving = current();
        if (!all.contains(next)) {
            all.add(next);
        }
        inEditor.set(next);
        if (!leaving.equals(next)) {
            leaving.giveUpChanges();
            if (leaving.document.lastUsed().isEmpty()) {
                all.remove(leaving);
            }
        }
    }
}
