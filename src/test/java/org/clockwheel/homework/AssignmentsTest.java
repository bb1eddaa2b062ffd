package org.clockwheel.homework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.clockwheel.TestLength;
import org.clockwheel.check.Finding;
import org.clockwheel.check.Grounds;
import org.clockwheel.check.Solution;
import org.clockwheel.files.Resources;
import org.clockwheel.protocol.Sources;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.text.BadInputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The assignments that ship, and what a typed one may get wrong. */
class AssignmentsTest {
    private static Mark mark(Assignment assignment, String text) {
        return Marker.mark(assignment, RuleFile.of(RuleTexts.NAME, text).entry(), share -> {}, () -> false);
    }

    private static Assignment typed(String members) {
        return AssignmentFile.parse(
                "a.json", ("{\"assignment\": \"A\",\n" + members + "}").getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            agree         # maj-consensus    # x                     # x                   #
            agree         # three-majority   # x                     # x                   # PULLS
            agree         # maj-consensus    # maj(me.x, pulled[0], pulled[1]) # pulled[0] # TRY
            agree         # maj-consensus    # maj(me.x, pulled[0], pulled[1]) # 0         # PROVE
            agree         # voter            # x                     # x                   # GOAL
            five-values   # median           # setting(8             # setting(5           #
            five-values   # median           # setting(8             # setting(4           # VALUES
            five-values   # three-majority-k # setting(8             # setting(5           # PULLS
            one-source    # voter            # x                     # x                   #
            one-source    # one-pull-rumor   # bits = 2              # bits = 3            # BITS
            one-source    # voter            # pulled[0]             # me.x | pulled[0]    # PROVE
            one-source    # voter            # pulls = 1             # period = 4          # UNTIMED
            one-bit-clock # one-bit-clock-4  # x                     # x                   #
            one-bit-clock # one-bit-clock-2  # x                     # x                   # MODULUS
            one-bit-clock # one-bit-clock-4  # pulls = 1             # pulls = 1 + n // 500 # PULLS
            one-bit-clock # one-bit-clock-4  # counter(modulus)}     # counter(4), "u": scratch(5)} # STATES
            one-bit-clock # one-bit-clock-4  # 0 if surprised        # me.C if surprised   # TRY
            """)
    void aSolutionPassesAndANearMissDoesNot(
            String name, String rule, String old, String edit, Condition.@Nullable Kind missed) {
        Mark mark = mark(Assignments.named(name), RuleTexts.textOf(rule).replace(old, edit));

        assertThat(mark.firstMissed().map(result -> result.condition().kind())).isEqualTo(Optional.ofNullable(missed));
        assertThat(new MarkWords(mark.assignment()).reason(mark).isEmpty()).isEqualTo(missed == null);
    }

    @Test
    void theRuleToStartFromKeepsTheLimitsAndIsNoSolution() {
        assertThat(Assignments.NAMES)
                .hasSize(4)
                .map(Assignments::named)
                .allSatisfy(assignment -> assertThat(mark(assignment, assignment.textToStartFrom())
                                .firstMissed()
                                .orElseThrow()
                                .finding())
                        .isPresent());
    }

    @Test
    void aRuleThatIsTooLargeToSolveDoesNotPass() {
        Mark mark = mark(typed("\"goal\": \"consensus\", \"prove\": [100]"), RuleTexts.textOf("median"));

        assertThat(new MarkWords(mark.assignment()).reason(mark)).contains("too large to solve");
    }

    @Test
    void aRightRuleThatIsTooSlowOnAverageDoesNotPass() {
        Mark mark = mark(
                typed("\"goal\": \"consensus\", \"try\": [200], \"rounds\": 5"), RuleTexts.textOf("maj-consensus"));

        assertThat(mark.passed()).isFalse();
        assertThat(mark.deciding().finding().orElseThrow().verdict()).isEqualTo(Finding.Verdict.STABILIZES);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false", "null, false"})
    void aHandedClockMustBeAllowed(String timed, boolean passes) {
        Assignment assignment = typed("\"goal\": \"dissemination\", \"prove\": [3], \"timed\": " + timed);

        assertThat(mark(assignment, "period = 2\n" + RuleTexts.textOf("voter")).passed())
                .isEqualTo(passes);
    }

    @Test
    void itsSettingsReachTheRule() {
        Assignment assignment = typed(
                "\"goal\": \"dissemination\", \"prove\": [4], \"settings\": {\"sources-1\": 2, \"sources-0\": 1}");

        assertThat(mark(assignment, RuleTexts.textOf("voter"))
                        .deciding()
                        .setup()
                        .sources())
                .isEqualTo(new Sources(2, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            "bits": 1                                              # "goal" is missing
            "goal": "clok"                                         # line 2, column
            "goal": "clock", "pull": 2                             # pulls
            "goal": "clock", "format": 3, "novelty": 1             # newer Clockwheel
            "goal": "consensus", "modulus": 4                      # does not go with the goal
            "goal": "clock", "prove": [1]                          # line 2
            "goal": "clock", "prove": [3], "rounds": 9             # rounds limits a search
            "goal": "clock", "timed": "perhaps" # timed
            "goal": "clock", "points": {"bits": 1} # no condition
            "goal": "clock", "points": {"try": -1} # no number of points
            "goal": "clock", "points": {"try": 0} # no condition has any points
            "goal": "clock", "prove": [3, 4], "points": {"prove": [1]} # one for each
            "goal": "clock", "file": "src/mine.py" # name alone
            "goal": "clock", "settings": {"sources-1": 2}          # only dissemination
            "goal": "dissemination", "prove": [3], "settings": {"sources-1": 5} # among 3 agents
            "goal": "dissemination", "settings": {"sources-0": 1}  # majority
            """)
    void aSlipIsRefusedWithItsPlace(String members, String words) {
        assertThatThrownBy(() -> typed(members))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.json, line ", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            "goal": "consensus", "settings": {"garble": 0.001} # garbled bits
            "goal": "clock", "settings": {"sleep": 0.1} # misses a round
            "goal": "consensus", "values": 5, "states": 4 # need as many states
            "goal": "consensus", "values": 5, "prove": [100] # too large to prove
            """)
    void oneThatNoRuleCanPassStillOpensAndSaysWhy(String members, String why) {
        Assignment assignment = typed(members);
        assertThatThrownBy(() -> new Grader(assignment, () -> false)).hasMessageContainingAll("no rule can pass", why);
    }

    @Test
    void withPointsEveryConditionIsCheckedAndEarnsItsOwn() {
        Assignment assignment = AssignmentFile.parse("a.json", Resources.bytes("assignment-format-2.json"));
        Mark threePulls = mark(assignment, RuleTexts.textOf("three-majority"));
        assertThat(threePulls.passed()).isFalse();
        assertThat(threePulls.points()).isEqualByComparingTo("9");
        assertThat(mark(assignment, RuleTexts.updating("me.x = pulled[0]")).points())
                .isEqualByComparingTo("5");
        assertThat(mark(assignment, RuleTexts.textOf("voter")).points())
                .as("another goal")
                .isEqualByComparingTo("1.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if me.random(n * n) == 0:",
                "if int(random.random() * 10 ** 9) == 7:",
                "if random.randint(1, 10 ** 7) % 50 == 3:",
                "if me.t == 99_999:"
            })
    void aRareFlickerFailsWhereTheRuleIsTooLargeToSolve(String rarely) {
        assumeTrue(TestLength.IS_LONG || rarely.contains("n * n"), "a long case");
        Mark mark = mark(
                typed("\"goal\": \"consensus\", \"try\": [30], \"rounds\": 60"),
                withMemory("me.t = (me.t + 1) % 100_000\n" + rarely + "\n    me.x = 1 - me.x"));
        assertThat(mark.deciding().status()).isEqualTo(Mark.Status.MISSED);
    }

    private static String withMemory(String more) {
        return "import random\n"
                + RuleTexts.updating("me.x = maj(me.x, pulled[0], pulled[1])\n" + more)
                        .replace("opinion()", "opinion(), \"t\": scratch(300_000)")
                        .replaceFirst("(?s)\"\"\".*?\"\"\"", "");
    }

    @Test
    void whatCannotBeFollowedIsUndecidedAndNamesItsCause() {
        String rule = withMemory("me.t = me.random(100_000)\nif me.t == 5:\n    me.x = 1 - me.x");
        Mark tried = mark(typed("\"goal\": \"consensus\", \"try\": [20], \"rounds\": 60"), rule);
        assertThat(tried.passed()).isFalse();
        assertThat(tried.needsALook()).isTrue();
        Mark proved = mark(
                typed("\"goal\": \"consensus\", \"prove\": [3]"),
                RuleTexts.updating("me.x = me.random(10 ** 6) ** 2 % 2"));
        assertThat(proved.deciding().tooLarge()).contains(Solution.TooLarge.DRAWS);
    }

    @Test
    void theExactMethodDecidesATryWhereItFits() {
        Mark mark = mark(
                typed("\"goal\": \"dissemination\", \"try\": [100], \"rounds\": 500"),
                "import random\n"
                        + RuleTexts.updating(
                                        "me.x = me.input if me.is_source else pulled[0] if random.random() < 0.3 else me.x")
                                .replace("consensus", "dissemination"));
        assertThat(mark.passed()).isFalse();
        assertThat(mark.deciding().finding().orElseThrow().worstRounds().orElseThrow())
                .isCloseTo(568.6, within(0.05));
    }

    @Test
    void aMeanWithinItsErrorOfTheLimitIsTooCloseToCall() {
        assertThat(new Grounds.Sample(400, 495, 10, 0).isTooCloseTo(500)).isTrue();
        assertThat(new Grounds.Sample(6400, 490, 2.5, 0).isTooCloseTo(500)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"me.x is True", "pulled[0] is False", "[me.x][0] is not True"})
    void isTrueOnAStoredValueIsRefusedWithItsFix(String test) {
        assertThatThrownBy(() -> mark(Assignments.named("agree"), RuleTexts.updating("me.x = " + test)))
                .hasMessageContaining("write == ");
    }
}
