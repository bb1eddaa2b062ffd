package org.clockwheel.ui;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Application;
import javafx.stage.Stage;
import javax.swing.JOptionPane;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Preferences;
import org.clockwheel.ui.core.SystemFilePicker;

/** Starts JavaFX and opens the window. */
public final class Launcher {

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Launcher() {}

    /** Returns when the window has been closed, or at once with the reason why it cannot be opened. */
    public static Optional<String> open(Optional<Path> scenario) {
        Console.quiet();
        // A canvas at 4K takes a quarter of JavaFX's usual 512 MB, which is only a limit and not a reservation.
        System.getProperties().putIfAbsent("prism.maxvram", "4g");
        Optional<String> obstacle =
                NativeLibraries.install().or(Launcher::memoryAccessObstacle).or(() -> launch(scenario));
        obstacle.ifPresent(Launcher::showWithoutConsole);
        return obstacle;
    }

    /** JavaFX 21 draws every shape through sun.misc.Unsafe, and without it the window stays blank. */
    private static Optional<String> memoryAccessObstacle() {
        try {
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            unsafe.getMethod("allocateMemory", long.class).invoke(instance.get(null), 0L);
            return Optional.empty();
        } catch (ReflectiveOperationException denied) {
            return Optional.of("this Java denies the memory access that the window is drawn with; start it as: "
                    + "java --sun-misc-unsafe-memory-access=allow -jar clockwheel.jar");
        }
    }

    private static Optional<String> launch(Optional<Path> scenario) {
        try {
            Application.launch(App.class, scenario.map(Path::toString).stream().toArray(String[]::new));
            return Optional.empty();
        } catch (RuntimeException | LinkageError failure) {
            if (STARTED.get()) {
                throw failure;
            }
            String message = Objects.toString(failure.getMessage(), "");
            return Optional.of(
                    message.contains("DISPLAY")
                            ? "there is no display for the window; run it on a desktop, or use 'clockwheel run' (see --help)"
                            : "the window cannot open (" + message + ")"
                                    + (isLinux() ? "; on Linux it needs GTK 3 (libgtk-3-0)" : ""));
        }
    }

    private static boolean isLinux() {
        return System.getProperty("os.name", "").startsWith("Linux");
    }

    /** Someone who double-clicked the jar on Windows has no console to read the reason in. */
    private static void showWithoutConsole(String reason) {
        if (ProcessHandle.current()
                .info()
                .command()
                .filter(command -> command.endsWith("javaw.exe"))
                .isPresent()) {
            System.setProperty("java.awt.headless", "false");
            JOptionPane.showMessageDialog(
                    null, Words.capitalized(reason) + ".", "Clockwheel", JOptionPane.ERROR_MESSAGE);
        }
    }

    /** The JavaFX application. */
    public static final class App extends Application {
        @Override
        public void start(Stage stage) {
            STARTED.set(true);
            Preferences preferences = new Preferences(Preferences.usualFile());
            MainWindow window =
                    new MainWindow(stage, preferences, new SystemFilePicker(stage, preferences), Setup.parse(Map.of()));

            stage.show();
            getParameters().getRaw().forEach(file -> window.documents().open(Path.of(file)));
        }
    }
}
