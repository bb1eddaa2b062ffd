package org.clockwheel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.clockwheel.check.Budget;
import org.clockwheel.check.Checker;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.ClassWords;
import org.clockwheel.homework.Grade;
import org.clockwheel.homework.Graded;
import org.clockwheel.homework.Grader;
import org.clockwheel.homework.submissions.Handin;
import org.clockwheel.homework.submissions.Submission;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.settings.CommonSetting;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** Checks what a class has handed in, for a table with a row for each. A file with a mistake is a row like any other. */
record FolderCheck(Arguments arguments, Terminal terminal, Optional<Assignment> assignment) {
    /** Tells whether any rule fails, does not pass, or is broken or missing. */
    boolean run(Path download, boolean piped) {
        if (arguments.has("save")) {
            throw new BadInputException("save", "a folder has many worst starts; check one file to save its own");
        }
        Submissions all = Submissions.in(download, GradesRequest.hints(arguments, assignment));
        GradesRequest wanted = GradesRequest.from(arguments, terminal, assignment, all);
        refuseUselessSettings(all.rows());
        ClassWords.passedOver(all).ifPresent(terminal::note);
        if (all.namesGuessed()) {
            terminal.note("Some names in the zip could not be decoded. They are kept apart; to read them, give --"
                    + GradesRequest.ENCODING + ", such as Shift_JIS.");
        }
        int longestName =
                all.rows().stream().mapToInt(row -> row.name().length()).max().orElse(0);
        int done = 0;
        int good = 0;
        try (Interruption interruption = new Interruption();
                MarkTable table = new MarkTable(arguments, terminal, piped, longestName)) {
            try {
                Optional<Grader> grader = assignment.map(task -> new Grader(task, interruption::requested));
                List<Grade> grades = new ArrayList<>();
                for (Handin handin : all.handins()) {
                    List<Graded> own = new ArrayList<>();
                    for (Submission submission : handin.rows()) {
                        Optional<Graded> graded = grader.map(each -> each.mark(submission));
                        graded.ifPresent(own::add);
                        MarkRow row =
                                graded.map(MarkRow::of).orElseGet(() -> check(submission, interruption::requested));
                        table.add(row, handin.names(), done++ == 0);
                        good += row.isGood() ? 1 : 0;
                    }
                    grader.ifPresent(each -> grades.add(each.grade(handin, own)));
                }
                terminal.note(
                        assignment.isPresent()
                                ? ClassWords.summary(grades)
                                : Words.count(all.students(), "student") + " in all.");
                Terminal.writeAll(List.of(table::finish, () -> wanted.write(grades)));
            } catch (CancellationException stopped) {
                table.close();
                terminal.note("Stopped after " + done + " of "
                        + Words.count(all.rows().size(), "row") + "."
                        + table.partial()
                                .map(file -> " They are in " + file + ".")
                                .orElse(""));
            }
        }
        return good < all.rows().size();
    }

    /** A wrong flag is the teacher's mistake, and should be neither blamed on every student nor ignored. */
    private void refuseUselessSettings(List<Submission> submissions) {
        Map<String, String> given = arguments.settings();
        if (arguments.has(Setup.NETWORK.key())) {
            Checker.refuseNetwork(new Settings(given).get(Setup.NETWORK));
        }
        Stream.concat(
                        Stream.of(Settings.AGENTS),
                        Setup.commonSettings().stream()
                                .filter(setting -> setting.has(CommonSetting.Trait.CHECK)
                                        && (!setting.cameLater() || arguments.has(setting.key())))
                                .map(CommonSetting::parameter))
                .forEach(common -> common.textIn(new Settings(given)));
        Checker.refuseAttacks(new Settings(given));
        Set<String> unused = new TreeSet<>(given.keySet());
        boolean anyRule = false;
        for (Submission submission : submissions) {
            try {
                if (submission.text().isPresent() && !unused.isEmpty()) {
                    unused.removeAll(keysOf(
                            RuleFile.of(submission.name(), submission.text().get())
                                    .entry()));
                    anyRule = true;
                }
            } catch (BadInputException mistakeForItsRow) {
                // It is reported in its own row.
            }
        }
        if (anyRule && !unused.isEmpty()) {
            throw new BadInputException(
                    unused.iterator().next(),
                    "no rule here has this setting; leave it out, and use --assignment to say what the rules must do");
        }
    }

    private static List<String> keysOf(Entry entry) {
        return Setup.parametersOf(entry).stream()
                .filter(parameter -> !parameter.equals(Setup.NETWORK) && !parameter.equals(Setup.MIX))
                .map(Parameter::key)
                .toList();
    }

    private MarkRow check(Submission submission, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        String name = submission.name();
        if (submission.text().isEmpty()) {
            return MarkRow.of(name, new MarkRow.Problem(submission.missing(), submission.remark()));
        }
        try {
            Entry entry = RuleFile.of(name, submission.text().get()).entry();
            Map<String, String> settings = arguments.settings();
            List<String> lacking = settings.keySet().stream()
                    .filter(key -> !keysOf(entry).contains(key))
                    .toList();
            settings.keySet().removeAll(lacking);
            settings.putAll(Setup.choosing(entry));
            String ignored = lacking.isEmpty()
                    ? ""
                    : " It has no setting " + String.join(" or ", lacking) + ", and was checked without.";
            return MarkRow.of(
                    name,
                    Checker.check(CheckCommand.setupOf(settings), Budget.FULL, share -> {}, cancelled),
                    (submission.remark() + ignored).strip());
        } catch (BadInputException mistake) {
            return MarkRow.of(name, new MarkRow.Problem(false, Objects.toString(mistake.getMessage())));
        }
    }
}
