package org.clockwheel.rulefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.TestLength;
import org.clockwheel.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file from a stranger ends, and stays within a small heap. */
class FuzzTest {
    /** {@code -Dfuzz=100000} tries more. */
    private static final int FILES = Integer.getInteger("fuzz", TestLength.of(500, 1500));

    @Test
    void everyFileRunsOrIsRefusedWithItsLine(@TempDir Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process fuzzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx96m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Fuzzer.class.getName(),
                        "0",
                        Integer.toString(FILES))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            // The cap is far above what it needs: it is there to catch a file that never ends.
            assertThat(fuzzer.waitFor(120 + FILES / 20, TimeUnit.SECONDS)).isTrue();
        } finally {
            fuzzer.destroyForcibly();
        }
        List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(fuzzer.exitValue()).as(String.join("\n", lines)).isZero();
        assertThat(lines.get(lines.size() - 1).split(" "))
                .as("each kind of outcome")
                .hasSize(3)
                .allMatch(count -> Integer.parseInt(count) > FILES / 10);
    }

    /** Sixteen helpers that each call the next twenty times would make 20¹⁶ calls. */
    @Test
    void helpersThatMultiplyAreStoppedByTheirSteps() {
        String helpers = IntStream.range(0, 15)
                .mapToObj(level ->
                        "def f" + level + "():\n    return 0" + (" + f" + (level + 1) + "()").repeat(20) + "\n")
                .collect(Collectors.joining("", "", "def f15():\n    return 0\n"));
        assertThatThrownBy(() -> RuleTexts.setup(RuleLibrary.template() + helpers + "K = f0()\n", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("steps");
    }
}
