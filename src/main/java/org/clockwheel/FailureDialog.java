package org.clockwheel;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;

/** Says why the window did not open. It has a process of its own, since AWT is headless in ours and JavaFX may be half started. */
final class FailureDialog {
    private static final int WIDTH = 480;

    private FailureDialog() {}

    /** Returns once the dialog is closed, or at once if there is no screen for it. */
    static void show(String reason) {
        try {
            Process dialog = new ProcessBuilder(
                            new File(System.getProperty("java.home"), "bin/java").getPath(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            FailureDialog.class.getName())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            // An argument would lose the letters that the system's code page lacks.
            try (OutputStream in = dialog.getOutputStream()) {
                in.write(reason.getBytes(StandardCharsets.UTF_8));
            }
            dialog.waitFor();
        } catch (IOException e) {
            System.err.println("clockwheel: that cannot be shown in a dialog (" + e.getMessage() + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] none) throws IOException {
        JTextArea text = new JTextArea(new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
        text.setEditable(false);
        text.setOpaque(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        // Wrapped text only knows its height once it has a width.
        text.setSize(WIDTH, Short.MAX_VALUE);
        JOptionPane.showMessageDialog(null, text, "Clockwheel cannot open", JOptionPane.ERROR_MESSAGE);
        System.exit(0);
    }
}
