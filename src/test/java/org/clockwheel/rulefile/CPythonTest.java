package org.clockwheel.rulefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.rulefile.code.Tracer;
import org.clockwheel.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the same statements here and in CPython. Whatever runs here must print the same there. */
class CPythonTest {
    /** {@code -Dcompare=100000} tries more. */
    private static final int PROGRAMS = Integer.getInteger("compare", 1000);

    private static final long[] PULLED = {3, 12, 3, 8, 0};
    private static final String ENDING = "print(a, b, x, pulled, row, table, sorted(seen))\n";

    /** It only runs the programs that ran here, so none of them is endless. */
    private static final String DRIVER = """
            import sys, warnings
            warnings.simplefilter("ignore")
            for body in open(sys.argv[1], encoding="utf-8").read().split("\\0"):
                try:
                    names = {"n": 500}
                    exec("def update(pulled):\\n" + body + "update([3, 12, 3, 8, 0])", names)
                except Exception as failure:
                    print(repr(failure))
                print(end="\\0")
            """;

    @TempDir
    private Path folder;

    /** An agent that keeps what it prints. */
    private static final class Printer implements Tracer {
        private final StringBuilder printed = new StringBuilder();

        @Override
        public long get(Register register) {
            return 0;
        }

        @Override
        public void set(Register register, long value) {}

        @Override
        public void assigned(int line, String name, String value) {}

        @Override
        public void printed(int line, String text) {
            printed.append(text).append('\n');
        }
    }

    private static String printedHere(String body) {
        Protocol rule = RuleTexts.setup(RuleTexts.updating(body), "agents=500").protocol();
        Printer agent = new Printer();
        rule.update(agent, PULLED.clone());
        return agent.printed.toString();
    }

    private void compare(Map<String, String> printedByBody) throws IOException, InterruptedException {
        List<String> bodies = List.copyOf(printedByBody.keySet());
        Path programs = Files.writeString(
                folder.resolve("programs"),
                bodies.stream().map(body -> body.indent(4)).collect(Collectors.joining("\0")));
        // In a file, since Windows splits an argument at its quotes.
        Path driver = Files.writeString(folder.resolve("driver.py"), DRIVER);
        Process python = new ProcessBuilder("python3", "-X", "utf8", driver.toString(), programs.toString())
                .redirectErrorStream(true)
                .start();
        String[] printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .replace("\r\n", "\n")
                .split("\0", -1);
        assertThat(python.waitFor()).isZero();
        assertThat(IntStream.range(0, bodies.size())
                        .filter(index -> !printed[index].equals(printedByBody.get(bodies.get(index))))
                        .limit(5)
                        .mapToObj(index -> bodies.get(index).replace(RandomPython.OPENING, "") + "CPython: "
                                + printed[index] + "here: " + printedByBody.get(bodies.get(index))))
                .isEmpty();
    }

    @Test
    void randomStatements() throws IOException, InterruptedException {
        Map<String, String> printed = new LinkedHashMap<>();
        RandomPython writer = new RandomPython(new Random(1), RandomPython.MILD_NUMBERS);
        for (int count = 0; count < PROGRAMS; count++) {
            String body = RandomPython.OPENING + writer.block(1) + ENDING;
            try {
                printed.put(body, printedHere(body));
            } catch (BadInputException refusal) {
                assertThat(refusal.problem()).as("a refusal has a fix").contains("; ");
            }
        }
        assertThat(printed).hasSizeGreaterThan(PROGRAMS / 2);
        compare(printed);
    }

    /** Each of these must run. */
    @Test
    void theCornersOfTheLanguage() throws IOException, InterruptedException {
        Map<String, String> printed = new LinkedHashMap<>();
        """
        print(max(set(pulled), key=lambda v: v % 2), list(set(range(0, 900, 37))), set([-1, -2, 2 ** 61, 8, 16]))
        print([math.ceil(math.log(2 ** k, 2)) for k in range(1, 62)], [int(math.log(10 ** k, 10)) for k in range(1, 18)])
        print(round(0.5), round(1.5), round(-2.5), round(2.675, 2), round(1250, -2), -7 % 2.5, -7 // 2.0, 2 ** -1)
        print(1e16, 1e-5, 0.1 + 0.2, 1 / 3, -0.0, 5e-324, 2 ** 53 + 1 == float(2 ** 53), (2 ** 62 + 1) / 3)
        print(True + True, True & True, True | 0, -True, {1: "a", True: "b", 1.0: "c"}, [True, 1].index(1), max(True, 1))
        later = [lambda: i for i in range(3)] @ print([f() for f in later], [(lambda j=i: j)() for i in range(3)])
        once = (v for v in pulled) @ print(8 in once, list(once), list(once), any(print(v) for v in pulled))
        other = row @ other += [7] @ grid = [[0] * 2] * 2 @ grid[0][1] = 5 @ print(row, grid, row + [1] is None)
        for v in row: @  if v < 3: row.append(v + 5) @ else: print(v, row)
        def count(k): return 0 if k == 0 else 1 + count(k - 1) @ print(count(40))
        (p, q), *rest = zip(pulled, row) @ print(p, q, rest, divmod(-7, 2), (1,), ())
        print(Counter(pulled), Counter(pulled).most_common(2), statistics.median(pulled[1:]), Counter()[4], table.items())
        print(f"{a:+d} {b:#>6} {x:6.1%} {{a}} {-b:05d} {row[0]!r} {a + b = }", "é\\t", ["é\\t"], bin(-5), None)
        i = 0 @ while True: @  i += 1 @  if i % 2: continue @  if i > 5: break @ print(i, n)
        """.lines()
                .map(line -> RandomPython.OPENING + line.replace(" @ ", "\n") + "\n")
                .forEach(body -> printed.put(body, printedHere(body)));
        compare(printed);
    }
}
