package org.clockwheel.ui.lessons;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Notices;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.stage.ViewChoices;
import org.jspecify.annotations.Nullable;

/** Plays the missing trials of the experiment that a caption shows, for as long as it shows it. */
public final class CaptionSweeps {
    private static final Duration REFRESH = Duration.millis(200);

    private final ViewChoices viewChoices;
    private final Notices notices;
    private final Map<Sweep, Results> played = new HashMap<>();
    private final PauseTransition ticker = new PauseTransition(REFRESH);
    private final Background solver = new Background("caption-theory");
    private @Nullable SweepRun run;
    private volatile Optional<Sweep> shown = Optional.empty();

    public CaptionSweeps(ViewChoices viewChoices, Notices notices) {
        this.viewChoices = viewChoices;
        this.notices = notices;
        ticker.setOnFinished(tick -> refresh());
        Views.onChange(this::follow, viewChoices.experiment());
    }

    private void follow() {
        Optional<SweepLayout> layout = viewChoices.experiment().get();
        Optional<Sweep> wanted = layout.map(chart -> chart.results().sweep());
        if (wanted.equals(shown)) {
            return;
        }
        close();
        shown = wanted;
        layout.map(SweepLayout::results).ifPresent(given -> {
            Results known = played.getOrDefault(given.sweep(), given);
            run = SweepRun.continuing(
                    known.finished() > given.finished() ? known : given,
                    Runtime.getRuntime().availableProcessors());
            ticker.playFromStart();
            solver.run(
                    () -> {
                        SweepChart.prepare(given.sweep(), () -> !shown.equals(wanted));
                        return given;
                    },
                    solved -> refresh());
        });
    }

    private void refresh() {
        SweepRun current = run;
        if (current == null) {
            return;
        }
        boolean ended = current.end().isDone();
        viewChoices
                .experiment()
                .set(viewChoices
                        .experiment()
                        .get()
                        .map(chart -> new SweepLayout(current.results(), chart.measure(), chart.axis())));
        if (ended) {
            current.end()
                    .exceptionally(broken -> {
                        notices.failed(Objects.requireNonNullElse(broken.getCause(), broken));
                        return null;
                    })
                    .join();
        } else {
            ticker.playFromStart();
        }
    }

    /** Stops playing, and keeps what is done for when the caption comes again. */
    public void close() {
        ticker.stop();
        shown = Optional.empty();
        if (run != null) {
            run.cancel();
            Results results = run.results();
            played.put(results.sweep(), results);
            run = null;
        }
    }
}
