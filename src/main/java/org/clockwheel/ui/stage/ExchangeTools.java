package org.clockwheel.ui.stage;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Whose exchange is shown, at which level, and whether in three steps. */
final class ExchangeTools extends HBox {
    private final Session session;
    private final ViewChoices viewChoices;
    private final Chooser<Integer> level;

    ExchangeTools(WindowContext context, ViewChoices viewChoices) {
        this.viewChoices = viewChoices;
        session = context.session();
        level = new Chooser<>(
                "level",
                "The level of the protocol",
                chosen -> viewChoices
                        .focus()
                        .set(new Focus(viewChoices.focus().get().agent(), chosen)));
        TextField agent = new TextField();
        agent.setId("agent");
        agent.setAccessibleText("Number of the agent");
        agent.setOnAction(entered -> context.notices().attempt("There is no such agent", () -> {
            viewChoices.showExchangeOf((int)
                    Numbers.whole(agent.getText(), 0, session.snapshot().setup().agents() - 1L));
            requestFocus();
        }));
        ToggleButton steps = new ToggleButton("In three steps");
        steps.getStyleClass().add("small");
        steps.setId("beats");
        context.commands().attach(steps, Command.IN_BEATS);
        getChildren().addAll(Views.label("Agent", "note"), agent, level, steps);
        context.commands().bind(Command.IN_BEATS, () -> {
            boolean wanted = !session.snapshot().playback().inBeats();
            viewChoices.view().set(View.EXCHANGE);
            session.send(controls -> controls.setInBeats(wanted));
        });
        Runnable follow = () -> {
            List<Level> levels = Level.allOf(session.snapshot().protocol());
            int shown = Math.min(viewChoices.focus().get().level(), levels.size() - 1);
            level.offer(IntStream.range(0, levels.size()).boxed().toList(), index -> nameOf(levels, index));
            level.setText(nameOf(levels, shown));
            Views.show(level, levels.size() > 1);
            agent.setText(Integer.toString(viewChoices.focus().get().agent()));
        };
        Views.onChange(follow, viewChoices.focus());
        session.onSetup(setup -> follow.run());
        session.onSnapshot(snapshot -> {
            steps.setSelected(snapshot.playback().inBeats());
            context.commands().checked(Command.IN_BEATS).set(steps.isSelected());
        });
    }

    private static String nameOf(List<Level> levels, int index) {
        Level level = levels.get(index);
        String part = level.clockBits() == 0 ? "" : Words.count(level.messageBits(), "bit") + " of ";
        return part + level.protocol().messageBits() + "-bit messages, "
                + (index == 0 ? "as sent" : "in pieces over " + Words.count(level.roundsPerTurn(), "round"));
    }

    void nextLevel() {
        level.chooseAfter(viewChoices.focus().get().level());
    }

    void nextAgent() {
        viewChoices.showExchangeOf((viewChoices.focus().get().agent() + 1)
                % session.snapshot().setup().agents());
    }
}
