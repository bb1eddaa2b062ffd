package org.clockwheel.ui.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import javafx.animation.AnimationTimer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.clockwheel.check.Budget;
import org.clockwheel.check.Checker;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.check.Stories;
import org.clockwheel.check.Story;
import org.clockwheel.check.StoryWords;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.Mark;
import org.clockwheel.homework.MarkWords;
import org.clockwheel.homework.Marker;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.network.Topology;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.ProtocolChoices;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Runs a check with a progress bar and Stop, and then says what it found. */
final class BreakSheet {
    /** Puts a run on the stage, and plays it up to a round, or else on and on. */
    @FunctionalInterface
    interface Player {
        void play(Scenario scenario, OptionalLong lastRound);
    }

    private final WindowContext context;
    private final Setup setup;
    private final Optional<Assignment> assignment;
    private final Player onPlay;
    private final Label headline = Views.wrapping("Looking for a start that it cannot recover from…", "finding");
    private final ProgressBar bar = new ProgressBar(0);
    private final VBox content = new VBox(headline, bar);
    private volatile double progress;
    private volatile boolean stopped;

    BreakSheet(WindowContext context, Setup setup, Optional<Assignment> assignment, Player onPlay) {
        this.assignment = assignment;
        this.context = context;
        this.setup = setup;
        this.onPlay = onPlay;
    }

    void show() {
        content.getStyleClass().add("break-it");
        content.pseudoClassStateChanged(
                Views.PRESENTING, context.appearance().presenting().get());
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText("The share of the check's budget that is used");
        ProtocolChoices protocols = context.session().protocols();
        Sheet sheet = context.sheets().show("Try to break " + protocols.labelOf(setup.entry()), content);
        Runnable relabel = () -> sheet.setTitle("Try to break " + protocols.labelOf(setup.entry()));
        protocols.onChange(relabel);
        Button stop = sheet.closingButton("Stop");
        if (assignment.isEmpty() && (setup.get(Setup.BYZANTINE) > 0 || setup.get(Setup.TOLERANCE) > 0)) {
            sheet.say("A check leaves out the setup's liars and tolerance.", false);
        }
        if (assignment.isEmpty() && setup.get(Setup.NETWORK) != Topology.COMPLETE) {
            sheet.say("A check assumes that every pull is from anyone, so it leaves out the network.", false);
        }
        AnimationTimer watcher = new AnimationTimer() {
            @Override
            public void handle(long now) {
                // Whole steps, so that the bar does not take a core from the check by being drawn in every frame.
                bar.setProgress(Math.floor(100 * progress) / 100);
            }
        };
        watcher.start();
        sheet.onClose(() -> {
            stopped = true;
            protocols.removeListener(relabel);
            watcher.stop();
        });
        new Background("check").run(() -> check(sheet), ending -> {
            watcher.stop();
            content.getChildren().remove(bar);
            stop.setText("Close");
            ending.run();
        });
    }

    /** Gives what is to be done on the JavaFX thread. */
    private Runnable check(Sheet sheet) {
        try {
            Optional<Mark> mark =
                    assignment.map(task -> Marker.mark(task, setup.entry(), share -> progress = share, () -> stopped));
            Optional<Finding> finding = mark.isPresent()
                    ? mark.get().telling()
                    : Optional.of(Checker.check(
                            Checker.checkable(setup), Budget.FULL, share -> progress = share, () -> stopped));
            Optional<Story> story = finding.flatMap(found -> Stories.shortestOf(found, () -> stopped));
            return () -> {
                mark.ifPresentOrElse(this::report, () -> finding.ifPresent(this::report));
                story.map(FindingViews::of).ifPresent(content.getChildren()::add);
                if (!stopped) {
                    offerToPlay(finding, story, sheet);
                }
            };
        } catch (CancellationException byTheUser) {
            return () -> {};
        } catch (BadInputException mistake) {
            return () -> {
                announce(
                        assignment.flatMap(Assignment::obstacle).isPresent()
                                ? "No rule can pass this assignment"
                                : "✗ The rule has a mistake",
                        "wrong");
                content.getChildren().add(Views.wrapping(mistake.getMessage() + "."));
            };
        }
    }

    private void announce(String text, String mood) {
        headline.setText(text);
        headline.pseudoClassStateChanged(PseudoClass.getPseudoClass(mood), true);
    }

    private void report(Finding finding) {
        String words = new FindingWords(finding).headline();
        switch (finding.verdict()) {
            case STABILIZES -> announce("✓ " + words, "right");
            case FAILS, DID_NOT_STABILIZE -> announce("✗ " + words, "wrong");
            case NO_FAILURE_FOUND -> announce(words, "converging");
        }
        content.getChildren().add(FindingViews.of(finding));
    }

    private void report(Mark mark) {
        announce(
                (mark.passed() ? "✓ " : "✗ ") + new MarkWords(mark.assignment()).headline(mark),
                mark.passed() ? "right" : "wrong");
        content.getChildren().add(FindingViews.of(mark));
    }

    private void offerToPlay(Optional<Finding> finding, Optional<Story> story, Sheet sheet) {
        Optional<Button> worst = finding.map(found ->
                playing("Play the worst start", found.title(), found.worstStart(), OptionalLong.empty(), sheet));
        story.map(told -> playing(
                        told.lastRound() == 1 ? "Play this round" : "Play these rounds",
                        new StoryWords(told).title(),
                        told.run(),
                        OptionalLong.of(told.lastRound()),
                        sheet))
                .or(() -> worst)
                .ifPresent(sheet::main);
        sheet.requestFocus();
    }

    private Button playing(String text, String title, Run run, OptionalLong lastRound, Sheet sheet) {
        return sheet.button(
                text,
                () -> context.notices()
                        .attempt(
                                "That start cannot be played",
                                () -> onPlay.play(new Scenario(title, run, 0, List.of()), lastRound)));
    }
}
