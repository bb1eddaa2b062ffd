package org.clockwheel.ui.rules;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;

/** The keys that move the caret on a Mac. RichTextFX has those of Windows everywhere, with Cmd for Ctrl. */
final class MacCaretKeys {
    private MacCaretKeys() {}

    /** Tells whether the key was one of them. With Shift it selects, and a delete key removes what it passes. */
    static boolean apply(KeyEvent event, CodeArea code) {
        boolean deletes = event.getCode() == KeyCode.BACK_SPACE || event.getCode() == KeyCode.DELETE;
        Optional<Consumer<SelectionPolicy>> move = moveFor(event, code);
        move.ifPresent(caret -> {
            if (!deletes) {
                caret.accept(event.isShiftDown() ? SelectionPolicy.ADJUST : SelectionPolicy.CLEAR);
                return;
            }
            if (code.getSelection().getLength() == 0) {
                caret.accept(SelectionPolicy.ADJUST);
            }
            code.replaceSelection("");
        });
        return move.isPresent();
    }

    private static Optional<Consumer<SelectionPolicy>> moveFor(KeyEvent event, CodeArea code) {
        Map<KeyCode, Consumer<SelectionPolicy>> moves = Map.of();
        if (event.isMetaDown()) {
            moves = Map.of(
                    KeyCode.LEFT, code::paragraphStart,
                    KeyCode.BACK_SPACE, code::paragraphStart,
                    KeyCode.RIGHT, code::paragraphEnd,
                    KeyCode.UP, code::start,
                    KeyCode.DOWN, code::end);
        } else if (event.isAltDown()) {
            Consumer<SelectionPolicy> back = policy -> code.moveTo(wordEdge(code, -1), policy);
            Consumer<SelectionPolicy> on = policy -> code.moveTo(wordEdge(code, 1), policy);
            moves = Map.of(KeyCode.LEFT, back, KeyCode.BACK_SPACE, back, KeyCode.RIGHT, on, KeyCode.DELETE, on);
        } else if (event.isControlDown()) {
            moves = Map.of(KeyCode.A, code::paragraphStart, KeyCode.E, code::paragraphEnd);
        }
        return Optional.ofNullable(moves.get(event.getCode()));
    }

    /** The far end of the next word in a direction. */
    private static int wordEdge(CodeArea code, int direction) {
        String text = code.getText();
        int place = code.getCaretPosition();
        boolean inWord = false;
        for (int next = place + Math.min(0, direction); next >= 0 && next < text.length(); next += direction) {
            boolean letter = Character.isLetterOrDigit(text.charAt(next)) || text.charAt(next) == '_';
            if (inWord && !letter) {
                break;
            }
            inWord = letter;
            place += direction;
        }
        return place;
    }
}
