package org.clockwheel.ui.stage;

import java.util.List;
import java.util.Map;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.setup.Setups;

/** The tools of the view that is shown. The overview and the map need none. */
public final class ToolRow extends StackPane {
    public ToolRow(Desk desk, Sight sight, Attacks attacks, Setups setups) {
        FieldTools field = new FieldTools(desk, attacks);
        ExchangeTools exchange = new ExchangeTools(desk, sight);
        ChartTools charts = new ChartTools(desk, sight, setups);
        Map<View, HBox> byView =
                Map.of(View.AGENTS, field, View.EXCHANGE, exchange, View.PROOF, charts, View.CHARTS, charts);
        List<HBox> rows = List.of(field, exchange, charts);
        rows.forEach(row -> row.getStyleClass().add("tool-row"));
        getChildren().addAll(rows);
        setMinHeight(USE_PREF_SIZE);
        Runnable follow = () -> {
            rows.forEach(
                    row -> Views.show(row, row.equals(byView.get(sight.view().get()))));
            Views.show(
                    this,
                    byView.containsKey(sight.view().get())
                            && !desk.appearance().presenting().get());
        };
        Views.onChange(follow, sight.view(), desk.appearance().presenting());
        follow.run();

        desk.commands().bind(Command.NEXT_CHOICE, () -> {
            switch (sight.view().get()) {
                case EXCHANGE -> exchange.nextLevel();
                case PROOF -> charts.nextProof();
                default -> field.nextLens();
            }
        });
        desk.commands().bind(Command.NEXT_DETAIL, () -> {
            if (sight.view().get() == View.PROOF) {
                charts.nextCounter();
            } else {
                exchange.nextAgent();
            }
        });
    }
}
