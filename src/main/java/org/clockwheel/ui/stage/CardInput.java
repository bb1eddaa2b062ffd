package org.clockwheel.ui.stage;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.clockwheel.chart.internal.card.Card;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The mouse on an agent's card: its buttons, the arrows under a value, and typing a value in its place. */
final class CardInput {
    private final WindowContext context;
    private final Session session;
    private final Surface surface;
    private final HBox buttons = new HBox();
    private final TextField field = new TextField();
    private boolean editWanted;

    /** The card is drawn at the top of {@code surface}, and gets the mouse there before the rows do. */
    CardInput(WindowContext context, ViewChoices viewChoices, Following following, Surface surface) {
        this.context = context;
        this.surface = surface;
        session = context.session();
        Button close = button("stop-following", "✕");
        close.setAccessibleText("Stop following");
        close.setOnAction(pressed -> viewChoices.following().set(false));
        Button change = button("next-change", "Next change");
        Button dissenter = button("next-dissenter", "Next dissenter");
        context.commands().attach(change, Command.NEXT_CHANGE);
        context.commands().attach(dissenter, Command.NEXT_DISSENTER);
        change.getStyleClass().add("primary");
        buttons.getChildren().addAll(change, dissenter, close);
        buttons.setId("card-buttons");
        field.setId("card-value");
        for (Node node : List.of(buttons, field)) {
            node.setManaged(false);
            node.setVisible(false);
            surface.getChildren().add(node);
        }
        Views.onChange(() -> field.setVisible(field.isFocused()), field.focusedProperty());
        surface.addEventFilter(MouseEvent.ANY, this::mouse);
        context.commands().bind(Command.EDIT_AGENT, () -> {
            editWanted = true;
            following.follow(viewChoices.focus().get().agent());
            place();
        });
        session.onSnapshot(snapshot -> place());
        Views.onChange(
                this::place, surface.widthProperty(), context.appearance().look());
    }

    private static Button button(String id, String text) {
        Button button = new Button(text);
        button.setId(id);
        button.getStyleClass().add("small");
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    private Optional<Card> card() {
        Snapshot snapshot = session.snapshot();
        return snapshot.evidence()
                .followed()
                .map(agent -> Card.cutFrom(
                        Box.of(surface.area()),
                        agent,
                        snapshot.protocol(),
                        context.appearance().look().get()));
    }

    private void place() {
        Optional<Card> card = card();
        buttons.setVisible(card.isPresent());
        field.setVisible(field.isVisible() && card.isPresent());
        card.ifPresent(shown -> {
            buttons.resizeRelocate(shown.buttons().x, shown.buttons().y, shown.buttons().width, shown.buttons().height);
            if (editWanted && session.isCurrent()) {
                editWanted = false;
                edit(shown.followed(), shown.columns().get(0));
            }
        });
    }

    private void mouse(MouseEvent event) {
        Point2D point = Surface.pointOf(event);
        Optional<Card> card = card().filter(shown -> shown.frame().contains(point));
        boolean pressed = event.getEventType() == MouseEvent.MOUSE_PRESSED;
        if (card.isEmpty()
                || card.get().buttons().contains(point)
                || (field.isVisible() && field.getBoundsInParent().contains(point.getX(), point.getY()))) {
            return;
        }
        for (Card.Column column :
                pressed && event.getButton() == MouseButton.PRIMARY ? card.get().columns() : List.<Card.Column>of()) {
            column.holding().ifPresent(holding -> {
                if (column.own().contains(point)) {
                    edit(card.get().followed(), column);
                }
                IntStream.of(-1, 1)
                        .filter(change -> column.arrow(change).contains(point))
                        .forEach(change -> set(
                                session.shownRun(),
                                card.get().followed(),
                                holding,
                                Math.floorMod(holding.own() + change, holding.range())));
            });
        }
        if (pressed) {
            event.consume();
        }
    }

    private void edit(Followed followed, Card.Column column) {
        column.holding().ifPresent(holding -> {
            RunLink run = session.shownRun();
            run.send(RunControls::pause);
            String range = holding.register().symbol() + " is from 0 to " + Words.number(holding.range() - 1);
            context.notices().tell(range + ". Enter changes it.");
            field.setAccessibleText(range);
            field.setText(Long.toString(holding.own()));
            field.setOnAction(entered -> context.notices().attempt(range, () -> {
                set(run, followed, holding, Numbers.whole(field.getText(), 0, holding.range() - 1));
                surface.getScene().getRoot().requestFocus();
            }));
            field.resizeRelocate(column.own().x, column.own().y, column.own().width, column.own().height);
            field.setVisible(true);
            field.requestFocus();
            field.selectAll();
        });
    }

    /** The bits that the output ignores keep their values. */
    private static void set(RunLink run, Followed followed, Followed.Holding holding, long value) {
        Attack attack = new Attack(Attack.Kind.SET, holding.register().name(), holding.ignored() + value);
        run.send(controls -> controls.inject(attack, new Target.Listed(AgentSet.of(followed.agent())), new Object()));
    }
}
