package org.clockwheel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.junit.jupiter.api.Test;

/** The example in docs/architecture.md runs, and does what its comments say. */
class ArchitecturePageTest {
    @Test
    void theExamplePlaysARun() {
        // The example begins.
        Setup setup = Setup.parse(Map.of("protocol", "syn-simple", "agents", "200", "seed", "1"));
        Fault scramble = new Fault(100, Attack.of(Attack.Kind.SCRAMBLE), new Target.Share(0.5));
        Simulation simulation = new Simulation(new Run(setup, List.of(scramble)));
        while (simulation.round() < 100) {
            simulation.step();
        }
        double afterTheFault = simulation.agreement(); // about a half
        long healedAt = simulation.stabilize(1000).orElseThrow(); // a round after 100
        double atTheEnd = simulation.agreement(); // 1.0
        // The example ends.
        assertThat(afterTheFault).isBetween(0.4, 0.7);
        assertThat(healedAt).isGreaterThan(100);
        assertThat(atTheEnd).isEqualTo(1.0);
    }

    @Test
    void thePageShowsThatVeryExample() throws IOException {
        assertThat(linesBetween("docs/architecture.md", "```java", "```"))
                .isNotEmpty()
                .isEqualTo(linesBetween(
                        "src/test/java/org/clockwheel/ArchitecturePageTest.java",
                        "// The example begins.",
                        "// The example ends."));
    }

    private static List<String> linesBetween(String file, String first, String last) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .map(String::strip)
                .dropWhile(line -> !line.equals(first))
                .skip(1)
                .takeWhile(line -> !line.equals(last))
                .toList();
    }
}
