package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Views;
import org.junit.jupiter.api.Test;

/** Giving a lesson with a remote, and making one in the window. */
class LectureTest extends WindowTestBase {
    private void run(Command... commands) {
        for (Command command : commands) {
            give(command);
            settled();
        }
    }

    private void open(String resource) throws IOException {
        Path file = Files.write(folder.resolve("lesson.json"), Resources.bytes(resource));
        interact(() -> window.documents().open(file));
        settled();
    }

    private boolean shows(String query) {
        return onFx(() -> Views.isShown(lookup(query).query()));
    }

    private String slideWords() {
        return onFx(() -> lookup("#slide-words").query().getAccessibleText());
    }

    private int place() {
        return onFx(() -> window.documents().lesson().place());
    }

    private void restart() {
        reopen(folder.resolve("preferences"));
        interact(window::offerLastLecture);
    }

    private Scenario script() {
        return onFx(() -> window.documents().lesson().script().get());
    }

    private void startCaption(String words) {
        run(Command.ADD_CAPTION);
        await("the caption's form", () -> lookup("#caption-text").tryQuery().isPresent());
        fill("#caption-text", words);
    }

    private void addCaption(String words) {
        startCaption(words);
        answer("Add");
        awaitNoSheet();
        settled();
    }

    @Test
    void theOfferedCourseGoesForwardsAndBackOnTwoKeys() {
        clickOn("#takeCourse");
        settled();
        assertThat(shows("#takeCourse")).isFalse();
        assertThat(shows("#slide-words")).isTrue();

        type(KeyCode.PAGE_DOWN, 4);
        settled();
        assertThat(slideWords()).contains("how few bits").doesNotContain("Three bits are enough");
        run(Command.FORWARD);
        assertThat(slideWords()).contains("Three bits are enough");
        run(Command.FORWARD);
        assertThat(shows("#exchange-surface")).isTrue();
        run(Command.FORWARD, Command.FORWARD);
        assertThat(settled().round()).isEqualTo(10);
        run(Command.BACKWARD, Command.BACKWARD, Command.BACKWARD);
        assertThat(text("#lessonTitle")).contains("The problem", "5 of 5");
        assertThat(slideWords()).contains("Three bits are enough");
        reopen(folder.resolve("preferences"));
        assertThat(shows("#takeCourse")).isFalse();
    }

    @Test
    void plainCaptionsFollowTheRoundAndTheirPaceEndsWithThem() throws IOException {
        open("typed-lesson.json");
        assertThat(window.context().session().pace().get()).isEqualTo(Pace.of(4));
        goTo(38);
        run(Command.FORWARD);
        assertThat(settled().round()).isEqualTo(40);
        assertThat(text("#caption")).contains("Who wins?");
        run(Command.STEP_BACK);
        assertThat(text("#caption")).contains("How long");
        load("syn-clock");
        assertThat(window.context().session().pace().get()).isEqualTo(Pace.AUTO);
    }

    @Test
    void presentingHidesTheControlsAndNextReturnsFromADetour() throws IOException {
        open("format-2-lesson.json");
        Snapshot intended = settled();
        String digest = digest();
        assertThat(intended.chosenLens()).isEqualTo(new Lens(Lens.Kind.LAYER, 0));
        type(KeyCode.F5);
        assertThat(Stream.of("#topBar", "#play", "#caption", "#slide-head", "#slide-foot")
                        .map(this::shows))
                .containsExactly(false, false, false, true, true);
        await(
                "the new size",
                () -> lookup("#slide-foot").queryAs(Region.class).getWidth()
                        == stage.getScene().getWidth());
        goTo(2);
        dragOverAgents();
        assertThat(settled().run().faults()).isNotEqualTo(intended.run().faults());
        run(Command.FORWARD);
        assertThat(settled().run()).isEqualTo(intended.run());
        assertThat(digest()).isEqualTo(digest);
        run(Command.NEW_SEED, Command.FORWARD);
        assertThat(digest()).isEqualTo(digest);

        run(Command.FORWARD, Command.FORWARD);
        assertThat(settled().encounter().orElseThrow().focus()).isEqualTo(new Focus(7, 1));
        run(Command.FORWARD);
        assertThat(List.of(settled().others().size(), settled().round())).containsExactly(1, 30L);
        run(Command.FORWARD);
        assertThat(Stream.of("#slide-experiment", "#race-chart-surface").map(this::shows))
                .containsExactly(true, false);
        type(KeyCode.ESCAPE);
        assertThat(List.of(shows("#topBar"), stage.isFullScreen())).containsExactly(true, false);
    }

