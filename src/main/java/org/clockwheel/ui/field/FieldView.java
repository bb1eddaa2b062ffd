package org.clockwheel.ui.field;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.field.ClassPainter;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.field.FieldPainter;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.live.Beat;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;

/** The agents, one by one, with the tools that are used on them. */
public final class FieldView {
    private final Desk desk;
    private final Session session;
    private final Attacks attacks;
    private List<Lens> lenses = List.of();

    @FXML
    private Surface surface;

    @FXML
    private Surface legend;

    @FXML
    private ToggleButton inspectTool;

    @FXML
    private MenuButton brush;

    @FXML
    private Slider brushSize;

    @FXML
    private MenuButton lens;

    @FXML
    private Button zoomOut;

    public FieldView(Desk desk, Attacks attacks) {
        this.desk = desk;
        this.attacks = attacks;
        session = desk.session();
    }

    @FXML
    private void initialize() {
        FieldInput input = new FieldInput(desk, attacks, surface, inspectTool.selectedProperty());
        input.install();
        surface.setPainter((graphics, area) -> paint(graphics, area, input.layout()));
        legend.setPainter((graphics, area) -> new Legend(
                        session.snapshot().protocol(),
                        session.snapshot().tableau().portrait())
                .paint(graphics, desk.appearance().look().get(), area));
        brush.textProperty().bind(attacks.brush().map(Brush::label));
        brushSize.valueProperty().bindBidirectional(attacks.brushRadius());
        attacks.brush().addListener((property, before, now) -> {
            inspectTool.setSelected(false);
            // The field shows what the brush changes, and lets go of that lens with the brush.
            Protocol protocol = session.snapshot().protocol();
            if (!now.lens(protocol).equals(Lens.AUTO)
                    || before.lens(protocol).equals(session.snapshot().chosenLens())) {
                choose(now.lens(protocol));
            }
        });
        desk.commands().attach(zoomOut, Command.ZOOM_OUT);
        Views.onChange(() -> Views.show(zoomOut, !zoomOut.isDisable()), zoomOut.disableProperty());
        Views.show(zoomOut, false);
        desk.commands()
                .bind(
                        Command.NEXT_LENS,
                        () -> choose(
                                lenses.get((lenses.indexOf(session.snapshot().chosenLens()) + 1) % lenses.size())));
        session.onSetup(setup -> offerTools(setup.protocol()));
        session.onSnapshot(this::follow);
        Views.onChange(() -> follow(session.snapshot()), desk.appearance().look());
    }

    private void offerTools(Protocol protocol) {
        brush.getItems().clear();
        Map<String, Menu> families = new HashMap<>();
        for (Brush each : Brush.allFor(protocol)) {
            List<MenuItem> place = each.family().isEmpty()
                    ? brush.getItems()
                    : families.computeIfAbsent(each.family(), this::newFamily).getItems();
            place.add(Views.item(each.label(), () -> {
                attacks.brush().set(each);
                inspectTool.setSelected(false);
            }));
        }
        lenses = Stream.of(
                        Stream.of(Lens.AUTO, Lens.OUTPUT),
                        IntStream.range(0, protocol.layers().size())
                                .mapToObj(index -> new Lens(Lens.Kind.LAYER, index)),
                        IntStream.range(0, protocol.gauges().size())
                                .mapToObj(index -> new Lens(Lens.Kind.GAUGE, index)))
                .flatMap(Function.identity())
                .toList();
        lens.getItems()
                .setAll(lenses.stream()
                        .map(each -> Views.item(
                                each.equals(Lens.AUTO) ? "whatever is converging" : Legend.nameOf(each, protocol),
                                () -> choose(each)))
                        .toList());
    }

    private Menu newFamily(String name) {
        Menu family = new Menu(name);
        brush.getItems().add(family);
        return family;
    }

    private void choose(Lens chosen) {
        session.send(player -> player.setLens(chosen));
    }

    private void follow(Snapshot snapshot) {
        String shown = Legend.nameOf(snapshot.tableau().portrait().lens(), snapshot.protocol());
        lens.setText("Colour: " + shown);
        surface.setAccessibleText(Words.count(snapshot.setup().agents(), "agent") + ", coloured by " + shown
                + ". Arrows move the brush and Enter applies it.");
        surface.redraw();
        legend.redraw();
    }

    private void paint(Graphics2D graphics, Rectangle2D area, FieldLayout layout) {
        Snapshot snapshot = session.snapshot();
        Look look = desk.appearance().look().get();
        Beat beat = snapshot.playback().beat();
        ClassPainter pupils = new ClassPainter(graphics, look);
        if (beat == Beat.PULL) {
            pupils.paintPulls(snapshot, layout);
        }
        FieldPainter painter = new FieldPainter(graphics, look);
        painter.paint(
                snapshot.tableau().portrait(),
                layout,
                area,
                surface.getScene().getWindow().getOutputScaleX());
        if (!snapshot.pupils().isEmpty()) {
            pupils.paintLabels(snapshot, layout, new Point2D.Double(area.getCenterX(), area.getCenterY()));
        }
        snapshot.inspection().ifPresent(inspection -> painter.paintInspection(inspection, layout, beat == Beat.UPDATE));
    }
}
