package org.clockwheel.ui;

import java.awt.font.FontRenderContext;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.clockwheel.chart.Typeface;
import org.clockwheel.simulation.Setup;

/** What the first picture needs and JavaFX has no part in. Another core prepares it while JavaFX starts. */
final class HeadStart {
    private final CompletableFuture<Setup> setup = CompletableFuture.supplyAsync(() -> Setup.parse(Map.of()));
    private final CompletableFuture<Void> drawing = setup.thenRunAsync(HeadStart::loadFonts);

    Setup firstSetup() {
        return setup.join();
    }

    /** Call before drawing: two threads that initialize the same classes can lock each other out. */
    void finish() {
        drawing.join();
    }

    private static void loadFonts() {

        Typeface.regular(1).getStringBounds("0", new FontRenderContext(null, true, true));
    }
}
