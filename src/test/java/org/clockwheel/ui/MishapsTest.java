package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Appearance;
import org.clockwheel.ui.core.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can go wrong in front of a class. */
class MishapsTest extends WindowTestBase {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUnexpectedErrorOnEitherThreadPausesAndOffersTheScenarioThatLeadsToIt(boolean onWindowThread) {
        reopenAsShipped();
        clickOn("#scramble").clickOn("#play");
        until(snapshot -> snapshot.round() > 0);
        Runnable fault = () -> {
            throw new StackOverflowError("a fault planted by the test");
        };
        Platform.runLater(
                onWindowThread ? fault : () -> window.context().session().send(controls -> fault.run()));
        await("the report", () -> lookup("#crash-report").tryQuery().isPresent());
        Snapshot paused = settled();
        chosenFile = folder.resolve("bug.json");
        answer("Save the scenario…");
        await("the file", () -> Files.exists(chosenFile));
        assertThat(ScenarioFile.read(chosenFile)).isEqualTo(new Scenario("", paused.run(), paused.round(), List.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stoppingAnAnimationOrClosingTheWindowLeavesNoFile(boolean close) throws IOException {
        Path target = Files.createDirectory(folder.resolve("mes figures é"));
        chosenFile = target.resolve("long.gif");
        push(KeyCode.SHORTCUT, KeyCode.G);
        fill("#gif-to", "1e11");
        answer("Save…");
        await("the draft", () -> target.toFile().list().length == 1);
        if (close) {
            interact(stage::close);
        } else {
            answer("Stop");
        }
        await("the thread's end", () -> threadsNamed("export") == 0);
        assertThat(target).isEmptyDirectory();
    }

    @Test
    void aFigureGoesToTheClipboardAtItsChosenSize() {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "no image yet")));
        give(Command.EXPORT);
        fill("#export-width", "640");
        answer("Copy image");
        await("the image", () -> Clipboard.getSystemClipboard().hasImage());
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isEqualTo(640);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\uZZZZ\0\u00ff",
                "theme=plaid\nwidth=-4\nheight=1e99\ntext-size=NaN\nrecent-0=\\u0000\nfolder=\\u0000"
            })
    void damagedPreferencesMeanTheDefaults(String damage) throws IOException {
        reopen(Files.writeString(folder.resolve("damaged"), damage));
        assertThat(window.context().appearance().theme().get()).isEqualTo(Appearance.Theme.DARK);
        assertThat(stage.getScene().getWidth()).isEqualTo(0.8 * 1920);
    }

    @Test
    void aHomeThatCannotBeWrittenStillChangesTheTheme() throws IOException {
        reopen(Files.createFile(folder.resolve("no folder")).resolve("preferences"));
        give(Command.PROJECTOR);
        assertThat(window.context().appearance().theme().get()).isEqualTo(Appearance.Theme.PROJECTOR);
        assertThat(window.context().sheets().open().get()).isFalse();
    }

    @Test
    void noValueInAnyFieldOfAnySheetBreaksIt() {
        for (Command opener : List.of(
                Command.SETUP, Command.NOISE, Command.ANY_ATTACK, Command.GO_TO, Command.EXPORT, Command.ANIMATE)) {
            settled();
            give(opener);
            List<TextField> fields = lookup(".dialog .text-field").queryAllAs(TextField.class).stream()
                    .filter(field -> !field.isDisabled() && !field.getId().equals("export-title"))
                    .toList();
            assertThat(fields).isNotEmpty();
            interact(() -> fields.forEach(this::tryValues));
            interact(window.context().sheets()::closeAll);
        }
    }

    private void tryValues(TextField field) {
        String valid = field.getText();
        Button main = lookup(".dialog .primary").queryButton();
        for (String value : List.of("", "abc", "99999999999999999999", "-1", "0", "1,000", "1e6", "0,5", " 2 ")) {
            field.setText(value);
            // A field that opens empty is optional.
            if (Set.of("", "abc", "99999999999999999999").contains(value) && !value.equals(valid)) {
                assertThat(main.isDisabled())
                        .as("%s = %s", field.getId(), value)
                        .isTrue();
            }
            if (main.isDisabled()) {
                assertThat(lookup(".sheet-message").queryLabeled().getText()).hasSizeGreaterThan(15);
            }
        }
        field.setText(valid);
        assertThat(main.isDisabled()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "de-DE, syn-clock agents=2 modulus=2",
        "tr-TR, syn-phase-spread agents=2 byzantine=2",
        "ar-EG, sensitive agents=1500 byzantine=1500"
    })
    void extremeSetupsPlayInAnyLocale(String locale, String setup) {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(locale));
            reopen(folder.resolve("preferences"));
            load(setup);
            goTo(1234);
            interact(() -> Stream.of(Command.SHOW_EXCHANGE, Command.SCRAMBLE, Command.STEP, Command.EXPORT)
                    .forEach(window.context().commands()::run));
            assertThat(settled().encounter()).isPresent();
            assertThat(text("#round")).isEqualTo("Round 1,235");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aLongSeekShowsItsProgressAndStopsOnEscape() {
        interact(() -> window.context().session().send(controls -> controls.pauseAt(50_000_000)));
        await(
                "the progress",
                () -> lookup("#seek").query().isVisible()
                        && lookup("#seek .progress-bar")
                                        .queryAs(ProgressBar.class)
                                        .getProgress()
                                > 0);
        assertThat(text("#seek .label")).isEqualTo("Going to round 50,000,000");

        type(KeyCode.ESCAPE);
        assertThat(settled().round()).isBetween(1L, 49_000_000L);
        assertThat(lookup("#seek").query().isVisible()).isFalse();
    }
}
