package org.clockwheel.ui.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.AssignmentFile;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.lesson.Deck;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.internal.controls.DryRun;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.WindowContext;

/** Tells what kind of file the user has chosen, and hands it to whichever part of the window it is for. */
public final class FileOpener {
    private static final String REFUSED = "That file cannot be opened";

    private final WindowContext context;
    private final BiConsumer<Scenario, OpenFile> scenarioOpener;
    private final Background rehearsing = new Background("opening");
    private final Background proofreading = new Background("proofreading");
    private Consumer<Path> sweepOpener = path -> {};
    private Consumer<Path> downloadOpener = path -> {};
    private Consumer<Path> ruleOpener = path -> {};
    private Consumer<Assignment> assignmentOpener = assignment -> {};

    FileOpener(WindowContext context, BiConsumer<Scenario, OpenFile> scenarioOpener) {
        this.context = context;
        this.scenarioOpener = scenarioOpener;
        context.commands()
                .bind(
                        Command.OPEN,
                        () -> context.picker()
                                .toOpen(Saver.KIND, Saver.EXTENSION + " " + RuleFile.EXTENSION + " .zip")
                                .ifPresent(this::open));
    }

    public void onSweepFile(Consumer<Path> opener) {
        sweepOpener = opener;
    }

    public void onDownload(Consumer<Path> opener) {
        downloadOpener = opener;
    }

    public void onRuleFile(Consumer<Path> opener) {
        ruleOpener = opener;
    }

    public void onAssignment(Consumer<Assignment> opener) {
        assignmentOpener = opener;
    }

    void open(Path path) {
        context.notices().attempt(REFUSED, () -> {
            if (Submissions.isDownload(path)) {
                downloadOpener.accept(path);
            } else if (RuleFile.isFileName(path.toString())) {
                ruleOpener.accept(path);
            } else if (AssignmentFile.holdsAssignment(path)) {
                assignmentOpener.accept(AssignmentFile.read(path));
            } else if (SweepFile.holdsSweep(path)) {
                sweepOpener.accept(path);
            } else {
                OpenFile file = new OpenFile(path);
                openScenario(ScenarioFile.read(path), file);
            }
        });
    }

    /** A rule file may fail in its very first state. That has to be known before the open run makes way for it. */
    private void openScenario(Scenario scenario, OpenFile file) {
        if (!scenario.captions().isEmpty()) {
            Deck deck = new Deck(List.of(scenario));
            proofreading.run(
                    deck::warning,
                    warning -> warning.flatMap(all -> all.lines().findFirst()).ifPresent(context.notices()::tell));
        }
        List<Run> withRules = Race.runs(scenario.run(), scenario.race()).stream()
                .filter(run -> RuleFile.behind(run.setup().entry()).isPresent())
                .toList();
        if (withRules.isEmpty()) {
            scenarioOpener.accept(scenario, file);
            return;
        }
        Session.check(scenario);
        rehearsing.run(
                () -> mistakeIn(withRules),
                mistake -> mistake.ifPresentOrElse(
                        found -> context.notices().failed(REFUSED, found),
                        () -> context.notices().attempt(REFUSED, () -> scenarioOpener.accept(scenario, file))));
    }

    private static Optional<BadInputException> mistakeIn(List<Run> runs) {
        try {
            runs.forEach(run -> DryRun.play(run, 0));
            return Optional.empty();
        } catch (BadInputException mistake) {
            return Optional.of(mistake);
        }
    }
}
