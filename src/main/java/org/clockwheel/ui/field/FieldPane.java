package org.clockwheel.ui.field;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.chart.internal.picture.FieldPicture;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The agents, one by one, under their title and over their key. */
public final class FieldPane extends VBox {
    private final FieldInput input;
    private final Surface surface = new Surface();

    /** The agent of a right-click goes to {@code inspect}. While {@code pointing}, the one in focus is marked. */
    public FieldPane(WindowContext context, Attacks attacks, IntConsumer inspect, BooleanSupplier pointing) {
        Session session = context.session();
        Label title = Views.label("", "picture-title");
        title.setMinWidth(USE_PREF_SIZE);
        Label hint = Views.label("", "note");
        hint.textProperty()
                .bind(attacks.brush()
                        .map(brush -> "drag: " + brush.label().substring(0, 1).toLowerCase(Locale.ROOT)
                                + brush.label().substring(1)));
        HBox head = new HBox(title, hint);
        head.getStyleClass().add("picture-head");
        hint.visibleProperty().bind(context.appearance().presenting().not());
        surface.setId("field-surface");
        Surface legend = new Surface();
        legend.setId("legend");
        legend.setAccessibleText("Key to the colours and shapes");
        VBox.setVgrow(legend, Priority.NEVER);
        setId("field");
        setMinSize(0, 0);
        getChildren().addAll(head, surface, legend);

        input = new FieldInput(context, attacks, surface, inspect);
        input.install();
        surface.setPainter((graphics, area) -> {
            Look look = context.appearance().look().get();
            FieldPicture.paint(
                    graphics,
                    area,
                    input.layout(),
                    look,
                    session.snapshot(),
                    getScene().getWindow().getOutputScaleX());
            if (pointing.getAsBoolean()) {
                FieldPicture.paintPulls(graphics, input.layout(), look, session.snapshot());
            }
        });
        legend.setPainter((graphics, area) -> FieldPicture.legend(session.snapshot())
                .paint(graphics, context.appearance().look().get(), area));
        Runnable follow = () -> {
            Snapshot snapshot = session.snapshot();
            title.setText(FieldPicture.title(snapshot));
            surface.setAccessibleText(title.getText() + ", coloured by "
                    + Legend.nameOf(snapshot.tableau().portrait().lens(), snapshot.protocol())
                    + ". Arrows move the brush and Enter applies it.");
            surface.redraw();
            legend.redraw();
        };
        session.onSnapshot(snapshot -> follow.run());
        Views.onChange(follow, context.appearance().look());
    }

    public void redraw() {
        surface.redraw();
    }

    public void zoom(double factor) {
        input.zoom(factor, input.middle());
    }
}
