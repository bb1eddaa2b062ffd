package org.clockwheel.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.homework.Graded;
import org.clockwheel.homework.Mark;
import org.clockwheel.homework.MarkWords;
import org.clockwheel.homework.Traits;
import org.clockwheel.homework.gradebook.GradeTable;
import org.clockwheel.homework.submissions.Submission;
import org.clockwheel.scenario.JsonText;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.Names;

/**
 * What became of one rule file.
 *
 * @param setup the one that its figures are about, unless it is missing or has a mistake
 * @param problem why it has no setup
 * @param aside what else the teacher should know
 */
record MarkRow(
        String file,
        Optional<Setup> setup,
        Optional<Finding> finding,
        Optional<Mark> mark,
        Optional<Problem> problem,
        String aside) {
    /** @param missing whether there is no rule at all */
    record Problem(boolean missing, String words) {}

    static final List<String> COLUMNS = List.of(
            "file",
            "verdict",
            "method",
            "agents",
            "worst_rounds",
            "remark",
            "goal",
            "modulus",
            "bits",
            "pulls",
            "states");
    static final List<String> MARK_COLUMNS = List.of("passed", "reason");

    /** It came later than the others, and so is last. */
    static final String STUDENT = "student";

    static MarkRow of(String file, Finding finding, String aside) {
        return new MarkRow(
                file, Optional.of(finding.setup()), Optional.of(finding), Optional.empty(), Optional.empty(), aside);
    }

    static MarkRow of(String file, Mark mark, String aside) {
        return new MarkRow(
                file,
                Optional.of(mark.deciding().setup()),
                mark.deciding().finding(),
                Optional.of(mark),
                Optional.empty(),
                aside);
    }

    static MarkRow of(String file, Problem problem) {
        return new MarkRow(file, Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(problem), "");
    }

    static MarkRow of(Graded graded) {
        Submission submission = graded.submission();
        return graded.mark()
                .map(mark -> of(submission.name(), mark, submission.remark()))
                .orElseGet(() -> of(submission.name(), new Problem(submission.missing(), graded.problem())));
    }

    boolean isGood() {
        return mark.map(Mark::passed)
                .orElseGet(
                        () -> finding.filter(found -> !found.verdict().isBad()).isPresent());
    }

    private String verdict() {
        return finding.map(found -> Names.of(found.verdict()))
                .orElseGet(() ->
                        problem.map(why -> why.missing() ? "missing" : "broken").orElse("not-checked"));
    }

    private String problemWords() {
        return problem.map(why -> why.words().replace("\n", "; ")).orElse("");
    }

    private String reason() {
        return mark.map(given -> new MarkWords(given.assignment()).reason(given))
                .orElseGet(this::problemWords);
    }

    /** By column, with those of a mark. */
    Map<String, String> cells() {
        Map<String, String> cells = new HashMap<>(
                Map.of("file", file, "verdict", verdict(), "passed", isGood() ? "yes" : "no", "reason", reason()));
        cells.put(
                "remark",
                (finding.map(found -> new FindingWords(found).remark()).orElseGet(this::problemWords) + " " + aside)
                        .strip());
        setup.ifPresent(own -> {
            cells.put("agents", Integer.toString(own.agents()));
            traitsOf(own)
                    .forEach((key, value) -> cells.put(key, value instanceof OptionalLong ? "" : value.toString()));
        });
        finding.ifPresent(found -> {
            cells.put("method", Names.of(found.method()));
            found.worstRounds()
                    .ifPresent(rounds -> cells.put("worst_rounds", String.format(Locale.ROOT, "%.2f", rounds)));
        });
        return cells;
    }

    /** The members of its JSON object, without the file. */
    Map<String, Object> members(boolean marked) {
        Map<String, Object> members = new LinkedHashMap<>();
        finding.ifPresentOrElse(found -> members.putAll(FindingReport.membersOf(found)), () -> {
            members.put("method", OptionalLong.empty());
            problem.ifPresent(why -> members.put("mistake", why.words()));
            members.put("verdict", verdict());
            members.put("worst_rounds", OptionalLong.empty());
        });
        members.putAll(setup.map(MarkRow::traitsOf).orElseGet(() -> {
            Map<String, Object> unknown = new LinkedHashMap<>();
            COLUMNS.subList(COLUMNS.indexOf("goal"), COLUMNS.size())
                    .forEach(key -> unknown.put(key, OptionalLong.empty()));
            return unknown;
        }));
        if (!aside.isEmpty()) {
            members.put("note", aside);
        }
        if (marked) {
            members.put("passed", isGood() ? "yes" : "no");
            members.put("reason", reason());
            mark.filter(given -> given.assignment().hasPoints())
                    .ifPresent(given -> members.put("points", JsonText.numberOrText(GradeTable.plain(given.points()))));
        }
        return members;
    }

    /** An empty OptionalLong stands for none. */
    private static Map<String, Object> traitsOf(Setup setup) {
        Traits traits = Traits.of(setup);
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("goal", Names.of(traits.goal()));
        members.put("modulus", traits.modulus().isPresent() ? Long.valueOf(traits.outputs()) : OptionalLong.empty());
        members.put("bits", traits.bits());
        members.put("pulls", traits.pulls());
        members.put("states", traits.states());
        return members;
    }
}
