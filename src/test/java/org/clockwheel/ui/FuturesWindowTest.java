package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.clockwheel.Runs;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Reseed;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.FuturesRun;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Views;
import org.junit.jupiter.api.Test;

class FuturesWindowTest extends WindowTestBase {
    private void ask() {
        give(Command.FUTURES);
    }

    private String spoken() {
        return lookup("#futures").query().getAccessibleText();
    }

    @Test
    void askingChangesNothingAndTheSlowestCanBeWatchedSavedAndUndone() {
        load("maj-consensus agents=300 start=split seed=1");
        Run run = goTo(2).run();
        String before = digest();
        ask();
        await("all the futures", () -> spoken().contains("Of 100 futures"));
        assertThat(digest()).isEqualTo(before);
        assertThat(settled().run()).isEqualTo(run);

        answer("Watch the slowest");
        Question question = Question.from(run, 2);
        Future slowest =
                FuturesRun.start(question, 1, 0).await(done -> {}).slowest().orElseThrow();
        Snapshot watched = until(now -> now.run().equals(question.runOf(slowest.number())) && now.round() > 2);
        assertThat(watched.verdict().stability().lastFault()).isEmpty();
        assertThat(goTo(60).verdict().stability().stabilizedAt()).isEqualTo(slowest.stabilizedAt());

        chosenFile = folder.resolve("future.json");
        give(Command.SAVE);
        await("the file", () -> Files.exists(chosenFile));
        assertThat(Runs.digestAt(ScenarioFile.read(chosenFile).run(), 4))
                .isEqualTo(Runs.digestAt(watched.run(), 4))
                .isNotEqualTo(Runs.digestAt(run, 4));
        give(Command.UNDO);
        until(now -> now.run().equals(run));
    }

    @Test
    void escapeStopsThemAndKeepsThoseThatAreFinishedAndThenCloses() {
        load("syn-simple agents=3000 garble=0.2 seed=1");
        ask();
        await("a first future", () -> spoken().contains("None of"));
        type(KeyCode.ESCAPE);
        await("the threads to end", () -> threadsNamed("futures") == 0);

        assertThat(onFx(this::spoken)).contains("None of").doesNotContain("100 futures");
        type(KeyCode.ESCAPE);
        awaitNoSheet();
    }

    @Test
    void waitingLongerPlaysOnThoseThatWereGivenUpAndTheyCanBeExported() {
        load("voter agents=700 start=split seed=1");
        ask();
        await("all the futures", () -> spoken().contains("Of 100 futures") && spoken().contains("by round 2,000"));
        await("the button", () -> Views.isShown(lookup("Wait longer").query()));
        answer("Wait longer");
        await("the rest", () -> spoken().contains("Of 100 futures") && spoken().contains("All stabilize"));

        chosenFile = folder.resolve("futures.csv");
        answer("Export…");
        pick("#export-format", "CSV");
        answer("Save…");
        await("the file", () -> Files.exists(chosenFile));
        assertThat(chosenFile).content().hasLineCount(102);
    }

    @Test
    void aClickOnASlideWatchesThatFutureAndNextReturns() throws IOException {
        Path file = Files.write(folder.resolve("lesson.json"), Resources.bytes("format-5-lesson.json"));
        interact(() -> window.documents().open(file));
        Run run = settled().run();
        give(Command.FORWARD);
        await(
                "the slide's futures",
                () -> lookup("#slide-words").query().getAccessibleText().contains("Of 100 futures"));

        // Feels its way down to a curve.
        for (double down = 0.3;
                down < 0.7 && onFx(() -> lookup("#slide-words").query().getCursor() == null);
                down += 0.02) {
            moveTo(in("#slide-words", 0.2, down));
        }
        clickOn();
        assertThat(until(now -> !now.run().equals(run)).run().reseeds())
                .extracting(Reseed::round)
                .containsExactly(1L);
        await("the stage", () -> !Views.isShown(lookup("#slide-words").query()));
        until(now -> now.round() > 1);
        give(Command.FORWARD);
        until(now -> now.run().equals(run) && now.round() == 1);
        await("the slide again", () -> Views.isShown(lookup("#slide-words").query()));
    }
}
