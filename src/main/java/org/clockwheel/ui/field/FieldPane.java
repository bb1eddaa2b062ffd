package org.clockwheel.ui.field;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.chart.internal.agents.AgentKey;
import org.clockwheel.chart.internal.overview.FieldPicture;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The agents, one by one, over their key. */
public final class FieldPane extends VBox {
    private final FieldInput input;
    private final Surface surface = new Surface();

    /** The agent of a right-click goes to {@code inspect}. */
    public FieldPane(WindowContext context, Attacks attacks, IntConsumer inspect, Supplier<Viewing> viewing) {
        Session session = context.session();
        Views.onChange(
                () -> context.notices()
                        .tell(
                                attacks.brush().get().equals(Brush.KNIFE)
                                        ? "Draw a line through the agents to cut them in two."
                                        : "Brush: " + attacks.brush().get().label()),
                attacks.brush());
        surface.setId("field-surface");
        Surface legend = new Surface();
        legend.setId("legend");
        legend.setAccessibleText("Key to the colours and shapes");
        VBox.setVgrow(legend, Priority.NEVER);
        setId("field");
        setMinSize(0, 0);
        getChildren().addAll(surface, legend);

        input = new FieldInput(context, surface);
        input.install(attacks, inspect);
        surface.setPainter((graphics, area) -> FieldPicture.paintAgents(
                new Page(graphics, context.appearance().look().get()),
                area,
                input.layout(),
                session.snapshot(),
                viewing.get(),
                getScene().getWindow().getOutputScaleX()));
        legend.setPainter((graphics, area) -> FieldPicture.legend(session.snapshot())
                .titled(AgentKey.title(session.snapshot().tableau()))
                .paint(graphics, context.appearance().look().get(), area));
        Runnable follow = () -> {
            Snapshot snapshot = session.snapshot();

            surface.setAccessibleText(AgentKey.title(snapshot.tableau()) + ", coloured by "
                    + Legend.nameOf(snapshot.tableau().portrait().lens(), snapshot.protocol())
                    + ". Arrows move the brush and Enter applies it.");
            surface.redraw();
            legend.redraw();
        };
        session.onSnapshot(snapshot -> follow.run());
        Views.onChange(follow, context.appearance().look());
    }

    public Surface surface() {
        return surface;
    }

    public void redraw() {
        surface.redraw();
    }

    public void zoom(double factor) {
        input.zoom(factor, input.middle());
    }
}
