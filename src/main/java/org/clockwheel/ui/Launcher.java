package org.clockwheel.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;
import org.clockwheel.simulation.Setup;
import org.clockwheel.ui.core.Remembered;
import org.clockwheel.ui.core.SystemFilePicker;

/** Starts JavaFX and opens the window. */
public final class Launcher {

    private Launcher() {}

    /** Returns when the window has been closed, or at once with the reason why it cannot be opened. */
    public static Optional<String> open(Optional<Path> scenario) {
        Console.quiet();
        try {
            Application.launch(App.class, scenario.map(Path::toString).stream().toArray(String[]::new));
            return Optional.empty();
        } catch (UnsupportedOperationException noDisplay) {
            return Optional.of(
                    Objects.toString(noDisplay.getMessage(), "").contains("DISPLAY")
                            ? "there is no display for the window; run it on a desktop, or use 'clockwheel run' (see --help)"
                            : "the window cannot open (" + noDisplay.getMessage()
                                    + "); on Linux it needs GTK 3 (libgtk-3-0)");
        }
    }

    /** The JavaFX application. */
    public static final class App extends Application {
        @Override
        public void start(Stage stage) {
            Remembered remembered = new Remembered(Remembered.usualFile());
            MainWindow window =
                    new MainWindow(stage, remembered, new SystemFilePicker(stage, remembered), Setup.parse(Map.of()));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, error) -> window.desk().notices().failed(error));
            stage.show();
            getParameters().getRaw().forEach(file -> window.documents().open(Path.of(file)));
        }
    }
}
