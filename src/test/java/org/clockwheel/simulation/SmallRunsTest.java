package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Registers;
import org.junit.jupiter.api.Test;

/** What spares a small population from running its rule, and that no run can tell. */
class SmallRunsTest {
    private final AtomicLong updates = new AtomicLong();

    private TestRule countingRule(long values) {
        return new TestRule(values, 2, 2) {
            @Override
            public long display(Registers self) {
                return self.get(x) & 3;
            }

            @Override
            public void update(Registers self, long[] pulled) {
                updates.incrementAndGet();
                self.set(x, (pulled[0] + pulled[1] + self.get(x)) & 3);
            }
        };
    }

    private long updatesIn(Setup setup) {
        updates.set(0);
        Runs.at(Run.of(setup), 100);
        return updates.get();
    }

    @Test
    void aLaterRunOfOneProtocolKnowsWhatAnEarlierHasLearned() {
        TestRule rule = countingRule(4);

        assertThat(updatesIn(rule.setup("agents=200"))).isPositive();
        assertThat(updatesIn(rule.setup("agents=200 seed=2"))).isZero();
    }

    @Test
    void aRuleThatFitsNoTableIsNotRunAgainForItsCommonCases() {
        Setup setup = countingRule(1 << 20).setup("agents=500");

        assertThat(updatesIn(setup)).isLessThan(500 * 100 / 4);
        FastEngineTest.assertSameRun(Run.of(setup), 100, 1);
    }

    @Test
    void runsThatShareTablesMatchThePlainEngineAtAnySize() {
        Protocol protocol =
                Runs.setup("syn-phase-spread-4 agents=60 gamma-phase=2 gamma=1").protocol();
        for (String words : new String[] {"agents=60", "agents=70 seed=2 garble=0.01", "agents=300", "agents=9"}) {
            FastEngineTest.assertSameRun(Run.of(TestRule.setupOf(protocol, words)), 1500, 50);
        }
    }
}
