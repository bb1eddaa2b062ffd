package org.clockwheel.ui.experiments;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import org.clockwheel.experiment.EngineChoice;
import org.clockwheel.experiment.Preset;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The presets, the sweep's form, and its progress. */
public final class PlanView {
    private final WindowContext context;
    private final Experiment experiment;
    private final SweepKeeper keeper;
    private Runnable check = () -> {};

    @FXML
    private MenuButton presets;

    @FXML
    private GridPane sweepFields;

    @FXML
    private Label sweepMessage;

    @FXML
    private Button runSweep;

    @FXML
    private Button addTrials;

    @FXML
    private ProgressBar sweepBar;

    @FXML
    private Label sweepProgress;

    public PlanView(WindowContext context, Experiment experiment, SweepKeeper keeper) {
        this.keeper = keeper;
        this.context = context;
        this.experiment = experiment;
    }

    @FXML
    private void initialize() {
        SweepForm form = new SweepForm(sweepFields, context.session().protocols(), () -> check.run());
        context.commands().bind(Command.RUN_SWEEP, () -> {
            context.commands().run(Command.SHOW_EXPERIMENTS);
            if (experiment.running().get()) {
                experiment.stop();
            } else {
                start(form);
            }
        });
        context.commands().attach(runSweep, Command.RUN_SWEEP);
        sweepFields.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && key.getTarget() instanceof TextField) {
                start(form);
            }
        });
        experiment.onRequest(preset -> {
            fill(form, preset);
            start(form);
        });
        for (Preset preset : Preset.values()) {
            presets.getItems().add(Views.item(preset.label(), () -> experiment.request(preset)));
        }
        // A sweep may have been opened before this view was built.
        experiment
                .results()
                .get()
                .ifPresentOrElse(opened -> fill(form, opened.sweep()), () -> fill(form, Preset.TIME_BY_N));
        experiment.onOpen(sweep -> fill(form, sweep));
        addTrials.setOnAction(event -> context.notices()
                .attempt(
                        "No trials can be added",
                        () -> experiment.results().get().ifPresent(done -> {
                            Results more = done.withTrials(2 * done.sweep().trials());
                            fill(form, more.sweep());
                            experiment.start(more);
                        })));
        Views.onChange(() -> check.run(), experiment.running());
        Views.onChange(() -> offerSteps(form), experiment.results());
        sweepProgress.textProperty().bind(experiment.progress());
        sweepBar.progressProperty()
                .bind(experiment
                        .results()
                        .map(results -> results.map(shown -> (double) shown.finished()
                                        / shown.sweep().totalTrials())
                                .orElse(0.0)));
    }

    private void start(SweepForm form) {
        context.notices().attempt("This sweep cannot run", () -> {
            Sweep sweep = form.read();
            unfinished(sweep).ifPresentOrElse(experiment::start, () -> keeper.startAfresh(sweep));
        });
    }

    /** The trials in hand, if the form asks for the same sweep and some of its trials are missing. */
    private Optional<Results> unfinished(Sweep asked) {
        return experiment
                .results()
                .get()
                .filter(done -> !experiment.running().get()
                        && done.finished() > 0
                        && asked.trials() >= done.sweep().trials()
                        && Set.copyOf(asked.points())
                                .equals(Set.copyOf(done.sweep().points())))
                .map(done -> done.withTrials(asked.trials()))
                .filter(done -> !done.isComplete());
    }

    private void offerSteps(SweepForm form) {
        boolean idle = !experiment.running().get();
        Optional<Results> complete = experiment
                .results()
                .get()
                .filter(done -> idle
                        && done.isComplete()
                        && Experiment.outdatedIn(done, context.session().protocols())
                                .isEmpty());
        Views.show(addTrials, complete.isPresent());
        complete.ifPresent(
                done -> addTrials.setText("Add " + Words.count(done.sweep().trials(), "trial") + " of each"));
        try {
            runSweep.setText(idle ? unfinished(form.read()).isPresent() ? "Continue" : "Run" : "Stop");
        } catch (BadInputException mistyped) {
            runSweep.setText("Run");
        }
    }

    private void fill(SweepForm form, Preset preset) {
        Map<String, String> flags = preset.flags();
        flags.put(Sweep.ENGINE, Names.of(EngineChoice.AUTO));
        flags.replaceAll((key, list) -> list.replace(",", ", "));
        fill(form, Sweep.parse(flags));
        experiment.measure().set(preset.measure());
        experiment.axis().set(Optional.of(preset.axis()));
    }

    private void fill(SweepForm form, Sweep sweep) {
        check = () -> {};
        form.fill(sweep);
        check = () -> {
            describe(form);
            offerSteps(form);
        };
        check.run();
    }

    private void describe(SweepForm form) {
        try {
            Sweep sweep = form.read();
            boolean counted = sweep.points().stream().anyMatch(point -> point.engine() == EngineChoice.CENSUS);
            sweepMessage.setText(
                    Words.count(sweep.points().size(), "point") + ", " + Words.count(sweep.totalTrials(), "trial") + "."
                            + (counted ? " Large populations are only counted, state by state." : "")
                            + sweep.caveats().keySet().stream()
                                    .findFirst()
                                    .map(caveat -> " Some may not settle: " + caveat + ".")
                                    .orElse(""));
            sweepMessage.pseudoClassStateChanged(Views.INVALID, false);
        } catch (BadInputException e) {
            sweepMessage.setText(Words.capitalized(Objects.toString(e.getMessage())) + ".");
            sweepMessage.pseudoClassStateChanged(Views.INVALID, true);
        }
    }
}
