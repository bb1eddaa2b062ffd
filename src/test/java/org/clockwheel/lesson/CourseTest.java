package org.clockwheel.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.insight.Race;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays each lesson, and checks at each caption that what it says does happen, and can be read. */
class CourseTest {
    static List<String> lessons() {
        return Lessons.names();
    }

    private static String wordsOf(Caption caption) {
        return (caption.text() + " " + caption.answer()).replace('\u00a0', ' ');
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyCaptionIsTrueAndLegibleWhenItAppears(String name) {
        Scenario lesson = Lessons.named(name);
        SoftAssertions.assertSoftly(each -> new Deck(List.of(lesson)).play(done -> {}, page -> {
            String words = wordsOf(page.cue().caption());
            each.assertThat(Claims.ALL.stream().filter(claim -> words.contains(claim.words())))
                    .as(words)
                    .isNotEmpty()
                    .allMatch(claim -> claim.holds().test(new Moment(page)));
            each.assertThat(words).as("a Mac has other keys").doesNotContain("Ctrl");
            each.assertThat(Slide.fits(page.cue().text(true))).as(words).isTrue();
            each.assertThat(WrittenText.on(page))
                    .as(page.cue().heading())
                    .hasSizeGreaterThan(6)
                    .filteredOn(text -> text.size() < 20 || text.isCutOff())
                    .isEmpty();
        }));
        assertThat(ScenarioFile.parse(name, ScenarioFile.toBytes(lesson))).isEqualTo(lesson);
    }

    @Test
    void afterTheIntroductionEveryLessonAsksAQuestionAndOffersAnAttack() {
        assertThat(lessons().stream()
                        .skip(1)
                        .map(name -> Lessons.named(name).captions().stream()
                                .map(CourseTest::wordsOf)
                                .collect(Collectors.joining())))
                .allSatisfy(words -> assertThat(words).containsSubsequence("?", "Your turn:"));
    }

    /** The answers to the last exercise in docs/course.md. */
    @ParameterizedTest
    @CsvSource({
        "bits-for-time.json, 0, 152",
        "tower.json, 1, 2048",
        "any-modulus.json, 0, 6708",
        "sources-majority.json, 0, 33540"
    })
    void theAttackThatEndsALessonHealsWhenTheGuideSays(String name, int lane, long round) {
        Scenario lesson = Lessons.named(name);
        Scene scene = new Cue(lesson, lesson.captions().size() - 1).scene();
        Simulation run = new Simulation(Race.runs(scene.run(), scene.race()).get(lane));
        while (run.round() < round) {
            run.step();
        }
        assertThat(run.stability().legalSince()).hasValue(round);
    }
}
