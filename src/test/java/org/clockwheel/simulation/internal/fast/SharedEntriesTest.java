package org.clockwheel.simulation.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import org.clockwheel.Runs;
import org.clockwheel.protocol.Protocol;
import org.junit.jupiter.api.Test;

class SharedEntriesTest {
    private final SharedEntries shared = new SharedEntries();
    private final Protocol voter = Runs.setup("voter").protocol();
    private final Protocol rumor = Runs.setup("rumor").protocol();

    private int[] entries(Protocol rule, int lastKeyed, int length) {
        return shared.of(rule, lastKeyed, () -> new int[length]);
    }

    @Test
    void onlyOneRuleKeyedInOneWaySharesATable() {
        int[] first = entries(voter, 0, 4);

        assertThat(entries(rumor, 0, 4)).isNotSameAs(first);
        assertThat(entries(voter, 1, 4)).isNotSameAs(first);
        assertThat(entries(voter, 0, 4)).isSameAs(first);
    }

    @Test
    void theTableThatHasWaitedLongestMakesRoom() {
        int half = SharedEntries.MOST_KEPT / 2;
        int[] used = entries(voter, 0, half);
        int[] idle = entries(voter, 1, half);
        entries(voter, 0, half);
        entries(rumor, 0, 4);

        assertThat(entries(voter, 0, half)).isSameAs(used);
        assertThat(entries(voter, 1, half)).isNotSameAs(idle);
    }

    @Test
    void aTableThatIsTooLargeToKeepDrivesOutNoOther() {
        int[] small = entries(voter, 0, 4);
        int[] large = entries(rumor, 0, SharedEntries.MOST_KEPT + 1);

        assertThat(entries(rumor, 0, SharedEntries.MOST_KEPT + 1)).isNotSameAs(large);
        assertThat(entries(voter, 0, 4)).isSameAs(small);
    }
}
