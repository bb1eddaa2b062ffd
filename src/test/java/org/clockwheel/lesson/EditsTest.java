package org.clockwheel.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockwheel.Runs;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.Run;
import org.junit.jupiter.api.Test;

/** Changing a lesson. */
class EditsTest {
    private static final Scenario PLAIN = ScenarioFile.parse("typed", Resources.bytes("typed-lesson.json"));
    private static final Scenario DIRECTED = ScenarioFile.parse("pinned", Resources.bytes("format-2-lesson.json"));

    private static List<Scene> scenes(Scenario lesson) {
        return lesson.captions().stream().map(lesson::sceneOf).toList();
    }

    private static Scenario saved(Scenario lesson) {
        return ScenarioFile.parse("saved", ScenarioFile.toBytes(lesson));
    }

    @Test
    void aCaptionKeepsItsRunWhereverItIsMoved() {
        List<Scene> before = scenes(DIRECTED);
        assertThat(scenes(saved(Edits.moved(DIRECTED, 2, 0))))
                .containsExactly(before.get(2), before.get(0), before.get(1), before.get(3));
        assertThat(scenes(saved(Edits.removed(DIRECTED, 2))))
                .containsExactly(before.get(0), before.get(1), before.get(3));
        assertThat(saved(Edits.moved(PLAIN, 1, 0)).captions())
                .extracting(Caption::round)
                .containsExactly(40L, 0L);
    }

    @Test
    void aFaultOnlyConcernsTheCaptionsFromItsRoundOn() {
        Scene calm = new Scene(Run.of(PLAIN.run().setup()), List.of());
        assertThat(Edits.affected(PLAIN, PLAIN.scene(), calm)).containsExactly(1);
        assertThat(scenes(Edits.revised(PLAIN, PLAIN.scene(), calm, false))).containsOnly(PLAIN.scene());
        Scenario between = Edits.inserted(
                PLAIN, 1, new Caption(5, "new", true, Optional.empty()).with(Optional.of(calm), Direction.NONE));
        assertThat(scenes(Edits.revised(between, PLAIN.scene(), calm, false)))
                .containsExactly(calm, calm, PLAIN.scene());
        assertThat(scenes(Edits.revised(PLAIN, PLAIN.scene(), calm, true))).containsExactly(calm, calm);
    }

    @Test
    void anotherSetupDropsOnlyTheDirectionsThatLoseTheirMeaning() {
        Scene voter = new Scene(Run.of(Runs.setup("voter agents=60")), List.of());
        List<Caption> captions =
                saved(Edits.revised(DIRECTED, DIRECTED.scene(), voter, true)).captions();
        assertThat(captions.get(0).direction().values(voter.run().setup().protocol()))
                .isEqualTo(Map.of("show", "wheel, field"));
        assertThat(captions.get(1).direction().values(voter.run().setup().protocol()))
                .isEqualTo(Map.of("show", "exchange", "agent", "7"));
    }
}
