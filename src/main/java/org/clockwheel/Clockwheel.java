package org.clockwheel;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.clockwheel.cli.Cli;

/** The entry point. It does not extend Application, so that the jar runs from the class path. */
public final class Clockwheel {
    private Clockwheel() {}

    public static void main(String[] arguments) {
        boolean dialogsAllowed = !Boolean.getBoolean("java.awt.headless");
        // AWT only measures and draws off screen here, and on macOS its own toolkit would fight JavaFX's.
        System.setProperty("java.awt.headless", "true");
        if (dialogsAllowed && asksForWindow(arguments) && !hasTerminal()) {
            System.exit(executeForDesktop(arguments));
        }
        System.exit(execute(arguments, System.err, charsetOf("stderr")));
    }

    /** A menu entry passes nothing, and a file manager the file that was dropped or opened. */
    static boolean asksForWindow(String... arguments) {
        return arguments.length == 0 || (arguments.length == 1 && new File(arguments[0]).isAbsolute());
    }

    /** Nobody may be reading standard error, so a failure is also put on the screen. */
    private static int executeForDesktop(String[] arguments) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = execute(arguments, said, StandardCharsets.UTF_8);
        String words = said.toString(StandardCharsets.UTF_8);
        System.err.writeBytes(words.getBytes(charsetOf("stderr")));
        System.err.flush();
        if (status != 0) {
            FailureDialog.show(words.strip());
        }
        return status;
    }

    private static int execute(String[] arguments, OutputStream err, Charset errCharset) {
        // System.out would swallow a failed write.
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        if (arguments.length > 0) {
            return new Cli(out, charsetOf("stdout"), err, errCharset, OwnJavaFx::openWindow).execute(arguments);
        }
        // With nothing to parse, the command line is only loaded to report a failure.
        Optional<String> obstacle = OwnJavaFx.openWindow(Optional.empty());
        return obstacle.isEmpty() ? 0 : new Cli(out, charsetOf("stdout"), err, errCharset, none -> obstacle).execute();
    }

    /** A console's own encoding, and UTF-8 for a file or a pipe. */
    private static Charset charsetOf(String stream) {
        // Java 17 names an encoding only for a console. Later ones also name the system's own for anything else.
        String name = System.getProperty("sun." + stream + ".encoding");
        String later = System.getProperty(stream + ".encoding");
        if (name == null && later != null && (!later.equals(System.getProperty("native.encoding")) || hasTerminal())) {
            name = later;
        }
        try {
            return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        java.io.Console console = System.console();
        try {
            // Java 22 to 24 give a console even for a pipe.
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
