package org.clockwheel.ui.stage;

import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.chart.internal.Lenses;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The brush and the colouring of the agents. */
final class FieldTools extends HBox {
    private final Session session;
    private final Chooser<Lens> lens;

    FieldTools(WindowContext context, Attacks attacks) {
        session = context.session();
        lens = new Chooser<>("lens", "What the agents are coloured by", this::choose);
        Chooser<Brush> brush = new Chooser<>("brush", "What dragging over the agents does", attacks.brush()::set);
        brush.textProperty().bind(attacks.brush().map(chosen -> "Brush: " + chosen.label()));
        Slider size = new Slider(0, 6, 0);
        size.setBlockIncrement(0.5);
        size.setAccessibleText("Brush size");
        size.valueProperty().bindBidirectional(attacks.brushRadius());
        getChildren().addAll(brush, Views.label("size", "note"), size, lens);

        attacks.brush().addListener((property, before, now) -> {
            // The agents show what the brush changes, and let go of that colouring with the brush.
            Protocol protocol = session.snapshot().protocol();
            if (!now.lens(protocol).equals(Lens.AUTO)
                    || before.lens(protocol).equals(session.snapshot().chosenLens())) {
                choose(now.lens(protocol));
            }
        });
        session.onSetup(setup -> {
            Protocol protocol = setup.protocol();
            brush.offer(Brush.allFor(protocol), Brush::label);
            lens.offer(
                    Lenses.of(protocol).stream()
                            .filter(each -> !each.equals(Lens.AUTO))
                            .toList(),
                    each -> Legend.nameOf(each, protocol));
        });
        session.onSnapshot(snapshot -> lens.setText(
                "Colour: " + Legend.nameOf(snapshot.tableau().portrait().lens(), snapshot.protocol())));
    }

    private void choose(Lens chosen) {
        session.send(controls -> controls.setLens(chosen));
    }

    void nextLens() {
        lens.chooseAfter(session.snapshot().tableau().portrait().lens());
    }
}
