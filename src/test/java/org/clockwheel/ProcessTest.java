package org.clockwheel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.clockwheel.bench.BriefVisit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** What only a process of its own can show. */
class ProcessTest {
    @TempDir
    private Path folder;

    private Process start(String javaOptions, String words) throws IOException {
        return start(Clockwheel.class, javaOptions, words);
    }

    private Process start(Class<?> main, String javaOptions, String words) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),

                // The jar's manifest grants this, and a class path has none.
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(1, List.of(javaOptions.split(" ")));
        command.addAll(words.isEmpty() ? List.of() : List.of(words.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("XDG_CONFIG_HOME", folder.toString());
        return builder.start();
    }

    private static List<String> errorsOf(Process process, int status) throws InterruptedException {
        List<String> lines = process.errorReader(StandardCharsets.UTF_8).lines().toList();
        assertThat(process.waitFor()).as(lines.toString()).isEqualTo(status);
        return lines;
    }

    @Test
    void aPopulationThatCannotFitIsRefusedWithWhatItNeeds() throws Exception {
        assertThat(errorsOf(start("-Xmx100m", "run -n 1e7"), 2))
                .singleElement()
                .asString()
                .matches(".*10,000,000 agents need \\d+ MB.*-Xmx\\d+m");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheWindowGivesOneLine() throws Exception {
        assertThat(errorsOf(start("-Djavafx.cachedir=.", ""), 1))
                .singleElement()
                .asString()
                .containsAnyOf("no display", "needs GTK 3");
    }

    /** This JavaFX is of no use at all, so only the class path's can get as far as looking for a display. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aJavaFxAmongJavasModulesIsPassedOver() throws Exception {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("javafx.base.jar")))) {
            jar.putNextEntry(new JarEntry("javafx/application/Application.class"));
        }
        assertThat(errorsOf(start("-p javafx.base.jar --add-modules javafx.base -Djavafx.cachedir=.", ""), 1))
                .singleElement()
                .asString()
                .containsAnyOf("no display", "needs GTK 3");
    }

    @Test
    void aStartDrawsItsPictureAndLoadsNoRuleFileLessonOrExperiment() throws Exception {
        String noDisplay =
                "-Dglass.platform=Monocle -Dmonocle.platform=Headless -Dprism.order=sw -Djava.awt.headless=true";
        errorsOf(start(BriefVisit.class, noDisplay + " -Xlog:class+load:file=loaded.txt", ""), 0);
        assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
                .anyMatch(line -> line.contains(" org.jfree.fx.FXGraphics2D "))
                .noneMatch(line -> line.matches(".*\\.(RuleParser|ScenarioReader|PlanView) .*"));
    }

    @Test
    void onlyWhatADesktopWouldPassMayEndInADialog() {
        String file = folder.resolve("lesson.json").toString();
        assertThat(Clockwheel.asksForWindow()).isTrue();
        assertThat(Clockwheel.asksForWindow(file)).isTrue();
        assertThat(Clockwheel.asksForWindow("run", file)).isFalse();
        assertThat(Clockwheel.asksForWindow("sweep")).isFalse();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anInterruptedExportLeavesNoFile() throws Exception {
        Process process = start("-Xmx200m", "run --protocol voter --rounds 1e12 --csv endless.csv");
        try {
            WaitForAsyncUtils.waitFor(
                    60, TimeUnit.SECONDS, () -> folder.toFile().list().length > 0);
        } finally {
            process.destroy();
        }
        assertThat(process.onExit()).succeedsWithin(60, TimeUnit.SECONDS);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anInterruptedSweepKeepsItsSeedItsTrialsAndTheOldFile() throws Exception {
        Path old = Files.writeString(folder.resolve("trials.csv"), "old");
        Path partial = folder.resolve("trials.partial.csv");
        Process process = start(
                "-Xmx200m", "sweep --protocol rumor --start clean,wrong --max-rounds 1e12 --trials 4 --csv trials.csv");
        try {
            WaitForAsyncUtils.waitFor(
                    120,
                    TimeUnit.SECONDS,
                    () -> Files.exists(partial) && Files.readAllLines(partial).size() == 5);
        } finally {
            process.toHandle().destroy();
        }
        assertThat(String.join("\n", errorsOf(process, 143)))
                .startsWith("Drew a seed; --seed ")
                .endsWith("trials.partial.csv");
        assertThat(process.inputReader().lines()).anyMatch(line -> line.startsWith("4 of 8 trials"));
        assertThat(Files.readAllLines(partial)).hasSize(5);
        assertThat(old).hasContent("old");
    }

    /** Kept as objects, these trials alone would fill the heap. */
    @Test
    @EnabledIfSystemProperty(named = "long", matches = "true")
    void aSweepsMemoryDoesNotGrowWithItsTrials() throws Exception {
        Process process = start(
                "-Xmx16m -XX:+UseSerialGC",
                "sweep --protocol maj-consensus -n 2 --engine census --start synchronized --rounds 0 --trials 200000 --csv trials.csv");
        errorsOf(process, 0);
        try (Stream<String> rows = Files.lines(folder.resolve("trials.csv"))) {
            assertThat(rows.count()).isEqualTo(200_001);
        }
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_23)
    void aJavaThatDeniesMemoryAccessIsExplained() throws Exception {
        assertThat(errorsOf(start("-Djava.awt.headless=true --sun-misc-unsafe-memory-access=deny", ""), 1))
                .singleElement()
                .asString()
                .contains("=allow");
    }
}
