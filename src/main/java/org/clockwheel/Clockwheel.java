package org.clockwheel;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.clockwheel.cli.Cli;
import org.clockwheel.ui.Launcher;

/** The entry point. It does not extend Application, so that the jar runs from the class path. */
public final class Clockwheel {
    private Clockwheel() {}

    public static void main(String[] arguments) {
        // AWT only measures and draws off screen here, and on macOS its own toolkit would fight JavaFX's.
        System.setProperty("java.awt.headless", "true");
        // System.out would swallow a failed write.
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        System.exit(new Cli(out, System.err, scenario -> Launcher.open(scenario)).execute(arguments));
    }
}
