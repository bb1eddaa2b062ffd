package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.MenuButton;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.ui.core.Command;
import org.junit.jupiter.api.Test;

class MarkingTest extends WindowTestBase {
    @Test
    void aDownloadIsMarkedOpenedAtAFailureAndExportedWithNoTerminal() throws IOException {
        Path download = Files.createDirectory(folder.resolve("class"));
        Files.writeString(download.resolve("a_1_7_r.py"), RuleTexts.textOf("maj-consensus"));
        Files.writeString(download.resolve("b_2_8_r.py"), RuleTexts.updating("me.x = 0"));
        interact(() -> window.documents().open(download));
        interact(() -> lookup("#marking-assignment")
                .queryAs(MenuButton.class)
                .getItems()
                .get(0)
                .fire());
        await("both rows", () -> text(".sheet-message").equals("1 of 2 passed."));

        interact(() -> lookup("#marks").queryTableView().getSelectionModel().select(1));
        assertThat(onFx(() -> lookup("#feedback").queryTextInputControl().getText()))
                .contains("can never agree on 1");
        answer("Open the rule");
        await("its failure", () -> lookup("Play this round").tryQuery().isPresent());
        answer("Play this round");
        until(now -> now.setup().agents() == 2 && now.round() == 1);

        give(Command.MARK_CLASS);
        chosenFile = folder.resolve("grades.csv");
        answer("Save grades…");
        await("the file", () -> Files.exists(chosenFile));
        assertThat(chosenFile).content().contains("a,1,no,1,1,passed", "b,2,no,0,1,failed");
    }
}
