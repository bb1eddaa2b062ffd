package org.clockwheel.lesson.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Target;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recordings in a real browser with no network. */
class RecordingTest {
    private static final String HOSTILE = "</title></script><img src=x onerror=\"document.title=1\"> & {{script}}";
    private static final String PLACE = "document.getElementById('place').textContent";
    private static Browser browser;

    @TempDir
    private Path folder;

    @BeforeEach
    void start() throws IOException {
        Assumptions.assumeTrue(Browser.installed().isPresent(), "skipped, since no Chromium is installed");
        if (browser == null) {
            browser = new Browser(
                    Browser.installed().orElseThrow(),
                    Files.createTempDirectory(Path.of("target"), "browser").toAbsolutePath());
        }
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
    }

    @Test
    void aRunPlaysStepsAndScrubsByTouchAndByKeysAndCarriesItsScenario() throws IOException {
        Run run = new Run(
                Runs.setup("syn-simple agents=24 seed=3"),
                List.of(new Fault(20, Attack.of(Attack.Kind.SCRAMBLE), Target.EVERYONE)));
        ScenarioFile.write(folder.resolve("run.json"), new Scenario("", run, 0, List.of()));
        Path page = folder.resolve("run.html");
        assertThat(Shell.call("run --rounds 40", folder.resolve("run.json"), "--title", HOSTILE, "--chart", page)
                        .status())
                .isZero();
        browser.open(page, 390, 800);

        assertThat(browser.valueOf("document.querySelector('h1').textContent")).isEqualTo(HOSTILE);
        assertThat(
                        browser.valueOf(
                                "[document.images.length, document.documentElement.scrollWidth, document.querySelectorAll('#marks i').length]"))
                .isEqualTo("0,390,1");
        assertThat(
                        Double.parseDouble(
                                browser.valueOf(
                                        "Math.min(...[...document.querySelectorAll('svg text')].map(text => parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b)))")))
                .isGreaterThan(11);
        browser.tap("forward", 0.5);
        browser.await(PLACE + " === 'Round 1'");
        browser.tap("scrubber", 0.5);
        browser.await(PLACE + ".startsWith('Round 20: Scramble')");
        browser.press("ArrowLeft");
        browser.await(PLACE + " === 'Round 19'");
        browser.tap("play", 0.5);
        browser.await(PLACE + ".match(/Round (2[2-9]|[34])/)");
        browser.press("ArrowLeft");
        browser.await("document.getElementById('play').textContent === 'Play'");
        browser.press("End");
        browser.await(PLACE + " === 'Round 40' && document.querySelector('.verdict.met')");
        byte[] saved =
                Base64.getDecoder().decode(browser.valueOf("document.querySelector('a[download]').href.split(',')[1]"));
        assertThat(ScenarioFile.parse("saved", saved).run()).isEqualTo(run);
    }

    @Test
    void aLessonHidesEachAnswerUntilItIsAskedFor() throws IOException {
        Path lesson = Files.writeString(folder.resolve("lesson.json"), """
                {"setup": {"protocol": "syn-simple", "agents": 12}, "seed": 1, "captions": [
                  {"round": 2, "headline": "<b>Bold?</b>", "text": "Is $n^2$ enough?", "answer": "Secret"},
                  {"kind": "words", "headline": "Second", "text": "- A point"}]}
                """);
        assertThat(Shell.call("slides", lesson, "--out", folder.resolve("lesson.html"))
                        .status())
                .isZero();
        browser.open(folder.resolve("lesson.html"), 1280, 720);

        assertThat(browser.valueOf("document.body.innerText"))
                .contains("<b>Bold?</b>", "enough?")
                .doesNotContain("Secret");
        assertThat(browser.valueOf("document.querySelector('.formula').ariaLabel"))
                .isEqualTo("n^2");
        browser.press("ArrowRight");
        browser.await("document.body.innerText.includes('Secret')");
        browser.tap("forward", 0.5);
        browser.await("document.querySelector('h2').textContent === 'Second'");
    }
}
