package org.clockwheel.ui.stage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.setup.Setups;

/** The tools of the view that is shown. The overview and the map need none. */
public final class ToolRow extends StackPane {
    public ToolRow(WindowContext context, ViewChoices viewChoices, Attacks attacks, Setups setups) {
        FieldTools field = new FieldTools(context, attacks);
        ExchangeTools exchange = new ExchangeTools(context, viewChoices);
        ChartTools charts = new ChartTools(context, viewChoices, setups);
        Map<View, HBox> byView =
                Map.of(View.AGENTS, field, View.EXCHANGE, exchange, View.PROOF, charts, View.CHARTS, charts);
        List.of(field, exchange, charts).forEach(row -> row.getStyleClass().add("tool-row"));
        setMinHeight(USE_PREF_SIZE);
        Runnable follow = () -> {
            // A row that is out of the scene is not styled, so the window opens sooner.
            getChildren()
                    .setAll(Stream.ofNullable(byView.get(viewChoices.view().get()))
                            .toList());
            Views.show(
                    this,
                    byView.containsKey(viewChoices.view().get())
                            && !context.appearance().presenting().get());
        };
        Views.onChange(follow, viewChoices.view(), context.appearance().presenting());
        follow.run();

        context.commands().bind(Command.NEXT_CHOICE, () -> {
            switch (viewChoices.view().get()) {
                case EXCHANGE -> exchange.nextLevel();
                case PROOF -> charts.nextProof();
                default -> field.nextLens();
            }
        });
        context.commands().bind(Command.NEXT_DETAIL, () -> {
            if (viewChoices.view().get() == View.PROOF) {
                charts.nextCounter();
            } else {
                exchange.nextAgent();
            }
        });
    }
}
