package org.clockwheel.ui.status;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.lessons.Lecturer;
import org.clockwheel.ui.stage.ViewChoices;
import org.clockwheel.words.Explanations;
import org.clockwheel.words.Headline;

/** The goal, the verdict, and one sentence on why. The theory and any caveat wait behind pointing. */
public final class StatusView {
    /** While the run moves, a sentence stays this long so that it can be read, unless the verdict turns. */
    private static final long NANOS_PER_SENTENCE = TimeUnit.MILLISECONDS.toNanos(700);

    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Lecturer lecturer;
    private long lastSentence;

    @FXML
    private Label goal;

    @FXML
    private Label verdict;

    @FXML
    private Label reason;

    @FXML
    private Label since;

    @FXML
    private Label caveat;

    public StatusView(WindowContext context, ViewChoices viewChoices, Lecturer lecturer) {
        this.context = context;
        this.viewChoices = viewChoices;
        this.lecturer = lecturer;
    }

    @FXML
    private void initialize() {
        tip(goal, Explanations::model);
        tip(reason, snapshot -> reason.getText() + ".\n" + Explanations.theory(snapshot));
        tip(caveat, snapshot -> Explanations.caveats(snapshot).orElse(""));
        // A caption may be asking the class for the reason.
        reason.visibleProperty()
                .bind(lecturer.lesson().script().map(script -> script.captions().isEmpty()));
        context.session().onSnapshot(this::follow);
        viewChoices.onChange(this::explain);
    }

    private void tip(Label label, Function<Snapshot, String> text) {
        Tooltip tip = new Tooltip();
        tip.setShowDelay(Duration.millis(200));
        tip.setShowDuration(Duration.INDEFINITE);
        tip.setOnShowing(showing -> tip.setText(text.apply(context.session().snapshot())));
        label.setTooltip(tip);
    }

    public ObservableValue<String> sentence() {
        return reason.textProperty();
    }

    private void follow(Snapshot snapshot) {
        Headline now = Headline.of(snapshot);
        boolean turned = verdict.getPseudoClassStates().contains(Views.INVALID) == now.met();
        goal.setText(now.goal());
        verdict.setText(now.verdict());
        verdict.pseudoClassStateChanged(Views.INVALID, !now.met());
        since.setText(now.aside());
        Optional<String> caveats = Explanations.caveats(snapshot);
        Views.show(caveat, caveats.isPresent());
        caveat.setAccessibleText(caveats.orElse(""));
        if (turned
                || !snapshot.playback().playing()
                || viewChoices.view().get() == View.EXCHANGE
                || System.nanoTime() - lastSentence > NANOS_PER_SENTENCE) {
            explain();
        }
    }

    private void explain() {
        Snapshot snapshot = context.session().snapshot();
        lastSentence = System.nanoTime();
        reason.setText(
                viewChoices.explained().get()
                        ? Explanations.model(snapshot)
                        : viewChoices.mainPicture().sentence(snapshot, viewChoices.viewing()));
    }
}
