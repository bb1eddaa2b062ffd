package org.clockwheel.ui.stage;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.jfree.data.Range;

/** Makes a chart answer: pointing tells the values at a round, a click goes there, and a drag zooms in on a range. */
final class ChartPointer {
    private static final int FEWEST_ROUNDS = 4;
    private static final int MOST_LINES = 12;

    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Surface surface;
    private final Rectangle band = new Rectangle();
    private final Label readout = Views.label("", "readout");
    private Optional<LineChart> chart = Optional.empty();
    private OptionalDouble pointer = OptionalDouble.empty();
    private OptionalDouble pressed = OptionalDouble.empty();

    ChartPointer(WindowContext context, ViewChoices viewChoices, Surface surface) {
        this.context = context;
        this.viewChoices = viewChoices;
        this.surface = surface;
        band.getStyleClass().add("chart-band");
        for (Node node : List.of(band, readout)) {
            node.setManaged(false);
            node.setMouseTransparent(true);
            node.setVisible(false);
            surface.getChildren().add(node);
        }
        surface.setCursor(Cursor.CROSSHAIR);
        surface.setOnMouseMoved(move -> pointAt(OptionalDouble.of(move.getX())));
        surface.setOnMouseDragged(move -> pointAt(OptionalDouble.of(move.getX())));
        surface.setOnMouseExited(exit -> pointAt(OptionalDouble.empty()));
        surface.setOnMousePressed(press -> pressed = press.getButton() == MouseButton.PRIMARY && !press.isPopupTrigger()
                ? OptionalDouble.of(press.getX())
                : OptionalDouble.empty());
        surface.setOnMouseReleased(this::released);
    }

    void drawn(Optional<LineChart> latest) {
        chart = latest;
        pointAt(pointer);
    }

    private void released(MouseEvent release) {
        OptionalDouble start = pressed;
        pressed = OptionalDouble.empty();
        chart.ifPresent(shown -> {
            long round = shown.roundAt(release.getX());
            if (start.isEmpty()) {
                viewChoices.zoom().set(Optional.empty());
            } else if (Math.abs(release.getX() - start.getAsDouble())
                    < context.appearance().look().get().em() / 2) {
                context.session().send(controls -> controls.pauseAt(round));
            } else {
                long other = shown.roundAt(start.getAsDouble());
                long first = Math.min(round, other);
                viewChoices
                        .zoom()
                        .set(Optional.of(new Rounds(
                                (double) first,
                                (double) Math.max(first + FEWEST_ROUNDS, Math.max(round, other)),
                                false)));
            }
        });
        pointAt(pointer);
    }

    /** Zooms about the round that the user is at. */
    void zoom(double factor) {
        chart.ifPresent(shown -> {
            Range range = shown.plot().getDomainAxis().getRange();
            double length = Math.max(FEWEST_ROUNDS, range.getLength() / factor);
            double first = Math.max(
                    0, range.constrain((double) context.session().snapshot().round()) - length / 2);
            viewChoices.zoom().set(Optional.of(new Rounds(Math.floor(first), Math.ceil(first + length), false)));
        });
    }

    private void pointAt(OptionalDouble x) {
        pointer = x;
        boolean shown = x.isPresent() && chart.isPresent() && chart.get().area().getWidth() > 0;
        band.setVisible(shown);
        readout.setVisible(shown);
        if (!shown) {
            return;
        }
        Rectangle2D area = chart.get().area();
        long round = chart.get().roundAt(x.getAsDouble());
        double at = chart.get().at((double) round, 0).getX();
        double from = Math.max(area.getMinX(), Math.min(area.getMaxX(), pressed.orElse(at)));
        band.setX(Math.min(from, at));
        band.setY(area.getY());
        band.setWidth(Math.abs(at - from));
        band.setHeight(area.getHeight());
        readout.setText(Stream.concat(
                        Stream.of("Round " + Words.number(round)),
                        chart.get().valuesAt(round).stream().limit(MOST_LINES))
                .collect(Collectors.joining("\n")));
        readout.applyCss();
        readout.autosize();
        double left = at + 12 + readout.getWidth() < surface.getWidth() ? at + 12 : at - 12 - readout.getWidth();
        readout.relocate(Math.max(0, left), Math.max(0, area.getCenterY() - readout.getHeight() / 2));
    }
}
