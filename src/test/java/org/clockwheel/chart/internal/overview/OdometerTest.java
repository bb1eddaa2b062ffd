package org.clockwheel.chart.internal.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The chain's sum is the clock's time. */
class OdometerTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "syn-clock",
                "syn-clock modulus=7",
                "syn-clock modulus=64",
                "syn-intermediate modulus=1024",
                "syn-clock-4 emul=2",
                "syn-sensitive",
                "syn-certainty period=32"
            })
    void theOdometerAddsUpToTheTime(String words) {
        Race race = new Race(Run.of(Runs.setup(words + " agents=40")), List.of());
        race.first().seek(41_234);
        Snapshot snapshot = Snapshot.of(race, Lens.AUTO, new Focus(0, 0));
        long modulus = snapshot.protocol()
                .schedule()
                .map(Schedule::period)
                .orElse(snapshot.protocol().outputs());
        assertThat(snapshot.tableau().face().share()).isEqualTo(1);
        assertThat(new Odometer(snapshot).sum() % modulus)
                .isEqualTo(snapshot.tableau().face().time());
    }
}
