package org.clockwheel.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.text.BadInputException;
import org.junit.jupiter.api.Test;

/** Tests the marker with slips and rewritings. A few run by default, and all with -Dmutants=all. */
class MutationTest {
    private static final boolean ALL = "all".equals(System.getProperty("mutants"));
    private static final int TRIALS = 200;

    private static boolean passes(Mutants.Mutant mutant) {
        try {
            return Marker.mark(Assignments.named(mutant.assignment()), entryOf(mutant), share -> {}, () -> false)
                    .passed();
        } catch (BadInputException mistake) {
            return false;
        }
    }

    private static Entry entryOf(Mutants.Mutant mutant) {
        return RuleFile.of(RuleTexts.NAME, mutant.text()).entry();
    }

    @Test
    void noRewritingChangesAMark() {
        List<Mutants.Mutant> rewritings = Mutants.rewritings()
                .filter(mutant -> ALL || Set.of("agree", "one-source").contains(mutant.assignment()))
                .toList();
        assertThat(rewritings)
                .hasSizeGreaterThan(10)
                .filteredOn(mutant -> !passes(mutant))
                .isEmpty();
        System.out.println(rewritings.size() + " solutions and rewritings pass");
    }

    @Test
    void aSlipFailsOrIsRightByAFarLargerSearch() {
        List<Mutants.Mutant> slips = Mutants.slips()
                .filter(mutant -> ALL || mutant.change().matches("for v in range\\((1, 5|0, 4)\\):|if total <. 0:"))
                .toList();
        List<Mutants.Mutant> passed =
                slips.stream().filter(MutationTest::passes).toList();
        System.out.println(slips.size() + " slips, of which these " + passed.size() + " pass: " + passed);
        assertThat(slips).hasSizeGreaterThan(2);
        assertThat(passed).filteredOn(mutant -> !isRight(mutant)).isEmpty();
    }

    /** Without the marker's own search: every two camps, in every order and at five proportions, played plainly. */
    private static boolean isRight(Mutants.Mutant mutant) {
        Assignment assignment = Assignments.named(mutant.assignment());
        Setup setup = assignment.setupOf(
                entryOf(mutant), assignment.numberOf(Condition.Kind.TRY).orElseThrow());
        long limit = assignment.rounds().orElseThrow();
        int agents = setup.agents();
        for (long crowd = 0; crowd < setup.protocol().outputs(); crowd++) {
            for (long rest = 0; rest < setup.protocol().outputs(); rest++) {
                for (int few : new int[] {1, 3, agents / 30, agents / 4, agents / 2}) {
                    List<Fault> start = List.of(
                            new Fault(0, new Attack(Attack.Kind.SET, "x", crowd), Target.EVERYONE),
                            new Fault(
                                    0,
                                    new Attack(Attack.Kind.SET, "x", rest),
                                    new Target.Listed(AgentSet.parse("0-" + (few - 1)))));
                    double mean = IntStream.range(0, TRIALS)
                            .parallel()
                            .mapToLong(seed -> new Simulation(
                                            new Run(setup.with("seed", Integer.toString(seed)), start))
                                    .stabilize(40 * limit)
                                    .orElse(40 * limit))
                            .average()
                            .orElseThrow();
                    if (mean > limit) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
