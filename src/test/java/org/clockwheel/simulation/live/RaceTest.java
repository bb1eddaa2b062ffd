package org.clockwheel.simulation.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.Race;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lanes stay in step, meet the same faults, and are the very runs that they would be alone. */
class RaceTest {
    private static final Scenario SAVED = ScenarioFile.parse("race", Resources.bytes("format-2.json"));

    @TempDir
    private Path folder;

    /** Every later version must open this file and replay it to these digests. */
    @Test
    void formatTwoReplaysAsItAlwaysHas() throws IOException {
        Path file = Files.write(folder.resolve("race.json"), Resources.bytes("format-2.json"));
        assertThat(Shell.call("run --json --rounds 40", file)
                        .out()
                        .lines()
                        .map(line -> line.replaceAll(".*state_digest\": \"(\\w+).*", "$1")))
                .containsExactly("9853fc3fce38a088", "21379a763ae0249a", "3e1ec06486ddb002");
        assertThat(ScenarioFile.parse("saved", ScenarioFile.toBytes(SAVED))).isEqualTo(SAVED);
        assertThat(Shell.call("run --rounds 2 --csv -", file).rows())
                .extracting(row -> row.get("round") + row.get("lane"))
                .containsExactly("01", "02", "03", "11", "12", "13", "21", "22", "23");
    }

    @Test
    void aRunWithNoRaceIsStillSavedForOlderVersions() {
        assertThat(new String(ScenarioFile.toBytes(Scenario.of(Runs.setup("voter"))), StandardCharsets.UTF_8))
                .contains("\"format\": 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{protocol: 'voter', agents: 7}|share the first one's agents",
                "{protocol: 'votre'}|nearest is",
                "{protocol: 'bfs'}, {protocol: 'bfs'}, {protocol: 'bfs'}, {protocol: 'bfs'}|at most 4"
            },
            quoteCharacter = '`')
    void aMistakeInALaneIsNamedWithItsLine(String lanes, String cause) {
        byte[] file = ("{setup: {protocol: 'voter'},\nrace: [" + lanes + "]}").getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> ScenarioFile.parse("typed", file)).hasMessageContainingAll("line 2", cause);
    }

    @Test
    void anyOrderOfAttacksSeeksAndUndosLeavesEachLaneItsOwnRun() {
        Player player = new Player(SAVED.run());
        player.load(SAVED.run(), SAVED.race());
        RandomRuns random = new RandomRuns(5);
        for (int turn = 0; turn < 300; turn++) {
            Fault fault = random.fault(SAVED.run().setup(), 0, List.of(Attack.Kind.values()));
            switch (random.below(7)) {
                case 0, 1 -> player.inject(fault.attack(), fault.target(), turn);
                case 2 -> player.pauseAt(random.below(120));
                case 3 -> player.revise(Timeline::undo);
                case 4 -> player.revise(Timeline::redo);
                case 5 -> player.step();
                default -> player.stepBack();
            }
            if (random.below(2) == 0) {
                while (player.moving()) {
                    player.advance();
                }
                assertInStep(player.snapshot(0));
            }
        }
    }

    private static void assertInStep(Snapshot race) {
        List<Run> runs = Race.runs(race.run(), SAVED.race());
        assertThat(race.lanes()).extracting(Snapshot::run).isEqualTo(runs);
        for (Snapshot lane : race.lanes()) {
            Timeline alone = new Timeline(lane.run());
            alone.seek(race.round());
            assertThat(lane.reading()).isEqualTo(alone.reading());
        }
    }
}
