package org.clockwheel.ui.stage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.ui.adversary.MemorySheet;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** Whose exchange is shown, at which level, and whether in three steps. */
final class ExchangeTools extends HBox {
    private final Session session;
    private final Sight sight;
    private final Chooser<Integer> level;

    ExchangeTools(Desk desk, Sight sight) {
        this.sight = sight;
        session = desk.session();
        level = new Chooser<>(
                "level",
                "The level of the protocol",
                chosen -> sight.focus().set(new Focus(sight.focus().get().agent(), chosen)));
        TextField agent = new TextField();
        agent.setId("agent");
        agent.setAccessibleText("Number of the agent");
        agent.setOnAction(entered -> desk.notices().attempt("There is no such agent", () -> {
            sight.showExchangeOf((int)
                    Numbers.whole(agent.getText(), 0, session.snapshot().setup().agents() - 1L));
            requestFocus();
        }));
        Button next = small(new Button("Next agent"), Command.NEXT_DETAIL, desk);
        Button down = small(new Button(), Command.NEXT_CHOICE, desk);
        ToggleButton steps = small(new ToggleButton("In three steps"), Command.IN_BEATS, desk);
        steps.setId("beats");
        getChildren()
                .addAll(
                        Views.label("Agent", "note"),
                        agent,
                        next,
                        level,
                        down,
                        steps,
                        small(new Button("Edit its memory…"), Command.EDIT_AGENT, desk));

        desk.commands()
                .bind(
                        Command.EDIT_AGENT,
                        () -> MemorySheet.show(desk, sight.focus().get().agent()));
        desk.commands().bind(Command.IN_BEATS, () -> {
            boolean wanted = !session.snapshot().playback().inBeats();
            sight.view().set(View.EXCHANGE);
            session.send(player -> player.setInBeats(wanted));
        });
        Runnable follow = () -> {
            List<Level> levels = Level.allOf(session.snapshot().protocol());
            int shown = Math.min(sight.focus().get().level(), levels.size() - 1);
            level.offer(IntStream.range(0, levels.size()).boxed().toList(), index -> nameOf(levels, index));
            level.setText(nameOf(levels, shown));
            down.setText(shown == levels.size() - 1 ? "Back to what is sent" : "Look inside");
            Stream.of(level, down).forEach(control -> Views.show(control, levels.size() > 1));
            agent.setText(Integer.toString(sight.focus().get().agent()));
        };
        Views.onChange(follow, sight.focus());
        session.onSetup(setup -> follow.run());
        session.onSnapshot(snapshot -> {
            steps.setSelected(snapshot.playback().inBeats());
            desk.commands().checked(Command.IN_BEATS).set(steps.isSelected());
        });
    }

    private static <T extends ButtonBase> T small(T button, Command command, Desk desk) {
        button.getStyleClass().add("small");
        desk.commands().attach(button, command);
        return button;
    }

    private static String nameOf(List<Level> levels, int index) {
        Level level = levels.get(index);
        return level.messageBits() + "-bit messages, "
                + (index == 0 ? "as sent" : "in pieces over " + Words.count(level.roundsPerTurn(), "round"));
    }

    void nextLevel() {
        level.chooseAfter(sight.focus().get().level());
    }

    void nextAgent() {
        sight.showExchangeOf(
                (sight.focus().get().agent() + 1) % session.snapshot().setup().agents());
    }
}
