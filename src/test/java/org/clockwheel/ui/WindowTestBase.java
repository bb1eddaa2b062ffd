package org.clockwheel.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.clockwheel.Runs;
import org.clockwheel.chart.internal.overview.WheelPicture;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.FilePicker;
import org.clockwheel.ui.core.Preferences;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** The real window at 1280×720, with a stand-in for the system's file dialog. */
@Tag("window")
abstract class WindowTestBase extends ApplicationTest {
    /** Seconds, and only a limit on a hang. -Dpatience shortens the wait for a test that is expected to fail. */
    private static final long PATIENCE = Long.getLong("patience", 240);

    @TempDir
    protected Path folder;

    protected MainWindow window;
    protected Stage stage;
    /** What the next file dialog answers. */
    protected volatile Path chosenFile;

    protected final List<String> filesAskedFor = new CopyOnWriteArrayList<>();
    protected final List<Path> chosenToSave = new CopyOnWriteArrayList<>();
    protected final List<Throwable> errors = new CopyOnWriteArrayList<>();

    @Override
    public void start(Stage primary) {
        Preferences preferences = new Preferences(folder.resolve("preferences"));
        preferences.put("width", "1280");
        preferences.put("height", "720");
        open(preferences);
        catchErrors();
    }

    /** Closes the window, and opens another that has this file of preferences. */
    protected void reopen(Path file) {
        interact(() -> {
            stage.close();
            open(new Preferences(file));
            catchErrors();
        });
    }

    /** Opens a window that meets unexpected errors as it does for a user, where the others fail their test. */
    protected void reopenAsShipped() {
        interact(() -> {
            stage.close();
            open(new Preferences(folder.resolve("preferences")));
        });
    }

    private void catchErrors() {
        window.context().notices().onUnexpected(errors::add);
    }

    protected static long threadsNamed(String name) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals(name))
                .count();
    }

    private void open(Preferences preferences) {
        stage = new Stage();
        FilePicker picker = new FilePicker() {
            @Override
            public Optional<Path> toOpen(String kind, String extension) {
                filesAskedFor.add("open " + extension);
                return Optional.ofNullable(chosenFile);
            }

            @Override
            public Optional<Path> toSave(String kind, String stem, String extension) {
                filesAskedFor.add("save " + extension);
                // As in the real dialog, a scenario cannot get a rule's name.
                Optional<Path> chosen = Optional.ofNullable(chosenFile)
                        .map(file -> RuleFile.isFileName(file.toString()) && !extension.equals(RuleFile.EXTENSION)
                                ? Path.of(file + extension)
                                : file);
                chosen.ifPresent(chosenToSave::add);
                return chosen;
            }
        };
        window = new MainWindow(stage, preferences, picker, Runs.setup("syn-phase-spread agents=300"));

        stage.setX(0);
        stage.setY(0);
        stage.show();
        stage.requestFocus();
    }

    @AfterEach
    void closeAndReportErrors() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(stage::close);
        if (!errors.isEmpty()) {
            throw new AssertionError("the window met an unexpected error", errors.get(0));
        }
    }

    protected <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(240_000, question);
    }

    protected void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE, TimeUnit.SECONDS, () -> !errors.isEmpty() || onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "never saw " + what + "; the status is: " + text("#verdict") + " " + text("#reason"), e);
        }
    }

    /** Waits for a snapshot that reflects every command so far and meets the condition. */
    protected Snapshot until(Predicate<Snapshot> condition) {
        Session session = window.context().session();
        AtomicReference<Snapshot> seen = new AtomicReference<>();
        await("the expected snapshot", () -> {
            seen.set(session.snapshot());
            return session.isCurrent() && window.context().commands().isIdle() && condition.test(seen.get());
        });
        return seen.get();
    }

    protected Snapshot settled() {
        return until(snapshot -> !snapshot.playback().moving());
    }

    /** The window holds a command back until it shows the effect of earlier ones, so no test may look before that. */
    private FxRobot awaitHeldCommands() {
        await("the held commands", () -> window.context().commands().isIdle());
        return this;
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        super.type(keys);
        return awaitHeldCommands();
    }

    @Override
    public FxRobot push(KeyCode... combination) {
        super.push(combination);
        return awaitHeldCommands();
    }

    /** Every other way to click ends here. */
    @Override
    public FxRobot clickOn(PointQuery point, Motion motion, MouseButton... buttons) {
        super.clickOn(point, motion, buttons);
        return awaitHeldCommands();
    }

    protected void give(Command command) {
        interact(() -> window.context().commands().run(command));
        awaitHeldCommands();
    }

    protected void load(String setup, Fault... faults) {
        load(new Scenario("", new Run(Runs.setup(setup), List.of(faults)), 0, List.of()));
    }

    /** Waits until the window shows it, since whatever is sent to a run before that is dropped. */
    protected void load(Scenario scenario) {
        AtomicBoolean loaded = new AtomicBoolean();
        interact(() -> window.documents().replaceWith(scenario, () -> loaded.set(true)));
        await("the new run", loaded::get);
        settled();
    }

    protected Snapshot goTo(long round) {
        interact(() -> window.context().session().send(controls -> controls.pauseAt(round)));
        return settled();
    }

    protected String text(String query) {
        return onFx(() -> lookup(query).queryLabeled().getText());
    }

    protected void fill(String query, String value) {
        interact(() -> lookup(query).queryTextInputControl().setText(value));
    }

    protected void pick(String query, String shown) {
        ComboBox<Object> box = lookup(query).queryComboBox();
        interact(() -> box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(shown))
                .findFirst()
                .orElseThrow()));
    }

    /** Presses a sheet's button, once it has been laid out. */
    protected void answer(String label) {
        Callable<Optional<Button>> find = () -> lookup(".sheet-buttons .button").queryAllAs(Button.class).stream()
                .filter(button -> button.getText().equals(label) && button.getWidth() > 0)
                .reduce((under, over) -> over);
        await("a button " + label, () -> find.call().isPresent());
        clickOn(onFx(find).orElseThrow());
    }

    protected void awaitNoSheet() {
        await("the sheet closing", () -> !window.context().sheets().open().get());
    }

    protected String digest() {
        CompletableFuture<String> digest = new CompletableFuture<>();
        interact(() -> window.context()
                .session()
                .ask(RunControls::identify, (RunControls.Identity now) -> digest.complete(now.digest())));
        return digest.orTimeout(60, TimeUnit.SECONDS).join();
    }

    /** A point of a node, as shares of its width and height. */
    protected Point2D in(String query, double across, double down) {
        Bounds bounds = bounds(lookup(query).<Node>query()).query();
        return new Point2D(bounds.getMinX() + across * bounds.getWidth(), bounds.getMinY() + down * bounds.getHeight());
    }

    /** The wheel that the window shows at rest. */
    protected Wheel wheel() {
        return onFx(() -> WheelPicture.layOut(
                window.context().session().snapshot(),
                window.viewChoices().viewing(),
                lookup("#wheel-surface").queryAs(Surface.class).area(),
                window.context().appearance().look().get()));
    }

    /** Where a point of the wheel is on the screen. */
    protected Point2D onWheel(java.awt.geom.Point2D point) {
        return onFx(() -> lookup("#wheel-surface").query().localToScreen(point.getX(), point.getY()));
    }

    protected Point2D anAgentInTheHub() {
        return onWheel(wheel().hub().centre(0));
    }

    protected void dragOverAgents() {
        drag(anAgentInTheHub()).dropTo(in("#wheel-surface", 0.55, 0.55));
    }
}
