package org.clockwheel.ui.wheel;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.clockwheel.chart.internal.wheel.Grip;
import org.clockwheel.chart.internal.wheel.Hub;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.chart.internal.wheel.WheelHints;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Gesture;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.field.BrushInput;

/** The mouse on the wheel's rings: pointing lights a camp, a drag shifts or tears it, and a right-click scrambles. */
final class WheelInput {

    /** A rival camp of more than half would only take the old one's place. */
    private static final double LARGEST_RIVAL = 0.5;

    /** A camp being dragged. Its wheel holds still meanwhile, even if the run goes on. */
    private record Drag(Gesture gesture, Wheel wheel, Grip grip) {}

    private final WindowContext context;
    private final Session session;
    private final Attacks attacks;
    private final Surface surface;
    private final Supplier<Wheel> layout;
    private final BrushInput brush;
    private final Label hint = Views.label("", "readout");
    private final ContextMenu menu = new ContextMenu();
    private Optional<Point2D> pointer = Optional.empty();
    private Optional<Drag> drag = Optional.empty();

    WheelInput(WindowContext context, Attacks attacks, Surface surface, Supplier<Wheel> layout, BrushInput brush) {
        this.context = context;
        this.attacks = attacks;
        this.surface = surface;
        this.layout = layout;
        this.brush = brush;
        session = context.session();
        hint.setId("wheel-hint");
        hint.setManaged(false);
        hint.setMouseTransparent(true);
        hint.setVisible(false);
        surface.getChildren().add(hint);
        surface.setOnMouseMoved(move -> pointAt(Optional.of(Surface.pointOf(move))));
        surface.setOnMouseExited(exit -> pointAt(Optional.empty()));
        surface.setOnMousePressed(this::pressed);
        surface.setOnMouseDragged(this::dragged);
        surface.setOnMouseReleased(this::released);
        // A pointer that was only left here must not dim the agents for someone who goes on by keys.
        surface.sceneProperty()
                .addListener((property, none, scene) -> scene.addEventFilter(KeyEvent.KEY_RELEASED, key -> {
                    if (pointer.isPresent() && drag.isEmpty()) {
                        pointAt(Optional.empty());
                    }
                }));
        session.onSetup(setup -> menu.hide());
        session.onSnapshot(snapshot -> showHint());
    }

    /** The wheel as it was when a drag began, while that drag lasts. */
    Optional<Wheel> held() {
        return drag.map(Drag::wheel);
    }

    Optional<Grip> grip() {
        return drag.map(Drag::grip)
                .or(() -> pointer.filter(any -> !brush.isBrushing()).flatMap(point -> Grip.at(layout.get(), point)));
    }

    private void pointAt(Optional<Point2D> point) {
        pointer = point;
        session.litTrack().set(grip().map(grip -> grip.ring().layer()).orElse(-1));
        surface.setCursor(
                drag.isPresent()
                        ? Cursor.CLOSED_HAND
                        : grip().filter(Grip::canDrag).isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        showHint();
        surface.redraw();
    }

    private double rivalShare() {
        return Math.min(LARGEST_RIVAL, attacks.share());
    }

    /** Says what is under the pointer, and what a press would do. */
    private void showHint() {
        Optional<String> text = grip().map(
                        grip -> WheelHints.of(grip, held().orElseGet(layout).subject(), rivalShare()))
                .or(() -> pointer.filter(point ->
                                !brush.isBrushing() && layout.get().hub().contains(point))
                        .map(point -> WheelHints.ofBrush(attacks.brush().get().label())));
        hint.setVisible(text.isPresent() && pointer.isPresent() && !menu.isShowing());
        if (hint.isVisible()) {
            Point2D at = pointer.orElseThrow();
            hint.setText(text.orElseThrow());
            hint.applyCss();
            hint.autosize();
            place(at);
        }
    }

    /** The hint keeps off the pointer, and off the hub, whose agents it is about. */
    private void place(Point2D at) {
        Hub hub = layout.get().hub();
        double gap = 2 * context.appearance().look().get().em();
        double clear = Math.min(hub.radius(), surface.getHeight() / 4);
        double wanted = at.getY() < hub.middle().getY()
                ? Math.min(at.getY() - gap, hub.middle().getY() - clear) - hint.getHeight()
                : Math.max(at.getY() + gap, hub.middle().getY() + clear);
        double y = Math.max(0, Math.min(surface.getHeight() - hint.getHeight(), wanted));
        double beside = at.getX() + gap + hint.getWidth() < surface.getWidth()
                ? at.getX() + gap
                : at.getX() - gap - hint.getWidth();
        double x = y == wanted ? at.getX() - hint.getWidth() / 2 : beside;
        hint.relocate(Math.max(0, Math.min(surface.getWidth() - hint.getWidth(), x)), y);
    }

    private void pressed(MouseEvent event) {
        menu.hide();
        drag.ifPresent(earlier -> earlier.gesture().end());
        Optional<Grip> grip = Grip.at(layout.get(), Surface.pointOf(event));
        drag = grip.filter(held ->
                        held.canDrag() && event.getButton() == MouseButton.PRIMARY && !Surface.isSecondary(event))
                .map(held -> new Drag(context.commands().gestures().begin(this::letGo), layout.get(), held));
        if (Surface.isSecondary(event)) {
            grip.filter(held -> held.ring().layer() >= 0)
                    .ifPresent(held -> offerToScramble(held.ring().layer(), event));
        }
        pointAt(Optional.of(Surface.pointOf(event)));
    }

    private void offerToScramble(int layer, MouseEvent event) {
        Protocol protocol = session.snapshot().protocol();
        RunLink run = session.shownRun();
        Attack scramble = new Attack(
                Attack.Kind.SCRAMBLE_LAYER,
                protocol.layers().get(layer).register().name(),
                0);
        menu.getItems()
                .setAll(Stream.of(new Target.Share(attacks.share()), Target.EVERYONE)
                        .distinct()
                        .map(target -> Views.item(
                                new Fault(0, scramble, target).describe(protocol),
                                () -> run.send(controls -> controls.inject(scramble, target, new Object()))))
                        .toList());
        menu.show(surface, event.getScreenX(), event.getScreenY());
    }

    private void dragged(MouseEvent event) {
        Point2D point = Surface.pointOf(event);
        if (!event.isStillSincePress()) {
            drag = drag.map(
                    held -> new Drag(held.gesture(), held.wheel(), held.grip().draggedTo(point)));
        }
        pointAt(Optional.of(point));
    }

    private void released(MouseEvent event) {
        dragged(event);
        drag.filter(done -> done.grip().destination().isPresent()).ifPresent(this::strike);
        drag.ifPresent(done -> done.gesture().end());
        letGo();
    }

    private void letGo() {
        drag = Optional.empty();
        // What the drag did should be seen undimmed.
        pointAt(Optional.empty());
    }

    private void strike(Drag done) {
        Grip grip = done.grip();
        Tableau tableau = done.wheel().subject().tableau();
        Layer layer = tableau.setup().protocol().layers().get(grip.ring().layer());
        Attack shift = new Attack(Attack.Kind.SHIFT, layer.register().name(), grip.shift());
        long ahead = grip.camp().orElseThrow().value()
                - tableau.face().digits().get(grip.ring().layer()).value();
        Target rivals = new Target.Share(rivalShare());
        done.gesture().send(controls -> {
            if (grip.tears()) {
                controls.inject(shift, rivals, done);
            } else {
                controls.shiftCamp(shift, layer, ahead, 1, done);
            }
        });
    }
}
