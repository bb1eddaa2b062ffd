package org.clockwheel.ui.core;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Holds a canvas at its own size, and redraws it at most once a frame and only while it can be seen. */
public abstract class CanvasPane extends Pane {
    private final Canvas canvas;
    private final Runnable beforeFrame = this::drawIfStale;
    private boolean stale = true;

    protected CanvasPane(Canvas canvas) {
        this.canvas = canvas;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        VBox.setVgrow(this, Priority.ALWAYS);
        sceneProperty().addListener((property, before, now) -> {
            Optional.ofNullable(before).ifPresent(scene -> scene.removePostLayoutPulseListener(beforeFrame));
            Optional.ofNullable(now).ifPresent(scene -> scene.addPostLayoutPulseListener(beforeFrame));
        });
    }

    public final void redraw() {
        stale = true;
        Platform.requestNextPulse();
    }

    private void drawIfStale() {
        if (!Views.isShown(this)) {
            // On a large screen, the textures of hidden canvases would fill the graphics memory.
            canvas.setWidth(0);
            canvas.setHeight(0);
            return;
        }
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        if ((stale || resized) && getWidth() >= 1 && getHeight() >= 1) {
            stale = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            draw();
        }
    }

    protected final Canvas canvas() {
        return canvas;
    }

    protected abstract void draw();
}
