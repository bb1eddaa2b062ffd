package org.clockwheel.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.clockwheel.rulefile.RuleTexts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A draw from a huge range has as few cases as the rule tells apart, and each has its exact chance. */
class DrawsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            int(random() * 2) # 0.5
            [0, 1, 1][int(3 * random())] # 0.666666666667
            round(random()) # 0.5
            math.floor(random() + 0.25) # 0.25
            math.ceil(random() * 2) - 1 # 0.5
            int(1 + random()) # 1
            random() * 100 < 30 # 0.3
            1 - random() <= 0.1 # 0.1
            -random() > -0.2 # 0.2
            random() <= 0 # 0
            round(random(), 1) == 0.5 # 0.1
            random() * 10 // 1 == 3 # 0.1
            me.random(10 ** 9) == 0 # 0.000000001
            not me.random(10 ** 6) # 0.000001
            randint(1, 10 ** 6) / 10 ** 6 <= 0.25 # 0.25
            randrange(10 ** 6, 0, -1) > 900_000 # 0.1
            randrange(1_000_001) % 2 # 0.4999995000005
            me.random(2 ** 40) & 1 # 0.5
            me.random(2 ** 40) >> 39 # 0.5
            me.random(10 ** 6) in (3, 5) # 0.000002
            (lambda r: r % 3 == 0 and r < 300)(me.random(3000)) # 0.033333333333
            (lambda r: 0.2 < r < 0.5 or r > 0.9)(random()) # 0.4
            str(me.random(20)) == "7" # 0.05
            random() < random() # 0.5
            max([0, 0, 1], key=lambda v: random()) # 0.333333333333
            max([0, 1, 1], key=lambda v: 2 + random()) # 0.666666666667
            max([0, 1], key=lambda v: v + random()) # 1
            sorted([0, 0, 0, 1], key=lambda v: random())[1] # 0.25
            max(random(), random()) < 0.5 # 0.25
            min(random(), random(), random()) < 0.1 # 0.271
            (lambda a, b: a < 0.5 and b < a)(random(), random()) # 0.125
            randint(1, 50) < randint(1, 50) # 0.49
            """)
    void theChanceOfOneIsExact(String expression, double chance) {
        String text = "import math\nfrom random import random, randint, randrange\n"
                + RuleTexts.updating("me.x = " + expression).replaceFirst("(?s)\"\"\".*?\"\"\"", "");
        Behaviour rule = new Behaviour(RuleTexts.setup(text, "agents=3"));
        AgentState zero = AgentState.zeros(rule.protocol);
        Map<AgentState, Double> outcomes = rule.after(zero, new long[2]);
        assertThat(outcomes.getOrDefault(zero.with(rule.corruptible.get(0), 1), 0.0))
                .isCloseTo(chance, within(1e-11));
        assertThat(outcomes.getOrDefault(zero, 0.0)).isCloseTo(1 - chance, within(1e-11));
        assertThat(outcomes).hasSize(chance == 0 || chance == 1 ? 1 : 2);
    }
}
