package org.clockwheel.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Plays the course, and checks at each caption that what it says does happen, and can be read. */
class CourseTest {
    private static final List<Scenario> LESSONS =
            Lessons.names().stream().map(Lessons::named).toList();
    private static final List<Caption> CAPTIONS =
            Cue.allOf(LESSONS).stream().map(Cue::caption).toList();
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}’'-]*\\p{L}");

    private static String wordsOf(Caption caption) {
        return String.join(" ", caption.headline(), caption.text(), caption.answer(), caption.notes())
                .replace('\u00a0', ' ');
    }

    @Test
    void everySlideIsTrueLegibleAndWithinItsBudget() {
        List<Long> lengths = new ArrayList<>();
        SoftAssertions.assertSoftly(each -> new Deck(LESSONS).play(done -> {}, page -> {
            Caption caption = page.cue().caption();
            List<Claims.Claim> claims = Claims.ALL.stream()
                    .filter(claim -> wordsOf(caption).contains(claim.words()))
                    .toList();
            List<WrittenText> written = WrittenText.on(page);
            each.assertThat(claims)
                    .as(caption.headline())
                    .hasSizeGreaterThanOrEqualTo(caption.isWordsAlone() ? 0 : 1)
                    .allMatch(claim -> claim.holds().test(new Moment(page)));
            each.assertThat(Slide.fits(page.cue().text(true)))
                    .as(caption.headline())
                    .isTrue();
            each.assertThat(written)
                    .as(caption.headline())
                    .hasSizeGreaterThan(caption.isWordsAlone() ? 3 : 6)
                    .filteredOn(text -> text.size() < 20 || text.isCutOff())
                    .isEmpty();
            if (caption.kind() != SlideKind.REFERENCES) {
                long length = wordsBesideCode(written, page);
                each.assertThat(length).as(caption.headline()).isLessThanOrEqualTo(90);
                lengths.add(length);
            }
        }));

        assertThat(lengths.stream().sorted().toList().get(lengths.size() / 2)).isLessThanOrEqualTo(60);
    }

    private static long wordsBesideCode(List<WrittenText> written, DeckPage page) {
        List<String> code = RuleFile.behind(page.snapshot().setup().entry()).stream()
                .flatMap(file -> file.text().lines())
                .map(String::strip)
                .toList();
        return written.stream()
                .map(WrittenText::words)
                .filter(words -> !code.contains(words.strip()))
                .flatMap(words -> WORD.matcher(words).results())
                .count();
    }

    @Test
    void everyClaimIsMadeSomewhere() {
        assertThat(Claims.ALL)
                .allMatch(claim ->
                        CAPTIONS.stream().anyMatch(caption -> wordsOf(caption).contains(claim.words())));
    }

    @Test
    void everyCaptionHasItsOwnHeadlineAndNotesAndNamesNoKey() {
        assertThat(CAPTIONS).extracting(Caption::headline).doesNotContain("").doesNotHaveDuplicates();
        assertThat(CAPTIONS).extracting(Caption::notes).doesNotContain("");
        assertThat(CAPTIONS)
                .extracting(CourseTest::wordsOf)
                .noneMatch(
                        Pattern.compile("(?i)\\b(press|key|click|ctrl|F\\d)\\b").asPredicate());
    }

    @Test
    void everyTheoremHoldsWithHighProbabilityAndNoVerdictRestsOnATolerance() {
        assertThat(CAPTIONS)
                .filteredOn(caption -> caption.kind() == SlideKind.THEOREM)
                .hasSize(6)
                .allMatch(caption -> caption.text().contains("with high probability"));
        assertThat(Cue.allOf(LESSONS))
                .allMatch(cue -> isStrict(cue.scene().run().setup())
                        && cue.scene().race().stream().allMatch(CourseTest::isStrict));
    }

    private static boolean isStrict(Setup setup) {
        return setup.get(Setup.TOLERANCE) == 0;
    }

    /** What the notes say of the rounds between two slides. */
    @Test
    void synSimpleAmongLiarsIsIllegalInOverHalfTheRounds() {
        Simulation run = new Simulation(Lessons.named("byzantine.json").run());
        int illegal = 0;
        while (run.round() < 2000) {
            run.step();
            illegal += run.stability().legal() ? 0 : 1;
        }

        assertThat(illegal).isBetween(1001, 1999);
    }

    @Test
    void everyLessonIsSavedWhole() {
        assertThat(LESSONS)
                .allSatisfy(lesson -> assertThat(ScenarioFile.parse("again", ScenarioFile.toBytes(lesson)))
                        .isEqualTo(lesson));
    }

    @Test
    void theWheelCarriesTheLecture() {
        assertThat(CAPTIONS)
                .hasSizeLessThanOrEqualTo(62)
                .filteredOn(caption -> caption.direction().show().contains(Picture.WHEEL))
                .hasSizeGreaterThanOrEqualTo(10);
    }
}
