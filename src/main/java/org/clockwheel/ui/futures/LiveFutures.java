package org.clockwheel.ui.futures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.futures.FuturesLayout;
import org.clockwheel.chart.internal.futures.FuturesPainter;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.FuturesRun;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.words.FutureWords;
import org.jspecify.annotations.Nullable;

/** Futures on a surface: they appear as they finish, and one that is pointed at lights up and can be clicked. */
public final class LiveFutures {
    private static final Duration REFRESH = Duration.millis(150);

    /** The populations that the window keeps room for, for the run on screen. */
    private static final int COPIES_HELD = 4;

    private final Surface surface;
    private final Runnable onChange;
    private final PauseTransition ticker = new PauseTransition(REFRESH);
    private Optional<Futures> shown = Optional.empty();
    private Optional<FuturesLayout> layout = Optional.empty();
    private Optional<Future> lit = Optional.empty();
    private final Consumer<Throwable> onFailure;
    private @Nullable FuturesRun playing;

    /** The surface's owner sets its painter, and calls {@link #paint} from it. */
    public LiveFutures(Surface surface, Runnable onChange, Consumer<Future> onClick, Consumer<Throwable> onFailure) {
        this.surface = surface;
        this.onChange = onChange;
        this.onFailure = onFailure;
        ticker.setOnFinished(tick -> refresh());
        surface.addEventHandler(MouseEvent.MOUSE_MOVED, move -> light(under(move)));
        surface.addEventHandler(MouseEvent.MOUSE_EXITED, exit -> light(Optional.empty()));
        surface.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getButton() == MouseButton.PRIMARY) {
                // Bars move while futures arrive, and a click means the one that the words name.
                lit.or(() -> under(click)).ifPresent(onClick);
            }
        });
    }

    /** Refuses a setup whose futures do not fit beside the run on screen. */
    static void check(Setup setup) {
        FuturesRun.check(setup, COPIES_HELD);
    }

    /** Shows these, and plays those that they lack. One core is left to the window. */
    public void play(Futures known) {
        clear();
        playing = FuturesRun.continuing(known, Runtime.getRuntime().availableProcessors() - 1, COPIES_HELD);
        show(known);
        ticker.playFromStart();
    }

    private void refresh() {
        FuturesRun run = playing;
        if (run == null) {
            return;
        }
        if (run.hasEnded()) {
            stop();
            run.failure().ifPresent(onFailure);
        } else {
            Optional.of(run.soFar())
                    .filter(now -> !shown.equals(Optional.of(now)))
                    .ifPresent(this::show);
            ticker.playFromStart();
        }
    }

    private void show(Futures futures) {
        shown = Optional.of(futures);
        surface.redraw();
        onChange.run();
    }

    /** Keeps those that are finished. */
    void stop() {
        FuturesRun run = playing;
        ticker.stop();
        playing = null;
        if (run != null) {
            run.stop();
            show(run.soFar());
        }
    }

    /** Stops, and shows nothing. It gives what it showed. */
    public Optional<Futures> clear() {
        stop();
        Optional<Futures> last = shown;
        shown = Optional.empty();
        layout = Optional.empty();
        light(Optional.empty());
        return last;
    }

    boolean isPlaying() {
        return playing != null;
    }

    public Optional<Futures> shown() {
        return shown;
    }

    /** What the picture says, for a screen reader. */
    public String spoken() {
        return shown.map(futures -> (FutureWords.verdict(futures) + " " + FutureWords.spread(futures) + " "
                                + String.join(", ", FutureWords.winners(futures, false)))
                        .strip())
                .orElse("");
    }

    public void paint(Graphics2D graphics, Rectangle2D area, Look look) {
        layout = shown.map(futures -> new FuturesLayout(futures, area, look));
        layout.ifPresent(laidOut -> new FuturesPainter(graphics, laidOut, look).paint(lit));
    }

    private Optional<Future> under(MouseEvent event) {
        return layout.flatMap(laidOut -> laidOut.at(Surface.pointOf(event)));
    }

    private void light(Optional<Future> future) {
        if (!future.equals(lit)) {
            lit = future;
            surface.setCursor(future.isPresent() ? Cursor.HAND : null);
            surface.redraw();
        }
    }

    /** Plays a future in place of the run, from the branch until it has stabilized. Undo brings the run back. */
    public static void watch(WindowContext context, RunLink link, Question question, Future future) {
        boolean sent = link.send(controls -> {
            controls.revert(question.runOf(future.number()), question.branch());
            controls.setStops(future.stabilizedAt().stream()
                    .filter(round -> round > question.branch())
                    .boxed()
                    .collect(Collectors.toSet()));
            controls.play();
        });
        if (sent) {
            context.notices()
                    .tell("This is future " + future.number() + " from round " + Words.number(question.branch())
                            + ". Undo brings the other run back.");
        }
    }
}
