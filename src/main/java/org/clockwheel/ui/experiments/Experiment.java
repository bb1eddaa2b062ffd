package org.clockwheel.ui.experiments;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.Preset;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.protocol.Entry;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Notices;
import org.clockwheel.ui.core.ProtocolChoices;
import org.jspecify.annotations.Nullable;

/** The sweep that is running or last ran, and how it is being looked at. It knows nothing of its views. */
public final class Experiment {
    private static final Duration REFRESH = Duration.millis(350);

    private final Notices notices;
    private final ObjectProperty<Optional<Results>> results = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.ROUNDS);
    private final ObjectProperty<Optional<String>> axis = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty chosenPoint = new SimpleIntegerProperty();

    private final BooleanProperty running = new SimpleBooleanProperty();
    private final StringProperty progress = new SimpleStringProperty("");
    private final PauseTransition ticker = new PauseTransition(REFRESH);
    private Consumer<Preset> form = preset -> {};
    private Consumer<Sweep> onOpen = sweep -> {};
    private @Nullable SweepRun run;
    private final Background counter = new Background("sweep-results");
    private final Background solver = new Background("sweep-theory");
    private final IntegerProperty theoriesSolved = new SimpleIntegerProperty();
    private volatile long startedAt;
    private volatile boolean closed;
    private long nanosPlayed;
    private long nanosEarlier;

    public Experiment(Notices notices) {
        this.notices = notices;
        ticker.setOnFinished(tick -> refresh());
    }

    /** Asks the form to fill itself from a preset and run it. */
    void request(Preset preset) {
        form.accept(preset);
    }

    void onRequest(Consumer<Preset> newForm) {
        form = newForm;
    }

    void onOpen(Consumer<Sweep> listener) {
        onOpen = listener;
    }

    /** Shows a saved sweep, and plays nothing. */
    void open(SweepLayout saved) {
        stop();
        ticker.stop();
        run = null;
        counter.run(() -> saved, same -> {});
        nanosPlayed = 0;
        chosenPoint.set(0);
        onOpen.accept(saved.results().sweep());
        measure.set(saved.measure());
        axis.set(Optional.of(saved.axis()));
        running.set(false);
        results.set(Optional.of(saved.results()));
        progress.set(saved.results().tally());
        solve(saved.results().sweep());
    }

    /** Plays the trials that these results lack. */
    void start(Results earlier) {
        stop();
        ticker.stop();
        run = SweepRun.continuing(earlier, Runtime.getRuntime().availableProcessors());
        nanosEarlier = earlier.finished() == 0 ? 0 : nanosPlayed;
        chosenPoint.set(earlier.finished() == 0 ? 0 : chosenPoint.get());
        running.set(true);
        solve(earlier.sweep());
        refresh();
    }

    private void solve(Sweep sweep) {
        long start = System.nanoTime();
        startedAt = start;
        solver.run(
                () -> {
                    SweepChart.prepare(sweep, () -> closed || startedAt != start);
                    return sweep;
                },
                solved -> theoriesSolved.set(theoriesSolved.get() + 1));
    }

    /** Keeps the trials that are done. */
    public void stop() {
        if (run != null) {
            run.cancel();
        }
    }

    /** Stops, and lets the theory go too. */
    public void close() {
        closed = true;
        stop();
    }

    /** How long it would take to get the results again. */
    long secondsPlayed() {
        return TimeUnit.NANOSECONDS.toSeconds(nanosPlayed);
    }

    /** Changes when the chart has more theory to show. */
    IntegerProperty theoriesSolved() {
        return theoriesSolved;
    }

    private void refresh() {
        SweepRun current = Objects.requireNonNull(run);
        boolean ended = current.end().isDone();
        counter.run(current::results, now -> show(current, now, ended));
    }

    private void show(SweepRun current, Results now, boolean ended) {
        nanosPlayed = nanosEarlier + System.nanoTime() - startedAt;
        if (results.get()
                .filter(shown -> shown.sweep().equals(now.sweep()) && shown.finished() == now.finished())
                .isEmpty()) {
            results.set(Optional.of(now));
        }
        progress.set(ended ? now.tally() : current.progress());
        running.set(!ended);
        if (!ended) {
            ticker.playFromStart();
            return;
        }
        try {
            current.end().join();
        } catch (CompletionException broken) {
            notices.failed(Objects.requireNonNullElse(broken.getCause(), broken));
        }
    }

    public Optional<SweepLayout> layout() {
        return results.get().map(shown -> SweepLayout.of(shown, measure.get(), axis.get()));
    }

    Optional<Sample> chosenSample() {
        return results.get()
                .filter(shown -> chosenPoint.get() < shown.samples().size())
                .map(shown -> shown.samples().get(chosenPoint.get()));
    }

    ObjectProperty<Optional<Results>> results() {
        return results;
    }

    ObjectProperty<Measure> measure() {
        return measure;
    }

    ObjectProperty<Optional<String>> axis() {
        return axis;
    }

    IntegerProperty chosenPoint() {
        return chosenPoint;
    }

    BooleanProperty running() {
        return running;
    }

    StringProperty progress() {
        return progress;
    }

    /** A rule of these results that the user has changed since. */
    static Optional<Entry> outdatedIn(Results results, ProtocolChoices protocols) {
        return results.sweep().points().stream()
                .map(point -> point.setup().entry())
                .distinct()
                .filter(protocols::isOutdated)
                .findFirst();
    }
}
