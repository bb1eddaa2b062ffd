package org.clockwheel.ui.field;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Line;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.text.Words;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.Gesture;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The mouse on a network: with the knife a line cuts it, and the knob on a cut mixes its sides. It goes before the brush. */
public final class CutInput {
    private final WindowContext context;
    private final Attacks attacks;
    private final Surface surface;
    private final Supplier<Seating> seating;
    private final Line blade = new Line();
    private final Label readout = Views.label("", "readout");
    private Optional<Gesture> gesture = Optional.empty();
    private Optional<CutLine> held = Optional.empty();
    private Point2D start = new Point2D.Double();

    public CutInput(WindowContext context, Attacks attacks, Surface surface, Supplier<Seating> seating) {
        this.context = context;
        this.attacks = attacks;
        this.surface = surface;
        this.seating = seating;
        blade.getStyleClass().add("blade");
        readout.setId("cut-readout");
        for (Node overlay : List.of(blade, readout)) {
            overlay.setManaged(false);
            overlay.setMouseTransparent(true);
            overlay.setVisible(false);
            surface.getChildren().add(overlay);
        }
        surface.addEventFilter(MouseEvent.MOUSE_MOVED, this::moved);
        surface.addEventFilter(
                MouseEvent.MOUSE_EXITED, exit -> readout.setVisible(gesture.isPresent() && held.isPresent()));
        surface.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        surface.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        surface.addEventFilter(MouseEvent.MOUSE_RELEASED, this::released);
        surface.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && hasKnife()) {
                key.consume();
                Point2D middle = new Point2D.Double(surface.getWidth() / 2, surface.getHeight() / 2);
                cut(lineOf(middle, middle), context.session()::send);
            }
        });
    }

    private boolean hasKnife() {
        return attacks.brush().get().equals(Brush.KNIFE);
    }

    private double em() {
        return context.appearance().look().get().em();
    }

    private Optional<CutLine> lineUnder(MouseEvent event) {
        return hasKnife()
                ? Optional.empty()
                : seating.get().cut().filter(line -> line.reaches(Surface.pointOf(event), em()));
    }

    private void moved(MouseEvent event) {
        Optional<CutLine> line = lineUnder(event);
        line.ifPresentOrElse(under -> show(under, event), () -> {
            if (readout.isVisible()) {
                surface.setCursor(null);
            }
            readout.setVisible(false);
        });
        if (line.isPresent() || hasKnife()) {
            // Whatever else the pointer was showing has to go.
            surface.fireEvent(event.copyFor(surface, surface, MouseEvent.MOUSE_EXITED));
            readout.setVisible(line.isPresent());
            surface.setCursor(line.isPresent() ? Cursor.V_RESIZE : Cursor.CROSSHAIR);
            event.consume();
        }
    }

    private void show(CutLine line, MouseEvent event) {
        double mix = line.mixAt(event.getY());
        readout.setText(mix == 1 ? "Heal the network" : "Mix: " + Words.percent(mix) + " of the pulls are from anyone");
        readout.applyCss();
        readout.autosize();
        readout.relocate(
                Math.max(0, Math.min(line.x() + 2 * em(), surface.getWidth() - readout.getWidth())),
                Math.max(line.top(), Math.min(line.foot(), event.getY())) - readout.getHeight() / 2);
        readout.setVisible(true);
    }

    private void pressed(MouseEvent event) {
        gesture.ifPresent(Gesture::end);
        held = lineUnder(event);
        if (event.getButton() == MouseButton.PRIMARY
                && !Surface.isSecondary(event)
                && (hasKnife() || held.isPresent())) {
            event.consume();
            start = Surface.pointOf(event);
            gesture = Optional.of(context.commands().gestures().begin(() -> {
                gesture = Optional.empty();
                blade.setVisible(false);
                readout.setVisible(false);
            }));
        }
    }

    private void dragged(MouseEvent event) {
        if (gesture.isPresent()) {
            event.consume();
            held.ifPresent(line -> show(line, event));
            blade.setStartX(start.getX());
            blade.setStartY(start.getY());
            blade.setEndX(event.getX());
            blade.setEndY(event.getY());
            blade.setVisible(held.isEmpty());
        }
    }

    private void released(MouseEvent event) {
        gesture.ifPresent(going -> {
            event.consume();
            held.ifPresentOrElse(
                    line -> going.send(controls -> controls.inject(
                            Attack.withChance(Attack.Kind.MIX, line.mixAt(event.getY())), Target.EVERYONE, going)),
                    () -> cut(lineOf(start, Surface.pointOf(event)), going::send));
            going.end();
        });
    }

    /** A click cuts straight down. The line runs downwards, so that the agents on its left stay on the left. */
    private Line2D lineOf(Point2D from, Point2D to) {
        return from.distance(to) < em()
                ? new Line2D.Double(from.getX(), 0, from.getX(), 1)
                : from.getY() <= to.getY() ? new Line2D.Double(from, to) : new Line2D.Double(to, from);
    }

    private void cut(Line2D line, Consumer<Consumer<RunControls>> sender) {
        Seating seats = seating.get();
        int agents = context.session().snapshot().setup().agents();
        BitSet left = new BitSet();
        IntStream.range(0, agents)
                .filter(agent -> line.relativeCCW(seats.centre(agent)) < 0)
                .forEach(left::set);
        if (left.isEmpty() || left.cardinality() == agents) {
            context.notices().tell("That line has all agents on one side. Draw it through them.");
            return;
        }
        sender.accept(controls ->
                controls.inject(Attack.of(Attack.Kind.CUT), new Target.Listed(AgentSet.of(left)), new Object()));
        attacks.putKnifeAway();
        context.notices()
                .tell("The network is cut. Drag the knob on the cut to mix the sides, and to the top to heal it.");
    }
}
