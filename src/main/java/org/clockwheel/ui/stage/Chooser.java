package org.clockwheel.ui.stage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.MenuButton;
import org.clockwheel.ui.core.Views;

/** A menu button that shows the choice that is in force. */
final class Chooser<T> extends MenuButton {
    private final Consumer<T> onChoice;
    private List<T> choices = List.of();

    Chooser(String id, String purpose, Consumer<T> onChoice) {
        this.onChoice = onChoice;
        setId(id);
        setAccessibleText(purpose);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("small");
    }

    void offer(List<T> offered, Function<T, String> nameOf) {
        choices = offered;
        getItems()
                .setAll(offered.stream()
                        .map(choice -> Views.item(nameOf.apply(choice), () -> onChoice.accept(choice)))
                        .toList());
    }

    /** Picks the choice after this one, and after the last the first. */
    void chooseAfter(T current) {
        if (!choices.isEmpty()) {
            onChoice.accept(choices.get((choices.indexOf(current) + 1) % choices.size()));
        }
    }
}
