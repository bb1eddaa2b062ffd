package org.clockwheel.lesson;

import org.clockwheel.scenario.Caption;
import java.util.stream.Collectors;
import org.clockwheel.scenario.Lessons;
import java.util.List;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.chart.internal.picture.Slide;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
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
   each.assertThat(Claims.ALL.stream().filter(claim -> words.contains(claim.words()))).as(words).isNotEmpty().allMatch(claim -> claim.holds().test(new Moment(page)));
   each.assertThat(Slide.fits(page.cue().text(true))).as(words).isTrue();
   each.assertThat(WrittenText.on(page)).as(page.cue().heading()).hasSizeGreaterThan(6).filteredOn(text -> text.size() < 20 || text.isCutOff()).isEmpty();
  }));
  assertThat(ScenarioFile.parse(name, ScenarioFile.toBytes(lesson))).isEqualTo(lesson);
 }

 @Test
 void afterTheIntroductionEveryLessonAsksAQuestionAndOffersAnAttack() {
  assertThat(lessons().stream().skip(1).map(name -> Lessons.named(name).captions().stream().map(CourseTest::wordsOf).collect(Collectors.joining())))
    .allSatisfy(words -> assertThat(words).containsSubsequence("?", "Your turn:"));
 }
}
