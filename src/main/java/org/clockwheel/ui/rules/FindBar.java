package org.clockwheel.ui.rules;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;

/** Finds text in the editor as it is typed, whatever its case. Enter goes to the next place, and Shift+Enter back. */
final class FindBar extends HBox {
    private final CodeEditor code;
    private final TextField wanted = new TextField();
    private final Label count = Views.label("", "note");

    FindBar(CodeEditor code) {
        this.code = code;
        wanted.setId("find");
        wanted.setPromptText("Find");
        wanted.setAccessibleText("Find. Enter goes to the next place, and Esc back to the rule.");
        wanted.getStyleClass().addAll(Sheet.TAKES_ENTER, Sheet.TAKES_ESCAPE);
        count.setId("found");
        getStyleClass().add("find-bar");
        getChildren().addAll(wanted, count);

        setVisible(false);
        Views.onChange(() -> select(0), wanted.textProperty());
        Views.onChange(() -> setVisible(isVisible() && !code.isFocused()), code.focusedProperty());
        wanted.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                select(event.isShiftDown() ? -1 : 1);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                code.requestFocus();
                setVisible(false);
            }
        });
    }

    void open() {
        String selected = code.getSelectedText();
        setVisible(true);
        if (!selected.isEmpty() && !selected.contains("\n")) {
            wanted.setText(selected);
        }
        select(0);
        wanted.requestFocus();
        wanted.selectAll();
    }

    /** Selects the place at or after the selection, the one after that, or the one before. It wraps round the ends. */
    private void select(int step) {
        List<Integer> places = wanted.getText().isEmpty()
                ? List.of()
                : Pattern.compile(wanted.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(code.getText())
                        .results()
                        .map(MatchResult::start)
                        .toList();
        int from = code.getSelection().getStart();
        count.pseudoClassStateChanged(Views.INVALID, places.isEmpty());
        if (places.isEmpty()) {
            count.setText(wanted.getText().isEmpty() ? "" : "not found");
            code.selectRange(from, from);
            return;
        }
        int passed = (int) places.stream()
                .filter(place -> place < from + Math.max(0, step))
                .count();
        int index = Math.floorMod(passed + Math.min(0, step), places.size());
        code.selectRange(places.get(index), places.get(index) + wanted.getLength());
        code.requestFollowCaret();
        count.setText((index + 1) + " of " + places.size());
    }
}
