package org.clockwheel.ui.stage;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.internal.map.PaperMap;
import org.clockwheel.chart.internal.map.Station;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.internal.race.RacePicture;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.field.FieldPane;
import org.clockwheel.ui.field.LaneInput;
import org.clockwheel.ui.setup.Setups;
import org.clockwheel.ui.wheel.WheelMotion;
import org.clockwheel.ui.wheel.WheelPane;

/** Lays out the pictures of the chosen view, and keeps them drawn. */
public final class StagePane extends Pane {
    /** While the run moves fast, words and charts are redrawn less often than the wheel: they cost more and change less. */
    private static final long NANOS_BETWEEN_DRAWS = TimeUnit.MILLISECONDS.toNanos(70);

    private static final double BRISK_PACE = 20;
    private static final double ZOOM_STEP = 2;
    private static final Set<Picture> EVERY_FRAME = Set.of(Picture.WHEEL, Picture.LANES, Picture.LANE_AGENTS);

    private final WindowContext context;
    private final Session session;
    private final ViewChoices viewChoices;
    private final FieldPane field;

    private final Map<Picture, Surface> surfaces = new EnumMap<>(Picture.class);
    private final Map<Picture, ChartPointer> pointers = new EnumMap<>(Picture.class);
    private List<View.Place> places = List.of();
    private long lastDraw;
    private int turn;

    public StagePane(WindowContext context, ViewChoices viewChoices, Attacks attacks, Setups setups) {
        this.context = context;
        this.viewChoices = viewChoices;
        session = context.session();
        Following following = new Following(context, viewChoices);
        field = new FieldPane(context, attacks, following::follow, viewChoices::viewing);
        getChildren().add(field);
        add(Picture.WHEEL, new WheelPane(context, attacks, following::follow, viewChoices::viewing).surface());
        Stream.of(Picture.values())
                .filter(picture -> picture != Picture.FIELD && picture != Picture.WHEEL)
                .forEach(this::addSurface);
        animateLanes(surface(Picture.LANES));
        new CascadeButtons(context, viewChoices, surface(Picture.CASCADE));
        new CardInput(context, viewChoices, following, surface(Picture.CASCADE));
        context.commands().bind(Command.KEYBOARD_BRUSH, this::brushByKeys);
        Stream.of(Picture.LANES, Picture.LANE_AGENTS)
                .forEach(lanes -> new LaneInput(
                        context, attacks, surface(lanes), lanes == Picture.LANE_AGENTS, viewChoices::viewing));
        openOnClick(surface(Picture.MAP), setups);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        VBox.setVgrow(this, Priority.ALWAYS);

        context.commands().bind(Command.ZOOM_IN, () -> zoom(ZOOM_STEP));
        context.commands().bind(Command.ZOOM_OUT, () -> zoom(1 / ZOOM_STEP));
        session.onSnapshot(this::follow);
        new StepMotion(context, viewChoices);
        Views.onChange(this::redrawMoving, viewChoices.motion());
        viewChoices.onChange(this::redrawAll);
        Views.onChange(this::redrawAll, context.appearance().look());
    }

    private Surface surface(Picture picture) {
        return Objects.requireNonNull(surfaces.get(picture));
    }

    private void add(Picture picture, Surface surface) {
        surface.setId(Names.of(picture) + "-surface");
        surface.setAccessibleText(
                picture.label() + ". The goal, the verdict and the sentence above say what it shows.");
        surfaces.put(picture, surface);
        getChildren().add(surface);
    }

    private void addSurface(Picture picture) {
        Surface surface = picture == Picture.LANES ? Surface.forCurves() : new Surface();
        Optional<ChartPointer> pointer = Optional.of(picture)
                .filter(any -> picture.painter().isOverTime())
                .map(any -> new ChartPointer(context, viewChoices, surface, picture == Picture.CASCADE));
        pointer.ifPresent(present -> pointers.put(picture, present));
        surface.setPainter((graphics, area) -> {
            Optional<RoundAxis> chart = picture.paint(
                    graphics, area, context.appearance().look().get(), session.snapshot(), viewChoices.viewing());
            pointer.ifPresent(present -> present.drawn(chart));
        });
        add(picture, surface);
    }

