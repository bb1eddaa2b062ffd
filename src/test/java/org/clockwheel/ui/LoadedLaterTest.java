package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.scenario.Lessons;
import org.junit.jupiter.api.Test;

/** What a start leaves out is there by the time someone looks. */
class LoadedLaterTest extends WindowTestBase {
    @Test
    void theMenusListEachLessonAndLibraryRuleOnceHoweverOftenTheyOpen() {
        Menu lessons = submenu(lookup(".menu-bar").queryAs(MenuBar.class).getMenus(), "Lessons");
        MenuButton protocol = lookup("#protocol").query();
        for (int opening = 0; opening < 2; opening++) {
            interact(() -> {
                lessons.show();
                lessons.hide();
                protocol.show();
                protocol.hide();
            });
            assertThat(lessons.getItems())
                    .filteredOn(item -> item.getText() != null && item.getText().matches("\\d+\\. .*"))
                    .hasSameSizeAs(Lessons.names());
            assertThat(submenu(protocol.getItems(), "Rule files").getItems()).hasSameSizeAs(RuleLibrary.names());
        }
    }

    private static Menu submenu(List<? extends MenuItem> items, String text) {
        return (Menu) items.stream()
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow();
    }
}
