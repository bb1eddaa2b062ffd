package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.clockwheel.ui.core.Command;
import org.junit.jupiter.api.Test;

/** Finding and commenting in the editor. */
class EditorKeysTest extends RuleTestBase {
    @Test
    void findGoesRoundThePlacesAndEscapeOnlyLeavesTheBar() {
        give(Command.WRITE_RULE);
        typeRule("Pull\nx\npull (\n");
        interact(() -> editor().moveTo(0));
        push(KeyCode.SHORTCUT, KeyCode.F);
        fill("#find", "pull");
        assertThat(text("#found")).isEqualTo("1 of 2");
        type(KeyCode.ENTER);
        assertThat(onFx(() -> editor().getSelection().getStart())).isEqualTo(7);
        type(KeyCode.ENTER);
        assertThat(onFx(() -> editor().getSelectedText())).isEqualTo("Pull");
        push(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(text("#found")).isEqualTo("2 of 2");
        fill("#find", "((");
        assertThat(text("#found")).isEqualTo("not found");
        type(KeyCode.ESCAPE);
        assertThat(onFx(() ->
                        editor().isFocused() && !lookup(".find-bar").query().isVisible()))
                .isTrue();
    }

    @Test
    void commentsGoOnAndOffInOneColumn() {
        String lines = "    if a:\n\n        b  # why\n";
        give(Command.WRITE_RULE);
        typeRule(lines);
        interact(() -> editor().selectAll());
        push(KeyCode.SHORTCUT, KeyCode.SLASH);
        assertThat(onFx(() -> editor().getText())).isEqualTo("    # if a:\n\n    #     b  # why\n");
        push(KeyCode.SHORTCUT, KeyCode.SLASH);
        assertThat(onFx(() -> editor().getText())).isEqualTo(lines);
    }
}
