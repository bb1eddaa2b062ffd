package org.clockwheel.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.clockwheel.Runs;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.ui.Console;
import org.clockwheel.ui.MainWindow;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Preferences;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.SystemFilePicker;

/** The real window at 1280×720, playing the headline protocol flat out. It needs a display. */
final class WindowBenchmark {
    private static final double SECONDS = 10;
    private static final int PRESSES = 20;
    private static final String HEADLINE = "syn-phase-spread";

    private final Stage stage = new Stage();
    private final Robot robot = new Robot();
    private final MainWindow window;
    private final Session session;
    private String protocol = HEADLINE;
    private volatile Runnable eachFrame = () -> {};

    private WindowBenchmark() {
        Preferences preferences = new Preferences(Path.of("target", "benchmark-preferences"));
        preferences.put("width", "1280");
        preferences.put("height", "720");
        window = new MainWindow(stage, preferences, new SystemFilePicker(stage, preferences), Runs.setup("voter"));
        session = window.context().session();
        session.pace().set(Pace.FLAT_OUT);
        stage.getScene().addPostLayoutPulseListener(() -> eachFrame.run());
        stage.show();
    }

    static void run() {
        Console.quiet();
        Platform.startup(() -> {});
        WindowBenchmark benchmark = CompletableFuture.supplyAsync(WindowBenchmark::new, Platform::runLater)
                .join();
        Measures.table(
                "n",
                "from round",
                "frames / s",
                "new pictures / s",
                "rounds / s",
                "rounds / s, mouse moving",
                "pause, ms",
                "brush, ms",
                "step back, ms");
        benchmark.open(10_000, 0);
        // Gives the compiler its first look at the drawing code.
        benchmark.play(true);
        benchmark.measure(10_000, 0);
        benchmark.measure(10_000, 100_000);
        benchmark.measure(1_000_000, 0);
        benchmark.measure(1_000_000, 2000);
        benchmark.measure(1_000_000, 20_000);
        benchmark.protocol = "syn-simple modulus=8 network=grid";
        benchmark.measure(1_000_000, 10);
        benchmark.protocol = HEADLINE;
        if (Measures.isWanted("heap")) {
            benchmark.longRun();
        }
    }

    private void measure(int agents, long firstRound) {
        if (!Measures.isWanted(agents + " " + firstRound)) {
            return;
        }
        open(agents, firstRound);
        double[] still = play(false);
        open(agents, firstRound);
        double[] moving = play(true);
        open(agents, firstRound);
        String pause = latency(false, () -> window.context().commands().run(Command.PLAY));
        String brush = latency(false, this::dab);
        String back = latency(true, () -> window.context().commands().run(Command.STEP_BACK));
        Measures.row(
                "%,d | %,d | %.0f | %.0f | %,.0f | %,.0f | %s | %s | %s",
                agents, firstRound, still[0], still[1], still[2], moving[2], pause, brush, back);
    }

    private void open(int agents, long round) {
        Scenario scenario = new Scenario("", Run.of(Runs.setup(protocol + " agents=" + agents)), round, List.of());
        Platform.runLater(() -> session.moveOnTo(scenario));
        frameWhere(() -> session.isAtRest() && session.snapshot().round() == round);
    }

    /** Frames, frames that show a new round, and rounds, each per second. A timer asks for every frame that can be had. */
    private double[] play(boolean moveMouse) {
        double[] counts = new double[3];
        long[] shown = {-1};
        AnimationTimer timer = new AnimationTimer() {
            @Override
            public void handle(long now) {
                long round = session.snapshot().round();
                counts[0]++;
                counts[1] += round == shown[0] ? 0 : 1;
                counts[2] += shown[0] < 0 ? 0 : round - shown[0];
                shown[0] = round;
                if (moveMouse) {
                    robot.mouseMove(
                            stage.getX() + 640 + 600 * Math.sin(now / 3e8),
                            stage.getY() + 400 + 220 * Math.sin(now / 5e8));
                }
            }
        };
        Platform.runLater(() -> {
            session.send(RunControls::play);
            timer.start();
        });
        passTime(SECONDS);
        CompletableFuture.runAsync(timer::stop, Platform::runLater).join();
        return DoubleStream.of(counts).map(count -> count / SECONDS).toArray();
    }

    /** The median and the slowest time from an input, at a random moment of play, to the frame that shows its effect. */
    private String latency(boolean pausedFirst, Runnable input) {
        SplittableRandom random = new SplittableRandom(1);
        double[] times = new double[PRESSES];
        for (int press = 0; press < PRESSES; press++) {
            Platform.runLater(() -> session.send(RunControls::play));
            frameWhere(session::isCurrent);
            passTime(random.nextDouble(0.1, 0.3));
            if (pausedFirst) {
                Platform.runLater(() -> session.send(RunControls::pause));
                frameWhere(session::isAtRest);
            }
            times[press] = 1e3
                    * Measures.seconds(() -> {
                        Platform.runLater(input);
                        frameWhere(pausedFirst ? session::isAtRest : session::isCurrent);
                    });
        }
        Arrays.sort(times);
        return Math.round(times[PRESSES / 2]) + " (" + Math.round(times[PRESSES - 1]) + ")";
    }

    private void dab() {
        stage.getScene()
                .lookup("#wheel-surface")
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
    }

    private void longRun() {
        Measures.table("n = 500, round", "live heap, MB");
        open(500, 0);
        for (long round : new long[] {100_000, 1_000_000, 4_000_000, 7_000_000, 10_000_000}) {
            Platform.runLater(() -> session.send(controls -> controls.pauseAt(round)));
            frameWhere(() -> session.snapshot().round() == round);
            Measures.row("%,d | %.0f", round, Measures.liveBytes() / 1e6);
        }
        passTime(SECONDS);
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long before = system.getProcessCpuTime();
        passTime(SECONDS);
        Measures.table("paused", "share of one core");
        Measures.row("%.0f s | %.1f %%", SECONDS, (system.getProcessCpuTime() - before) / 1e7 / SECONDS);
    }

    private void frameWhere(BooleanSupplier condition) {
        CompletableFuture<Void> seen = new CompletableFuture<>();
        Platform.runLater(() -> {
            eachFrame = () -> {
                if (condition.getAsBoolean()) {
                    seen.complete(null);
                }
            };
            Platform.requestNextPulse();
        });
        seen.join();
    }

    private static void passTime(double seconds) {
        new CompletableFuture<Void>()
                .completeOnTimeout(null, (long) (1000 * seconds), TimeUnit.MILLISECONDS)
                .join();
    }
}
