package org.clockwheel.chart.internal.prose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.clockwheel.chart.Typeface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas among words. */
class ProseTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$\\tilde{O}(\\log n \\cdot \\log T)$|Õ(log n · log T)",
                "$\\lceil \\log \\ell \\rceil + 1$ bits|⌈log ℓ⌉ + 1 bits",
                "$a \\le -b$|a ≤ −b",
                "$T’–1$|T′−1",
                "$\\text{Emul}(P)$|Emul(P)",
                "$\\frac{n}{2} \\bmod T$|n/2 mod T",
                "$5 and $6|$5 and $6",
                "one $ alone|one $ alone"
            })
    void aFormulaReadsAsItIsMeant(String typed, String meant) {
        assertThat(Prose.plain(typed).replace('\u2009', ' ')).isEqualTo(meant);
    }

    @Test
    void halfTypedFormulasStillBreakIntoLinesThatFit() {
        List<String> pieces = List.of(
                "$", "$", "{", "}", "^", "_", "\\", "\\frac", "\\sqrt", "\\text", "\\tilde", "\\log", "n", " ", "时",
                "𝑥");
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            String typed = "$n"
                    + random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()) + "$ ";

            assertThat(Prose.lines(typed.repeat(12), Typeface.regular(20), 800))
                    .as(typed)
                    .isNotEmpty()
                    .allMatch(line -> line.width() <= 800);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x \\in \\mathbb{E}[T]",
                "\\left(\\frac{1}{2}\\right)^n",
                "\\binom{n}{k} \\bmod T",
                "\\operatorname{maj}(a, b)",
                "ε ≤ Õ(ℓ)",
                "\\sum_{i=1}^n \\sqrt{i}"
            })
    void realTexIsSet(String tex) {
        assertThat(Prose.problemsIn("$" + tex + "$")).isEmpty();
        assertThat(Prose.pieces("$" + tex + "$")
                        .get(1)
                        .formula()
                        .orElseThrow()
                        .outline()
                        .getBounds2D()
                        .getWidth())
                .isGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$\\left( \\frak{1} \\nonsense \\right)$|\\nonsense is no command",
                "$\\includegraphics{x}$|\\includegraphics is no command",
                "$\\newcommand{\\a}{\\a}\\a$|\\newcommand is no",
                "$\\hspace{900em}x$|too large",
                "$x \times y$|as in \\\\times"
            })
    void whatCannotBeSetIsNamed(String text, String problem) {
        assertThat(Prose.problemsIn(text)).singleElement().asString().contains(problem);
    }

    @Test
    void aSuperscriptLeavesNoGapAfterIt() {
        assertThat(Typesetter.set("n^2").formula().orElseThrow().width())
                .isLessThan(Typesetter.set("n2").formula().orElseThrow().width());
    }
}