    private void animateLanes(Surface lanes) {
        WheelMotion motion = new WheelMotion(context, lanes);
        lanes.setPainter((graphics, area) -> new RacePicture(false)
                .paint(
                        new Page(graphics, context.appearance().look().get()),
                        Box.of(area),
                        session.snapshot(),
                        viewChoices.viewing(),
                        motion::frame));
    }

    private void brushByKeys() {
        Stream.of(field.surface(), surface(Picture.WHEEL))
                .filter(Views::isShown)
                .findFirst()
                .ifPresentOrElse(
                        agents -> {
                            agents.requestFocus();
                            context.notices()
                                    .tell("Arrows move the brush, Enter applies it, and Esc leaves the agents.");
                        },
                        () -> context.notices().tell("That needs the agents of a single run in sight."));
    }

    private void openOnClick(Surface map, Setups setups) {
        Function<MouseEvent, Optional<Station>> under =
                event -> PaperMap.stationAt(map.area(), event.getX(), event.getY());
        map.setOnMouseMoved(move -> map.setCursor(under.apply(move).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        map.setOnMouseClicked(click -> under.apply(click)
                .ifPresent(station -> setups.switchTo(
                        station.entry(),
                        station.settings(),
                        () -> viewChoices.view().set(View.OVERVIEW))));
    }

    /** Zooms the field if it is in sight, and otherwise the cascade or the charts. */
    private void zoom(double factor) {
        if (field.isVisible()) {
            field.zoom(factor);
        } else if (factor < 1) {
            viewChoices.zoom().set(Optional.empty());
        } else {
            places.stream()
                    .map(place -> pointers.get(place.picture()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(pointer -> pointer.zoom(factor));
        }
    }

    private void follow(Snapshot snapshot) {
        if (arrange() || session.visiblePace() < BRISK_PACE) {
            redrawAll();
            return;
        }
        EVERY_FRAME.forEach(picture -> surface(picture).redraw());
        List<Picture> slow = places.stream()
                .map(View.Place::picture)
                .filter(picture -> picture != Picture.FIELD && !EVERY_FRAME.contains(picture))
                .toList();
        // They take turns, so that no one frame pays for all.
        if (!slow.isEmpty() && System.nanoTime() - lastDraw > NANOS_BETWEEN_DRAWS * 2 / slow.size()) {
            lastDraw = System.nanoTime();
            turn = (turn + 1) % slow.size();
            surface(slow.get(turn)).redraw();
        }
    }

    private void redrawMoving() {
        surface(Picture.WHEEL).redraw();
        surface(Picture.EXCHANGE).redraw();
        if (!session.snapshot().pupils().isEmpty()) {
            field.redraw();
        }
    }

    private void redrawAll() {
        arrange();
        surfaces.values().forEach(Surface::redraw);
        field.redraw();
    }

    /** Tells whether anything moved. */
    private boolean arrange() {
        List<View.Place> wanted = viewChoices.places();
        if (wanted.equals(places)) {
            return false;
        }
        places = wanted;
        for (Picture picture : Picture.values()) {
            nodeOf(picture).setVisible(places.stream().anyMatch(place -> place.picture() == picture));
        }
        requestLayout();
        return true;
    }

    private Region nodeOf(Picture picture) {
        return picture == Picture.FIELD ? field : surface(picture);
    }

    @Override
    protected void layoutChildren() {
        for (View.Place place : places) {
            Rectangle box = place.in(
                            new Rectangle2D.Double(0, 0, getWidth(), getHeight()),
                            View.GAP * context.appearance().look().get().em())
                    .getBounds();
            nodeOf(place.picture()).resizeRelocate(box.x, box.y, Math.max(0, box.width), Math.max(0, box.height));
        }
    }
}
