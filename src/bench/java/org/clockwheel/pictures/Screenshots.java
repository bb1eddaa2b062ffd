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
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.experiment.Preset;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Target;
import org.clockwheel.text.Names;
import org.clockwheel.ui.Console;
import org.clockwheel.ui.MainWindow;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Preferences;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.SystemFilePicker;
import org.clockwheel.ui.setup.Showcase;
import org.fxmisc.richtext.CodeArea;
import org.testfx.util.WaitForAsyncUtils;

/** Remakes screenshots/: pictures of the window, and the animation and figures that the command line exports. */
public final class Screenshots {
    private static final Path FOLDER = Path.of("screenshots");

    private final Stage stage = new Stage();
    private final MainWindow window;

    private Screenshots() throws IOException {
        // A folder of its own, so that no unsaved work of the last time is offered back.
        Preferences preferences = new Preferences(
                Files.createTempDirectory(Path.of("target"), "screenshots").resolve("preferences"));
        preferences.put("course-offered", "1");
        preferences.put("width", "1280");
        preferences.put("height", "720");
        window = new MainWindow(stage, preferences, new SystemFilePicker(stage, preferences), Runs.setup("voter"));
        stage.show();
        // A picture must not catch the wheel on its way.
        window.context().commands().run(Command.MOTION);
    }

    public static void main(String[] none) throws Exception {
        Files.createDirectories(FOLDER);
        Console.quiet();
        Platform.startup(() -> {});
        onFx(Screenshots::new).takeAll();
        export("run --seed 3 --rounds 26000 --scale log --frames 60 --size 1120x630", "converging.gif");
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
        open(at("syn-phase-spread seed=3", 48_000), Command.DARK);
        take("window.png");
        Fault scramble = new Fault(6000, Attack.of(Attack.Kind.SCRAMBLE), new Target.Share(0.45));
        open(new Scenario(
                "", new Run(Runs.setup("syn-clock agents=150 modulus=60 seed=3"), List.of(scramble)), 6060, List.of()));
        take("wheel.png");
        run(Command.NEXT_DISSENTER);
        take("agent.png");
        open(at("maj-consensus agents=1000 start=split seed=1", 0), Command.FUTURES);
        await(() -> stage.getScene().lookup("#futures").getAccessibleText().contains("Of 100 futures"));
        take("futures.png");
        onFx(Executors.callable(() -> window.context().sheets().closeAll()));

        open(at("syn-intermediate modulus=16", 9), Command.LIGHT, Command.SHOW_EXCHANGE);
        take("exchange.png");
        open(new Scenario("", Run.of(Showcase.slowGrowth(1)), 240, List.of()), Command.PROJECTOR, Command.SHOW_PROOF);
        take("speakers.png");
        List<Setup> shorter = Stream.of(1, 2, 3)
                .map(emul -> Runs.setup("syn-simple modulus=1024 emul=" + emul))
                .toList();
        open(new Scenario("", Run.of(Runs.setup("syn-simple modulus=1024")), 900, List.of(), shorter), Command.DARK);
        take("race.png");

        onFx(Executors.callable(() -> window.documents().replaceWith(Lessons.named("tower.json"), () -> {})));
        run(Command.PROJECTOR, Command.FORWARD, Command.FORWARD);
        onFx(Executors.callable(() -> window.context().appearance().presenting().set(true)));
        take("present.png");
        run(Command.BACK_OUT, Command.CLOSE_LESSON);
        open(at("syn-simple modulus=8 agents=16384 network=grid seed=2", 60), Command.DARK);
        take("time-zones.png");
        open(new Scenario("", Lessons.named("partition.json").run(), 5990, List.of()));
        take("cut.png");
        takeRules();
        takeMarking();
        run(Command.DARK, Command.RUN_SWEEP);
        await(() -> ((Labeled) stage.getScene().lookup("#runSweep")).getText().equals("Run"));
        take("experiments.png");
    }

    private void takeRules() throws Exception {
        open(at("undecided", 12), Command.LIGHT, Command.BREAK_IT);
        await(() -> ((Labeled) stage.getScene().lookup(".finding")).getText().contains("fails"));
        take("check.png");
        onFx(Executors.callable(() -> window.context().sheets().closeAll()));
        open(at("maj-consensus", 4), Command.DARK, Command.EDIT_RULE);
        onFx(Executors.callable(() -> {
            CodeArea code = (CodeArea) stage.getScene().lookup("#rule-text");
            code.replaceText(code.getText().replace("pulled[1]", "pulled[2]"));
        }));
        await(() -> ((Labeled) stage.getScene().lookup("#ruleStatus")).getText().contains("Line"));
        take("rule.png");
        onFx(Executors.callable(() -> {
            ((CodeArea) stage.getScene().lookup("#rule-text")).undo();
            window.context().sheets().closeAll();
        }));
    }

    private void takeMarking() throws Exception {
        Path download = Files.createDirectories(Path.of("target", "class"));
        List<String> updates = List.of(
                "me.x = maj(me.x, pulled[0], pulled[1])",
                "me.x = pulled[0] & pulled[1]",
                "me.x = sum(pulled) + me.x > 1",
                "me.x = pulled[1]",
                "me.x = 0",
                "me.x = pulled[2]");
        for (int student = 0; student < updates.size(); student++) {
            Files.writeString(
                    download.resolve("student-" + (student + 1) + ".py"), RuleTexts.updating(updates.get(student)));
        }
        onFx(Executors.callable(() -> window.documents().open(download)));
        onFx(Executors.callable(() -> ((MenuButton) stage.getScene().lookup("#marking-assignment"))
                .getItems()
                .get(0)
                .fire()));
        await(() ->
                ((Labeled) stage.getScene().lookup(".sheet-message")).getText().contains("passed"));
        onFx(Executors.callable(() -> ((TableView<?>) stage.getScene().lookup("#marks"))
                .getSelectionModel()
                .select(4)));
        take("marking.png");
        onFx(Executors.callable(() -> window.context().sheets().closeAll()));
    }

    private static Scenario at(String setup, long round) {
        return new Scenario("", Run.of(Runs.setup(setup)), round, List.of());
    }

    private void open(Scenario scenario, Command... then) throws TimeoutException {
        onFx(Executors.callable(() -> window.context().session().load(scenario)));
        run(then);
    }

    private void run(Command... commands) throws TimeoutException {
        for (Command command : commands) {
            settle();
            onFx(Executors.callable(() -> window.context().commands().run(command)));
        }
        settle();
    }

    private void settle() throws TimeoutException {
        Session session = window.context().session();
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
