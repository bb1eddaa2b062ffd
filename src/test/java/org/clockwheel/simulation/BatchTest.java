package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pulls drawn together are the pulls drawn one by one. */
class BatchTest {
    /** With this many agents one draw in five hundred is rejected, which small runs would almost never show. */
    private static final int AGENTS = 9_988_297;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5})
    void alsoWhereADrawIsRejected(int index) {
        Pulls pulls = new Pulls(7, 3, AGENTS);
        assertThat(pulls.biased()).isGreaterThan(9_000_000);
        Batch batch = new Batch(pulls);
        for (int start = 0; start < 20_000; start += Batch.SIZE) {
            int first = start;
            batch.draw(first, Batch.SIZE, index);
            assertThat(IntStream.range(0, Batch.SIZE).map(batch::sender).toArray())
                    .isEqualTo(IntStream.range(0, Batch.SIZE)
                            .map(at -> pulls.of(first + at, index))
                            .toArray());
        }
    }
}
