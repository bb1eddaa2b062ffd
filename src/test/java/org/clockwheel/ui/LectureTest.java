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
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Caption;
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
        type(KeyCode.PAGE_DOWN, 2);
        settled();
        assertThat(shows("#answer")).isFalse();
        run(Command.FORWARD);
        assertThat(text("#answer")).contains("Three are enough");
        run(Command.FORWARD, Command.FORWARD);
        assertThat(shows("#exchange-surface")).isTrue();
        run(Command.FORWARD, Command.FORWARD);
        assertThat(settled().round()).isEqualTo(10);
        run(Command.BACKWARD, Command.BACKWARD, Command.BACKWARD);
        assertThat(text("#lessonTitle")).contains("The problem", "4 of 4");
        assertThat(shows("#map-surface")).isTrue();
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
        dragOverField();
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
}
