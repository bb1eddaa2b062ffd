package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.experiment.Preset;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.experiment.Trial;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.SweepFile;
import org.junit.jupiter.api.Test;

/** The Experiments tab. */
class ExperimentsTest extends WindowTestBase {
    private void plan(String agents, String trials) {
        clickOn("#experimentsTab");
        fill("#sweep-values-2", agents);
        fill("#sweep-trials", trials);
    }

    @Test
    void aSweepFillsInExportsAndOpensATrialInTheLiveView() throws IOException {
        plan("40, 1e", "5");
        assertThat(text("#sweepMessage")).contains("not a number");
        fill("#sweep-values-2", "40, 1e9");
        assertThat(text("#sweepMessage")).contains("4 points, 20 trials", "only counted");
        clickOn("#runSweep");
        await("the end", () -> lookup("#sweepProgress").queryLabeled().getText().equals("20 trials; all stabilized"));

        chosenFile = folder.resolve("sweep.csv");
        push(KeyCode.SHORTCUT, KeyCode.E);
        pick("#export-format", "CSV");
        answer("Save…");
        awaitNoSheet();
        assertThat(Files.readString(chosenFile))
                .isEqualTo(Shell.call(
                                "sweep --protocol maj-consensus,syn-simple -T 8 -n 40,1e9 --engine auto --trials 5 --seed 1 --csv -")
                        .out());

        pick("#point", "Syn-Simple, agents = 40");
        Trial second = lookup("#trials").<Trial>queryListView().getItems().get(1);
        clickOn("2:  round " + second.stabilizedAt().orElseThrow());
        assertThat(settled().setup()).isEqualTo(Runs.setup("syn-simple agents=40 modulus=8 seed=" + second.seed()));
        type(KeyCode.S);
        assertThat(settled().verdict().stability().stabilizedAt()).isEqualTo(second.stabilizedAt());
    }

    @Test
    void theLiveRunAnswersDuringASweepAndStoppingKeepsWhatIsDone() {
        plan("10, 20000", "200000");
        clickOn("#runSweep");
        await(
                "some progress",
                () -> lookup("#sweepProgress").queryLabeled().getText().contains("left"));
        clickOn("#experimentsTab").clickOn("#step");
        assertThat(settled().round()).isEqualTo(1);
        clickOn("#experimentsTab").clickOn("#runSweep");
        await("the stop", () -> lookup("#runSweep").queryLabeled().getText().equals("Continue"));
        assertThat(text("#sweepProgress")).matches("[1-9][\\d,]* of 800,000 trials; all stabilized");
    }

    @Test
    void aPresetRunsWithOneClickAndClosingTheWindowEndsItsThreads() {
        clickOn("#experimentsTab").clickOn(Preset.TOWER_BY_N.question());
        assertThat(text("#sweepMessage")).startsWith("16 points");
        assertThat(threadsNamed("sweep")).isPositive();
        interact(stage::close);
        await("the threads' end", () -> threadsNamed("sweep") + threadsNamed("simulation") == 0);
    }

    @Test
    void aSavedSweepIsContinuedEnlargedAndSavedAgain() throws IOException {
        Path file = Files.write(folder.resolve("sweep.json"), Resources.bytes("sweep-format-1.json"));
        interact(() -> window.documents().open(file));
        assertThat(text("#sweepProgress")).startsWith("4 of 6 trials");
        assertThat(lookup("#sweep-key-1").<String>queryComboBox().getItems())
                .contains("modulus")
                .doesNotContain("gamma-phase");
        assertThat(text("#runSweep")).isEqualTo("Continue");
        clickOn("#runSweep");
        await("the end", () -> lookup("#addTrials").query().isVisible());
        interact(() -> lookup("#addTrials").queryButton().fire());
        await(
                "twice the trials",
                () -> lookup("#sweepProgress").queryLabeled().getText().startsWith("12 trials"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitNoSheet();
        Results saved = SweepFile.read(file).results();
        SweepRun straight = new SweepRun(saved.sweep(), 1);
        straight.end().join();
        assertThat(saved.finished()).isEqualTo(12);
        assertThat(saved).isEqualTo(straight.results());
    }
}
