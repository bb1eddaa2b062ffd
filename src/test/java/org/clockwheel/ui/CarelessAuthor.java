package org.clockwheel.ui;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Entry;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.Run;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.controlsfx.control.CheckComboBox;
import org.fxmisc.richtext.CodeArea;

/** Inputs that move documents about, in the window and behind its back. For the JavaFX thread only. */
record CarelessAuthor(WindowTestBase test, DocumentOracles oracles, RandomRuns random) {
    static final List<String> FILES = List.of("a.py", "b.py", "a.py", "b.py", "one.json", "two.json");
    private static final List<String> BODIES =
            List.of("me.x = pulled[0]", "me.x = maj(me.x, pulled[0], pulled[1])", "me.x = (");

    void writeFiles() {
        FILES.stream().distinct().map(test.folder::resolve).forEach(file -> write(file, oracles.newDocument()));
    }

    private void write(Path file, String document) {
        Scenario lesson = new Scenario(
                document,
                Run.of(Runs.setup("voter agents=6")),
                0,
                List.of(new Caption(0, "Look.", true, Optional.empty())));
        oracles.writeOutside(
                file,
                RuleFile.isFileName(file.toString())
                        ? RuleTexts.updating(random.oneOf(BODIES)) + "# " + document + "\n"
                        : new String(ScenarioFile.toBytes(lesson), StandardCharsets.UTF_8));
    }

    void act() {
        Path file = test.folder.resolve(random.oneOf(FILES));
        List<Button> answers = test.lookup(".sheet-buttons .button").queryAllAs(Button.class).stream()
                .toList();
        Optional<CodeArea> editor = test.lookup("#rule-text").tryQueryAs(CodeArea.class);
        int choice = random.below(12);
        if (choice == 0) {
            editOutside(file);
        } else if (choice == 1 && random.below(2) == 0) {
            file.toFile().delete();
        } else if (answers.isEmpty()) {
            command(file);
        } else if (editor.isPresent() && test.lookup(".dialog").queryAll().size() == 1) {
            write(editor.get(), answers);
        } else {
            Node top = answers.get(answers.size() - 1).getParent();
            random.oneOf(answers.stream()
                            .filter(button -> button.getParent().equals(top))
                            .toList())
                    .fire();
        }
    }

    private void editOutside(Path file) {
        String text = DocumentOracles.textOf(file);
        if (text.isEmpty()) {
            write(file, oracles.newDocument());
        } else if (RuleFile.isFileName(file.toString())) {
            oracles.writeOutside(file, text + "# edited elsewhere\n");
        }
    }

    private void command(Path file) {
        Commands commands = test.window.context().commands();
        switch (random.below(10)) {
            case 0, 1, 2 -> test.window.documents().open(file);
            case 3, 4, 5 -> commands.run(Command.WRITE_RULE);
            case 6 -> sweepOwnRule(commands);
            default ->
                commands.run(random.oneOf(
                        List.of(Command.SAVE, Command.BREAK_IT, Command.EDIT_RULE, Command.KEYS, Command.SETUP)));
        }
    }

    private void sweepOwnRule(Commands commands) {
        commands.run(Command.SHOW_EXPERIMENTS);
        if (!commands.isIdle()) {
            // The page only opens once the commands before it are done.
            return;
        }
        CheckComboBox<Entry> protocols = test.lookup("#sweep-protocols").query();
        List<Entry> own = protocols.getItems().stream()
                .filter(entry -> RuleFile.isFileName(entry.name()))
                .toList();
        if (!own.isEmpty()) {
            protocols.getCheckModel().clearChecks();
            protocols.getCheckModel().check(random.oneOf(own));
            test.lookup("#sweep-values-2").queryTextInputControl().setText("6");
            test.lookup("#sweep-trials").queryTextInputControl().setText("2");
            commands.run(Command.RUN_SWEEP);
        }
        commands.run(Command.SHOW_LIVE);
    }

    private void write(CodeArea editor, List<Button> answers) {
        switch (random.below(10)) {
            case 0, 1 -> editor.appendText("# " + oracles.newTyping() + "\n");
            case 2, 3 -> {
                oracles.userEdited();
                editor.undo();
            }
            case 4, 5 -> test.lookup("#saveRule").queryButton().fire();
            case 6, 7 -> test.lookup("#openRule").queryButton().fire();
            default -> {
                MenuButton examples = test.lookup("#examples").query();
                if (random.below(6) == 0) {
                    examples.getItems().get(0).fire();
                } else {
                    random.oneOf(answers).fire();
                }
            }
        }
    }
}
