package org.clockwheel.ui.rules;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.clockwheel.check.Checker;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Facts;
import org.clockwheel.ui.core.ProtocolChoices;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Runs a check with a progress bar and Stop, and then says what it found. */
final class BreakSheet {
    private final WindowContext context;
    private final Setup setup;
    private final Consumer<Finding> onPlay;
    private final Label headline = Views.wrapping("Looking for a start that it cannot recover from…", "finding");
    private final ProgressBar bar = new ProgressBar(0);
    private final VBox content = new VBox(headline, bar);
    private volatile double progress;
    private volatile boolean stopped;

    BreakSheet(WindowContext context, Setup setup, Consumer<Finding> onPlay) {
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
        if (setup.get(Setup.BYZANTINE) > 0 || setup.get(Setup.TOLERANCE) > 0) {
            sheet.say("A check leaves out the setup's liars and tolerance.", false);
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
            Finding finding = Checker.check(Checker.checkable(setup), share -> progress = share, () -> stopped);
            return () -> report(finding, sheet);
        } catch (CancellationException byTheUser) {
            return () -> {};
        } catch (BadInputException mistake) {
            return () -> {
                announce("✗ The rule has a mistake", "wrong");
                content.getChildren().add(Views.wrapping(mistake.getMessage() + "."));
            };
        }
    }

    private void announce(String text, String mood) {
        headline.setText(text);
        headline.pseudoClassStateChanged(PseudoClass.getPseudoClass(mood), true);
    }

    private void report(Finding finding, Sheet sheet) {
        FindingWords words = new FindingWords(finding);
        switch (finding.verdict()) {
            case STABILIZES -> announce("✓ " + words.headline(), "right");
            case FAILS -> announce("✗ " + words.headline(), "wrong");
            case NO_FAILURE_FOUND -> announce(words.headline(), "converging");
        }
        Facts facts = new Facts();
        words.paragraphs().forEach((topic, text) -> facts.add(topic.label(), text));
        content.getChildren().add(facts);
        if (!stopped) {
            sheet.main(sheet.button(
                    "Play the worst start",
                    () -> context.notices().attempt("That start cannot be played", () -> onPlay.accept(finding))));
            sheet.requestFocus();
        }
    }
}
