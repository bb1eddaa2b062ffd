package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.clockwheel.Runs;
import org.clockwheel.files.Resources;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.ui.core.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One document never replaces another, and the only copy of one is never dropped unasked. */
class OneDocumentTest extends RuleTestBase {
    private static final String FIRST = "# first\n" + MAJORITY;
    private static final String SECOND = "# second\n" + MAJORITY;

    @Test
    void undoStopsAtAnotherFileAndAtStartFrom() throws IOException {
        openRule("a.py", FIRST);
        give(Command.WRITE_RULE);
        chosenFile = Files.writeString(folder.resolve("b.py"), SECOND);
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText("#ruleName", "b.py");
        interact(() -> editor().undo());
        push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Files.readString(chosenFile)).isEqualTo(SECOND);

        MenuButton examples = lookup("#examples").query();
        interact(() -> examples.getItems().get(0).fire());
        interact(() -> editor().undo());
        assertThat(onFx(() -> editor().getText())).isEqualTo(RuleLibrary.template());
    }

    @Test
    void aRecoveredRuleIsNotSavedIntoTheOpenFile() throws IOException {
        Path crashed = Files.createDirectories(folder.resolve("unsaved")).resolve("killed.py");
        Files.writeString(crashed, SECOND);
        reopen(folder.resolve("preferences"));
        Path homework = openRule("homework.py", FIRST);
        answer("Open it");
        awaitText("#ruleName", "recovered.py  (not saved)");
        chosenFile = folder.resolve("draft.py");
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitText("#ruleName", "draft.py");
        assertThat(List.of(Files.readString(homework), Files.readString(chosenFile)))
                .containsExactly(FIRST, SECOND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rule", "lesson", "run", "sweep"})
    void whatHasLeftTheDiskIsAskedAboutAndCanBeSavedAgain(String kind) throws IOException {
        String extension = kind.equals("rule") ? ".py" : ".json";
        Path file = folder.resolve("work" + extension);
        Files.write(
                file,
                switch (kind) {
                    case "rule" -> FIRST.getBytes(StandardCharsets.UTF_8);
                    case "lesson" -> Resources.bytes("format-2-lesson.json");
                    case "run" -> Resources.bytes("format-2.json");
                    default -> Resources.bytes("sweep-format-1.json");
                });
        interact(() -> window.documents().open(file));
        await("the file opening", () -> window.documents().recent().paths().contains(file));
        until(snapshot ->
                !kind.equals("rule") || snapshot.setup().entry().name().equals("work.py"));
        Files.delete(file);
        await(
                "a recovery copy",
                () -> Stream.ofNullable(folder.resolve("unsaved").toFile().list())
                        .flatMap(Stream::of)
                        .anyMatch(name -> name.matches(".*\\.(py|json|sweep)")));
        chosenFile = folder.resolve("again" + extension);
        give(Command.QUIT);
        answer("Save…");
        await("the window closing", () -> !stage.isShowing());
        assertThat(chosenFile).isNotEmptyFile();
    }

    @Test
    void aFileThatNoLongerHoldsARuleIsNotSavedOver() throws IOException {
        Path file = openRule("a.py", FIRST);
        byte[] foreign = "# Правило большинства\n".getBytes(Charset.forName("windows-1251"));
        Files.write(file, foreign);
        give(Command.WRITE_RULE);
        push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(filesAskedFor).containsExactly("save .py");
        assertThat(file).hasBinaryContent(foreign);
    }

    @Test
    void aSaveThatIsStillWaitingDoesNotGoToTheNextFile() throws IOException {
        Path first = folder.resolve("first.json");
        Path second = folder.resolve("second.json");
        ScenarioFile.write(first, Scenario.of(Runs.setup("voter")));
        ScenarioFile.write(second, Scenario.of(Runs.setup("bfs")));
        byte[] before = Files.readAllBytes(second);
        interact(() -> {
            window.documents().open(first);
            window.context().commands().run(Command.SAVE);
            window.documents().open(second);
        });
        until(snapshot -> snapshot.setup().entry().name().equals("bfs"));
        assertThat(second).hasBinaryContent(before);
    }
}
