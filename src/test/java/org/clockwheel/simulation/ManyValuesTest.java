package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.simulation.insight.ValueBands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Consensus on more than two values: its starts, its attacks and its figures. */
class ManyValuesTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 16, 100})
    void aFlipChangesEveryValueAndTheAgentsAgreeAgain(int values) {
        Simulation run = new Simulation(Run.of(Runs.setup("median agents=300 seed=2 values=" + values)));
        long[] before = Runs.outputs(run);
        run.inject(Attack.of(Attack.Kind.FLIP), Target.EVERYONE);
        long[] after = Runs.outputs(run);

        assertThat(IntStream.range(0, 300).filter(agent -> before[agent] == after[agent]))
                .isEmpty();
        assertThat(run.stabilize(200)).isPresent();
    }

    @Test
    void bandsShareOutManyValuesWithoutGaps() {
        ValueBands bands = new ValueBands(100);

        assertThat(LongStream.range(0, 100))
                .allSatisfy(value -> assertThat(value)
                        .isBetween(bands.lowest(bands.bandOf(value)), bands.highest(bands.bandOf(value))));
        assertThat(List.of(bands.name(0), bands.name(15))).containsExactly("0–6", "94–99");
    }

    @Test
    void theTableHasEachValuesShare() {
        Map<String, String> start = Shell.call(
                        "run --protocol median --set values=3 -n 10 --start split --seed 1 --rounds 0 --csv -")
                .rows()
                .get(0);

        assertThat(start)
                .containsEntry("share_0", "0.5")
                .containsEntry("share_1", "0")
                .containsEntry("share_2", "0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"overview", "field", "opinions", "exchange"})
    void everyFigureDraws(String figure) {
        Shell shell = Shell.call(
                "run --protocol three-majority-k --set values=16 -n 200 --seed 1 --rounds 9 --format svg --chart - --figure "
                        + figure);

        assertThat(shell.status()).as(shell.err()).isZero();
        assertThat(shell.out()).contains("<svg").doesNotContain("1 has just gained", "0 has just gained");
    }
}
