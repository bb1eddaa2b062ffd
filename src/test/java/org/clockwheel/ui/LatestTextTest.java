package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import org.clockwheel.experiment.Point;
import org.clockwheel.protocol.Entry;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.ProtocolChoices;
import org.controlsfx.control.CheckComboBox;
import org.junit.jupiter.api.Test;

/** A result is of the text that the user has now, or says that it is not. */
class LatestTextTest extends RuleTestBase {
    private static final String VOTER = RuleLibrary.template();
    private static final String STUBBORN = RuleTexts.updating("pass");

    private List<String> sweptTexts() {
        return lookup("#point").<Point>queryComboBox().getItems().stream()
                .map(point -> RuleLibrary.textOf(point.setup().entry()).orElseThrow())
                .toList();
    }

    private void sweepMine() {
        give(Command.SHOW_EXPERIMENTS);
        CheckComboBox<Entry> protocols = lookup("#sweep-protocols").query();
        interact(() -> {
            protocols.getCheckModel().clearChecks();
            protocols.getItems().stream()
                    .filter(entry -> entry.name().equals("mine.py"))
                    .forEach(protocols.getCheckModel()::check);
        });
        fill("#sweep-values-2", "10");
        fill("#sweep-trials", "3");
        give(Command.RUN_SWEEP);
        await("the results", () -> lookup("#addTrials").query().isVisible());
    }

    @Test
    void aSweepAfterAnEditIsOfTheNewText() throws IOException {
        openRule("mine.py", MAJORITY);
        sweepMine();
        give(Command.WRITE_RULE);
        typeRule(VOTER);
        push(KeyCode.SHORTCUT, KeyCode.S);
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        untilRuleIs(VOTER);
        awaitNoSheet();
        give(Command.SHOW_EXPERIMENTS);
        assertThat(text("#sweepNote")).contains("mine.py (earlier version)");
        assertThat(onFx(() -> lookup("#addTrials").query().isVisible())).isFalse();

        fill("#sweep-seed", "5");
        give(Command.RUN_SWEEP);
        await("the new results", () -> sweptTexts().equals(List.of(VOTER)));
        assertThat(text("#sweepNote")).doesNotContain("earlier");
    }

    @Test
    void aSweepTakesTextThatHasNotRunAndRefusesAMistakeInIt() throws IOException {
        openRule("mine.py", MAJORITY);
        sweepMine();
        give(Command.WRITE_RULE);
        typeRule(VOTER + "def (");
        answer("Close");
        awaitText("#sweepMessage", "ine.py, line");
        give(Command.WRITE_RULE);
        typeRule(VOTER);
        answer("Close");
        give(Command.RUN_SWEEP);
        await("the new results", () -> sweptTexts().equals(List.of(VOTER)));
        assertThat(text("#protocol")).isEqualTo("mine.py (earlier version)");
    }

    @Test
    void aChangeUnderASheetReachesTheStageWhenThatCloses() throws IOException {
        Path file = openRule("mine.py", MAJORITY);
        give(Command.KEYS);
        Files.writeString(file, VOTER);
        awaitText("#protocol", "(earlier version)");
        answer("Close");
        untilRuleIs(VOTER);
        assertThat(text("#protocol")).isEqualTo("mine.py");
    }

    @Test
    void aCheckIsOfTheLatestTextAndSaysSoWhenItNoLongerIs() throws IOException {
        load("voter agents=6");
        Path file = openRule("mine.py", MAJORITY);
        give(Command.WRITE_RULE);
        typeRule(STUBBORN);
        push(KeyCode.SHORTCUT, KeyCode.S);
        answer("Close");
        give(Command.BREAK_IT);
        awaitText(".finding", "It fails");
        assertThat(text(".dialog .sheet-title")).isEqualTo("Try to break mine.py");
        Files.writeString(file, VOTER);
        awaitText(".sheet-title", "mine.py (earlier version)");
    }

    @Test
    void aRuleOnTheStageFollowsItsFileWithAnotherInTheEditor() throws IOException {
        Path file = openRule("a.py", MAJORITY);
        give(Command.WRITE_RULE);
        chosenFile = Files.writeString(folder.resolve("b.py"), STUBBORN);
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText("#ruleName", "b.py");
        answer("Close");
        Files.writeString(file, VOTER);
        assertThat(untilRuleIs(VOTER).setup().entry().name()).isEqualTo("a.py");
    }

    @Test
    void aScenariosRuleOfTheSameNameIsKeptApart() throws IOException {
        openRule("mine.py", MAJORITY);
        load(Scenario.of(RuleTexts.setup(VOTER, "")));
        assertThat(text("#protocol")).isEqualTo("mine.py (2)");
        give(Command.SETUP);
        answer("Cancel");
        ProtocolChoices choices = window.context().session().protocols();
        assertThat(onFx(() -> choices.entries().stream()
                        .filter(entry -> entry.name().equals("mine.py"))
                        .collect(Collectors.toMap(
                                choices::labelOf,
                                entry -> RuleLibrary.textOf(entry).orElseThrow()))))
                .isEqualTo(Map.of("mine.py", MAJORITY, "mine.py (2)", VOTER));
    }

    @Test
    void theEditorSaysHowFarItTriedTheRule() {
        load("voter agents=50000");
        give(Command.WRITE_RULE);
        awaitText("#ruleStatus", "No mistakes in 60 rounds among 2,000 agents.");
        typeRule(RuleTexts.updating("for i in range(100):\n    me.x = pulled[0]"));
        // A hundred statements for each of 2,000 agents use up the steps sooner, on any machine.
        awaitText("#ruleStatus", "No mistakes in 12 rounds among 2,000 agents.");
    }
}
