package org.clockwheel.ui.stage;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Gesture;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Makes a picture over the rounds answer: pointing reads it, and a click goes there. A drag zooms a chart, and scrubs a timeline. */
final class ChartPointer {
    private static final int FEWEST_ROUNDS = 4;
    private static final int MOST_LINES = 12;
    private static final double ZOOM_STEP = 1.5;

    /** The axis stays as it was at the press, or a drag at its end would chase it as it grows. */
    private record Press(double x, RoundAxis axis, Gesture gesture) {}

    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Surface surface;
    private final boolean scrubs;
    private final Rectangle band = new Rectangle();
    private final Label readout = Views.wrapping("", "readout");
    private final AtomicLong wantedRound = new AtomicLong(-1);
    private Optional<RoundAxis> axis = Optional.empty();
    private Optional<MouseEvent> pointer = Optional.empty();
    private Optional<Press> press = Optional.empty();

    ChartPointer(WindowContext context, ViewChoices viewChoices, Surface surface, boolean scrubs) {
        this.context = context;
        this.viewChoices = viewChoices;
        this.surface = surface;
        this.scrubs = scrubs;
        band.getStyleClass().add("chart-band");
        for (Node node : List.of(band, readout)) {
            node.setManaged(false);
            node.setMouseTransparent(true);
            node.setVisible(false);
            surface.getChildren().add(node);
        }
        surface.setCursor(Cursor.CROSSHAIR);
        surface.setOnMouseMoved(move -> moved(Optional.of(move)));
        surface.setOnMouseExited(exit -> moved(Optional.empty()));
        surface.setOnMousePressed(this::pressed);
        surface.setOnMouseDragged(this::dragged);
        surface.setOnMouseReleased(this::released);
        surface.setOnScroll(scroll -> {
            if (!scroll.isDirect()) {
                zoomAt(scroll.getX(), Math.pow(ZOOM_STEP, scroll.getDeltaY() / 40));
            }
        });
        surface.setOnZoom(pinch -> zoomAt(pinch.getX(), pinch.getZoomFactor()));
    }

    void drawn(Optional<RoundAxis> latest) {
        axis = latest;
        showReadout();
    }

    private void moved(Optional<MouseEvent> event) {
        pointer = event;
        if (scrubs) {
            context.session()
                    .litTrack()
                    .set(event.flatMap(at -> axis.map(shown -> shown.layerAt(at.getY())))
                            .orElse(-1));
        }
        showReadout();
    }

    private void pressed(MouseEvent event) {
        press.ifPresent(earlier -> earlier.gesture().end());
        if (event.getButton() != MouseButton.PRIMARY || event.isPopupTrigger()) {
            viewChoices.zoom().set(Optional.empty());
            return;
        }
        axis.ifPresent(shown -> {
            Gesture gesture = context.commands().gestures().begin(() -> {
                press = Optional.empty();
                showReadout();
            });
            long round = context.session().snapshot().round();
            if (scrubs) {
                gesture.onCancel(controls -> controls.pauseAt(round));
            }
            press = Optional.of(new Press(event.getX(), shown, gesture));
        });
        dragged(event);
    }

    private void dragged(MouseEvent event) {
        press.filter(any -> scrubs).ifPresent(held -> goTo(held.axis().roundAt(event.getX()), held.gesture()));
        moved(Optional.of(event));
    }

    /** Of the rounds that the pointer passes while a seek is under way, only the last is sought. */
    private void goTo(long round, Gesture gesture) {
        if (wantedRound.getAndSet(round) < 0
                && !gesture.send(controls -> controls.pauseAt(wantedRound.getAndSet(-1)))) {
            wantedRound.set(-1);
        }
    }

    private void released(MouseEvent release) {
        press.ifPresent(held -> {
            long round = held.axis().roundAt(release.getX());
            long other = held.axis().roundAt(held.x());
            if (scrubs
                    || Math.abs(release.getX() - held.x())
                            < context.appearance().look().get().em() / 2) {
                goTo(round, held.gesture());
            } else {
                zoomTo((double) Math.min(round, other), (double) Math.abs(round - other));
            }
            held.gesture().end();
        });
    }

    private void zoomTo(double first, double length) {
        viewChoices
                .zoom()
                .set(Optional.of(
                        new Rounds(Math.floor(first), Math.ceil(first + Math.max(FEWEST_ROUNDS, length)), false)));
    }

    /** Zooms about the round under the pointer. Zooming out ends at the usual view of the whole run. */
    private void zoomAt(double x, double factor) {
        axis.filter(any -> factor > 1 || (factor < 1 && viewChoices.zoom().get().isPresent()))
                .ifPresent(shown -> {
                    Rectangle2D area = shown.area();
                    double place = Math.max(0, Math.min(1, (x - area.getX()) / area.getWidth()));
                    double before = viewChoices
                            .zoom()
                            .get()
                            .map(rounds -> rounds.last() - rounds.first())
                            .orElseGet(() -> (double) (shown.roundAt(x + (area.getMaxX() - x) / factor)
                                            - shown.roundAt(x - (x - area.getX()) / factor))
                                    * factor);
                    double length = factor < 1 ? Math.ceil(before / factor) : before / factor;
                    if (factor < 1
                            && length > (double) context.session().snapshot().furthestRound()) {
                        viewChoices.zoom().set(Optional.empty());
                    } else {
                        zoomTo(Math.max(0, (double) shown.roundAt(x) - place * length), length);
                    }
                });
    }

    /** Zooms about the round that the user is at. */
    void zoom(double factor) {
        axis.ifPresent(shown -> {
            long first = shown.roundAt(shown.area().getMinX());
            long last = shown.roundAt(shown.area().getMaxX());
            double length = (double) (last - first) / factor;
            long middle =
                    Math.max(first, Math.min(last, context.session().snapshot().round()));
            zoomTo(Math.max(0, (double) middle - length / 2), length);
        });
    }

    /** An agent's card lies over the cascade's rows. */
    private boolean isOnCard(MouseEvent event) {
        return scrubs
                && context.session().snapshot().evidence().followed().isPresent()
                && axis.filter(shown -> event.getY() < shown.area().getY()).isPresent();
    }

    private void showReadout() {
        boolean shown = pointer.isPresent()
                && axis.filter(any -> any.area().getWidth() > 0).isPresent()
                && !(scrubs && press.isPresent())
                && !isOnCard(pointer.get());
        band.setVisible(shown);
        readout.setVisible(shown);
        if (!shown) {
            return;
        }
        Rectangle2D area = axis.get().area();
        long round = axis.get().roundAt(pointer.get().getX());
        double at = axis.get().xOf((double) round);
        double from = Math.max(
                area.getMinX(), Math.min(area.getMaxX(), press.map(Press::x).orElse(at)));
        band.setX(Math.min(from, at));
        band.setY(area.getY());
        band.setWidth(Math.abs(at - from));
        band.setHeight(area.getHeight());
        readout.setText(Stream.concat(
                        Stream.of("Round " + Words.number(round)),
                        axis.get().readAt(round, pointer.get().getY()).stream().limit(MOST_LINES))
                .collect(Collectors.joining("\n")));
        readout.applyCss();
        double width = Math.min(
                readout.prefWidth(-1), 22 * context.appearance().look().get().em());
        readout.resize(width, readout.prefHeight(width));
        double left = at + 12 + width < surface.getWidth() ? at + 12 : at - 12 - width;
        readout.relocate(
                Math.max(0, left),
                Math.max(
                        0,
                        Math.min(
                                surface.getHeight() - readout.getHeight(),
                                pointer.get().getY() + 16)));
    }
}
