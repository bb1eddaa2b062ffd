package org.clockwheel.ui.wheel;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.clockwheel.chart.wheel.Dial;
import org.clockwheel.chart.wheel.Ring;
import org.clockwheel.chart.wheel.WheelLayout;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.status.Status;
import org.jspecify.annotations.Nullable;

/** The clock wheel. Pointing at a ring lights its layer, and dragging a sector shifts those agents' counter. */
public final class WheelView {
    /** A sector in the hand. The picture holds still meanwhile, even if the run goes on. */
    private record Drag(RunLink run, Tableau tableau, double pace, int layer, Dial dial, int from, int to) {}

    private final Desk desk;
    private final Session session;
    private @Nullable Drag drag;

    @FXML
    private Surface surface;

    @FXML
    private Label hint;

    public WheelView(Desk desk) {
        this.desk = desk;
        session = desk.session();
    }

    @FXML
    private void initialize() {
        surface.setPainter(this::paint);
        surface.setOnMouseMoved(this::point);
        surface.setOnMouseExited(exit -> session.litTrack().set(-1));
        surface.setOnMousePressed(this::grab);
        surface.setOnMouseDragged(this::move);
        surface.setOnMouseReleased(release -> {
            move(release);
            drop();
        });
        session.onSetup(setup -> drag = null);
        session.onSnapshot(this::follow);
        Views.onChange(surface::redraw, desk.appearance().look(), session.litTrack());
    }

    private void follow(Snapshot snapshot) {
        List<Layer> layers = snapshot.protocol().layers();
        boolean pinned = layers.stream()
                .anyMatch(layer -> Dial.tooFast(
                        session.visiblePace(),
                        layer.roundsPerStep(),
                        layer.register().range()));
        if (layers.isEmpty()) {
            hint.setText("This rule has no clock, only opinions");
        } else {
            hint.setText(pinned ? "Fast rings are held still at their hand" : "Drag a sector to shift those agents");
        }
        surface.setAccessibleText("The clock wheel. " + Status.of(snapshot).sentence());
        surface.redraw();
    }

    private WheelLayout layout() {
        return WheelLayout.of(session.snapshot().protocol(), surface.area());
    }

    private void paint(Graphics2D graphics, Rectangle2D area) {
        WheelPainter painter =
                new WheelPainter(graphics, desk.appearance().look().get());
        if (drag == null) {
            painter.paint(
                    session.snapshot().tableau(),
                    layout(),
                    session.visiblePace(),
                    session.litTrack().get());
        } else {
            painter.paint(drag.tableau(), layout(), drag.pace(), -1);
            painter.paintDrag(drag.dial(), drag.from(), drag.to());
        }
    }

    private OptionalInt layerAt(MouseEvent event) {
        List<Ring> rings = layout().layers();
        return IntStream.range(0, rings.size())
                .filter(index -> rings.get(index).contains(event.getX(), event.getY()))
                .findFirst();
    }

    private void point(MouseEvent event) {
        OptionalInt layer = layerAt(event);
        boolean onOutput = layout().output()
                .filter(ring -> ring.contains(event.getX(), event.getY()))
                .isPresent();
        session.litTrack().set(layer.orElse(onOutput ? layout().layers().size() : -1));
        surface.setCursor(layer.isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
    }

    private void grab(MouseEvent event) {
        layerAt(event).ifPresent(layer -> {
            Tableau tableau = session.snapshot().tableau();
            Dial dial = Dial.ofLayer(tableau, layout(), layer, session.visiblePace());
            int bin = dial.binAt(event.getX(), event.getY());
            if (event.getButton() == MouseButton.PRIMARY
                    && !event.isPopupTrigger()
                    && dial.histogram().shares().get(bin) > 0) {
                drag = new Drag(session.shownRun(), tableau, session.visiblePace(), layer, dial, bin, bin);
                surface.redraw();
            }
        });
    }

    private void move(MouseEvent event) {
        if (drag != null) {
            drag = new Drag(
                    drag.run(),
                    drag.tableau(),
                    drag.pace(),
                    drag.layer(),
                    drag.dial(),
                    drag.from(),
                    drag.dial().binAt(event.getX(), event.getY()));
            surface.redraw();
        }
    }

    private void drop() {
        Drag done = drag;
        drag = null;
        surface.redraw();
        if (done == null || done.from() == done.to()) {
            return;
        }
        Histogram histogram = done.dial().histogram();
        long first = histogram.firstValue(done.from());
        long width = histogram.firstValue(done.from() + 1) - first;
        String name = done.tableau()
                .setup()
                .protocol()
                .layers()
                .get(done.layer())
                .register()
                .name();
        Attack shift = new Attack(Attack.Kind.SHIFT, name, histogram.firstValue(done.to()) - first);
        done.run()
                .send(player -> player.onArrival(() -> {
                    // The ring may have turned since it was grabbed, so the sector is found again from its hand.
                    long turned =
                            player.timeline().reading().track(done.layer()).value()
                                    - done.dial().hand();
                    player.inject(
                            shift,
                            new Target.Sector(name, Math.floorMod(first + turned, histogram.range()), width),
                            done);
                }));
    }
}
