package org.clockwheel.ui.wheel;

import java.awt.Graphics2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.wheel.Dial;
import org.clockwheel.chart.wheel.Ring;
import org.clockwheel.chart.wheel.WheelLayout;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.words.Explanations;
import org.jspecify.annotations.Nullable;

/** The mouse on the wheel. Pointing at a ring explains it, and dragging round it shifts a camp's counter. */
public final class WheelInput {
    /**
     * A camp being dragged. The picture holds still meanwhile, even if the run goes on.
     *
     * @param grabbed the bin under the pointer when it was pressed, which may lie beside the camp
     */
    private record Drag(RunLink run, Tableau tableau, int layer, Dial dial, int camp, int grabbed, int pointer) {
        int destination() {
            return Math.floorMod(camp + pointer - grabbed, dial.histogram().bins());
        }
    }

    private final Session session;
    private final Surface surface;
    private final BooleanProperty withIgnored;
    private @Nullable Drag drag;

    public WheelInput(WindowContext context, Surface surface, BooleanProperty withIgnored) {

        this.surface = surface;
        this.withIgnored = withIgnored;
        session = context.session();
        surface.setOnMouseMoved(this::point);
        surface.setOnMouseExited(exit -> session.litTrack().set(-1));
        surface.setOnMousePressed(this::grab);
        surface.setOnMouseDragged(this::move);
        surface.setOnMouseReleased(release -> {
            move(release);
            drop();
        });
        Tooltip about = new Tooltip();
        about.textProperty().bind(session.litTrack().map(lit -> {
            List<Layer> layers = session.snapshot().protocol().layers();
            return lit.intValue() >= 0 && lit.intValue() < layers.size()
                    ? Explanations.of(layers.get(lit.intValue())) + " Drag to shift it."
                    : Explanations.RING;
        }));
        Tooltip.install(surface, about);
        session.onSetup(setup -> drag = null);
    }

    private WheelLayout layout() {
        return WheelLayout.of(session.snapshot().protocol(), surface.area(), withIgnored.get());
    }

    /** Draws the wheel if a drag is under way, and tells whether one is. */
    public boolean paintDrag(Graphics2D graphics, Look look) {
        if (drag != null) {
            WheelPainter painter = new WheelPainter(graphics, look);
            painter.paint(drag.tableau(), layout(), 0, -1);
            painter.paintDrag(drag.dial(), drag.camp(), drag.destination());
        }
        return drag != null;
    }

    private OptionalInt layerAt(MouseEvent event) {
        List<Ring> rings = layout().layers();
        return IntStream.range(0, rings.size())
                .filter(index -> rings.get(index).contains(event.getX(), event.getY()))
                .findFirst();
    }

    private void point(MouseEvent event) {
        OptionalInt layer = layerAt(event);
        session.litTrack().set(layer.orElse(-1));
        surface.setCursor(layer.isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
    }

    /** Where no agents are, the largest camp is meant. */
    private void grab(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY && !event.isPopupTrigger()) {
            layerAt(event).ifPresent(layer -> {
                Tableau tableau = session.snapshot().tableau();
                Dial dial = Dial.ofLayer(tableau, layout(), layer, 0);
                int bin = dial.binAt(event.getX(), event.getY());
                int camp = dial.histogram().shares().get(bin) > 0
                        ? bin
                        : dial.histogram().binOf(dial.hand());
                drag = new Drag(session.shownRun(), tableau, layer, dial, camp, bin, bin);
                surface.redraw();
            });
        }
    }

    private void move(MouseEvent event) {
        if (drag != null) {
            drag = new Drag(
                    drag.run(),
                    drag.tableau(),
                    drag.layer(),
                    drag.dial(),
                    drag.camp(),
                    drag.grabbed(),
                    drag.dial().binAt(event.getX(), event.getY()));
            surface.redraw();
        }
    }

    private void drop() {
        Drag done = drag;
        drag = null;
        surface.redraw();
        if (done == null || done.camp() == done.destination()) {
            return;
        }
        Histogram histogram = done.dial().histogram();
        long first = histogram.firstValue(done.camp());
        long width = histogram.firstValue(done.camp() + 1) - first;
        Layer layer = done.tableau().setup().protocol().layers().get(done.layer());
        Attack shift = new Attack(
                Attack.Kind.SHIFT, layer.register().name(), histogram.firstValue(done.destination()) - first);
        done.run()
                .send(controls ->
                        controls.shiftCamp(shift, layer, first - done.dial().hand(), width, done));
    }
}
