package org.clockwheel.pictures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Labeled;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.experiment.Preset;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Target;
import org.clockwheel.text.Names;
import org.clockwheel.ui.Console;
import org.clockwheel.ui.MainWindow;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Remembered;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.SystemFilePicker;
import org.testfx.util.WaitForAsyncUtils;

/** Remakes screenshots/: pictures of the window, and the animation and figures that the command line exports. */
public final class Screenshots {
    private static final Path FOLDER = Path.of("screenshots");

    private final Stage stage = new Stage();
    private final MainWindow window;

    private Screenshots() {
        Remembered remembered = new Remembered(Path.of("target", "screenshot-preferences"));
        remembered.put("width", "1280");
        remembered.put("height", "720");
        window = new MainWindow(stage, remembered, new SystemFilePicker(stage, remembered), Runs.setup("voter"));
        stage.show();
    }

    public static void main(String[] none) throws Exception {
        Files.createDirectories(FOLDER);
        Console.quiet();
        Platform.startup(() -> {});
        onFx(Screenshots::new).takeAll();
        export("run --seed 3 --rounds 26000 --scale log --frames 70 --size 800x450", "converging.gif");
        for (Preset preset : Preset.values()) {
            export("sweep --size 1280x720 --preset " + Names.of(preset), Names.of(preset) + ".png");
        }
        System.exit(0);
    }

    private static void export(String words, String name) {
        Shell shell = Shell.call(words + " --chart", FOLDER.resolve(name));
        if (shell.status() != 0) {
            throw new IllegalStateException(shell.err());
        }
        System.out.println(shell.out());
    }

    private void takeAll() throws Exception {
        Fault smear = new Fault(
                42_000,
                Attack.of(Attack.Kind.SCRAMBLE),
                new Target.Listed(AgentSet.parse("116-122, 144-152, 173-182, 203-212, 234-242, 264-271")));
        open(
                new Scenario("", new Run(Runs.setup("syn-phase-spread seed=3"), List.of(smear)), 42_012, List.of()),
                Command.DARK,
                Command.NEXT_SCALE);
        take("window.png");

        open(Lessons.named("syn-simple.json"), Command.PROJECTOR, Command.IN_BEATS, Command.INSPECT);
        run(Command.STEP, Command.STEP, Command.STEP, Command.STEP, Command.STEP);
        take("lesson.png");

        open(new Scenario("", Run.of(Runs.setup("syn-clock")), 1203, List.of()), Command.LIGHT, Command.INSPECT);
        take("inspector.png");

        run(Command.DARK, Command.RUN_SWEEP);
        await(() -> ((Labeled) stage.getScene().lookup("#runSweep")).getText().equals("Run"));
        take("experiments.png");
    }

    private void open(Scenario scenario, Command... then) throws TimeoutException {
        onFx(Executors.callable(() -> window.desk().session().load(scenario)));
        run(then);
    }

    private void run(Command... commands) throws TimeoutException {
        for (Command command : commands) {
            settle();
            onFx(Executors.callable(() -> window.desk().commands().run(command)));
        }
        settle();
    }

    private void settle() throws TimeoutException {
        Session session = window.desk().session();
        await(() -> session.isCurrent() && !session.snapshot().playback().moving());
    }

    private void take(String name) throws IOException {
        // One frame lays the panels out, and the next draws on their canvases.
        for (int frame = 0; frame < 3; frame++) {
            CompletableFuture<Void> drawn = new CompletableFuture<>();
            Platform.runLater(() -> stage.getScene()
                    .snapshot(
                            result -> {
                                drawn.complete(null);
                                return null;
                            },
                            null));
            drawn.join();
        }
        ImageIO.write(
                SwingFXUtils.fromFXImage(onFx(() -> stage.getScene().snapshot(null)), null),
                "png",
                FOLDER.resolve(name).toFile());
    }

    private static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> onFx(condition));
    }

    private static <T> T onFx(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, work);
    }
}