    @Test
    void aLessonIsMadeArrangedSavedAndExported() throws IOException {
        load("rumor agents=50");
        addCaption("first");
        goTo(9);
        run(Command.SHOW_AGENTS);
        addCaption("第二");
        run(Command.NEW_SEED);
        addCaption("third");
        assertThat(script().captions().get(1).direction().show()).containsExactly(Picture.FIELD);

        run(Command.EDIT_LESSON);
        clickOn("#caption-move-up").clickOn("#caption-delete").clickOn("#caption-undo");
        answer("Done");
        Scenario made = script();
        assertThat(made.captions()).extracting(Caption::text).containsExactly("first", "third", "第二");
        run(Command.CLOSE_LESSON);
        chosenFile = folder.resolve("made.json");
        answer("Save…");
        await("the lesson closing", () -> !window.documents().lesson().isOpen());
        run(Command.OPEN);
        assertThat(script()).isEqualTo(made);
        chosenFile = folder.resolve("made.pdf");
        run(Command.SLIDES);
        answer("Export…");
        await("the PDF", () -> Files.exists(chosenFile));
        awaitNoSheet();
        try (PDDocument pdf = Loader.loadPDF(chosenFile.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
        }
    }

    @Test
    void aFaultThatWouldChangeALaterCaptionIsPointedOut() throws IOException {
        open("typed-lesson.json");
        Scenario typed = script();
        goTo(20);
        run(Command.SCRAMBLE);
        startCaption("a new attack");
        assertThat(text("#change-others")).contains("caption 3");
        answer("Add");
        awaitNoSheet();
        assertThat(script().sceneOf(script().captions().get(2))).isEqualTo(typed.scene());
        assertThat(script().run().lastFaultRound()).isEqualTo(20);
        assertThat(stage.getTitle()).contains("unsaved lesson");
    }

    @Test
    void theOverviewGoesToAnyCaptionOfTheCourseAndKeepsItsAnswerHidden() {
        clickOn("#takeCourse");
        run(Command.PRESENT, Command.GO_TO_CAPTION);
        interact(() -> lookup(".programme").queryListView().getSelectionModel().select(25));
        answer("Go there");
        awaitNoSheet();

        assertThat(settled().round()).isEqualTo(9);
        assertThat(onFx(() -> lookup("#slide-foot").query().getAccessibleText()))
                .contains("What mends them?")
                .doesNotContain("sent whole");
        assertThat(shows("#topBar")).isFalse();
    }

    @Test
    void aHeadlineGoesWhenALaterFaultMayHaveMadeItFalse() {
        load(Lessons.named("rumor.json"));
        run(Command.FORWARD);
        goTo(15);
        assertThat(text("#headline")).contains("a rumor is fast");

        goTo(16);
        assertThat(text("#headline")).isEmpty();
    }

    @Test
    void aKeyShowsTheNotesOfTheCaptionOnScreen() throws IOException {
        open("format-4-lesson.json");
        assertThat(shows("#notes")).isFalse();

        type(KeyCode.F4);
        assertThat(text("#notes")).isEqualTo("Say hello.");
        run(Command.FORWARD);
        assertThat(text("#notes")).startsWith("Wait for hands.").doesNotContain("minority", "$");
        type(KeyCode.F4);
        assertThat(shows("#notes")).isFalse();
    }

    @Test
    void aPreviewHidesTheAnswerAndEscapeReturnsToTheList() throws IOException {
        open("format-4-lesson.json");
        run(Command.FORWARD, Command.EDIT_LESSON);
        clickOn("#caption-preview");
        awaitNoSheet();
        assertThat(onFx(() -> lookup("#slide-foot").query().getAccessibleText()))
                .contains("Why?")
                .doesNotContain("minority");

        type(KeyCode.ESCAPE);
        await("the list", () -> lookup("#caption-preview").tryQuery().isPresent());
    }

    @Test
    void aRestartOffersTheCaptionThatWasOnScreenUntilItIsDeclined() throws IOException {
        open("format-4-lesson.json");
        run(Command.FORWARD, Command.FORWARD, Command.FORWARD);
        assertThat(place()).isEqualTo(2);

        restart();
        answer("Go on");
        awaitNoSheet();
        await("the theorem", () -> Views.isShown(lookup("#slide-words").query()));
        assertThat(slideWords()).startsWith("It is fast");
        assertThat(onFx(() -> window.documents().file())).contains(folder.resolve("lesson.json"));

        restart();
        answer("No");
        restart();
        assertThat(window.context().sheets().open().get()).isFalse();
    }

    @Test
    void aLessonThatHasBeenDamagedIsNotOffered() throws IOException {
        open("format-4-lesson.json");
        run(Command.FORWARD);
        Files.writeString(folder.resolve("lesson.json"), "{");

        restart();

        assertThat(window.context().sheets().open().get()).isFalse();
    }

    @Test
    void theEditorMakesEveryKindOfSlideAndAHandout() throws IOException {
        load("rumor agents=50");
        for (SlideKind kind : SlideKind.values()) {
            startCaption("- $n^2$");
            pick("#caption-kind", kind.label());
            fill("#caption-headline", "On " + kind);
            clickOn("#caption-notes").type(KeyCode.ENTER);
            assertThat(onFx(() ->
                            lookup("#caption-notes").queryTextInputControl().getText()))
                    .isEqualTo("\n");
            fill("#caption-notes", "Speak slowly.");
            push(KeyCode.SHORTCUT, KeyCode.ENTER);
            awaitNoSheet();
            settled();
            assertThat(shows("#slide-words")).isEqualTo(kind != SlideKind.PICTURES);
        }
        assertThat(script().captions()).extracting(Caption::kind).containsExactly(SlideKind.values());

        chosenFile = folder.resolve("handout.pdf");
        run(Command.SLIDES);
        clickOn("A handout, with the notes below each slide");
        answer("Export…");
        await("the handout", () -> Files.exists(chosenFile));
        awaitNoSheet();
        try (PDDocument pdf = Loader.loadPDF(chosenFile.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("On PICTURES", "Speak slowly.", "On THEOREM", "Speak slowly.");
        }
    }
}
