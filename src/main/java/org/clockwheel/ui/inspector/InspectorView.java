package org.clockwheel.ui.inspector;

import java.util.OptionalInt;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.Look;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;

/** One agent: its ladder of bits, its last round, and its registers. */
public final class InspectorView {
    private final Desk desk;
    private final Session session;

    @FXML
    private TextField agent;

    @FXML
    private Button closeInspector;

    @FXML
    private ToggleButton showBits;

    @FXML
    private ToggleButton showRegisters;

    @FXML
    private Label role;

    @FXML
    private VBox bitsPage;

    @FXML
    private Surface ladder;

    @FXML
    private Label story;

    @FXML
    private GridPane registers;

    @FXML
    private Label editMessage;

    public InspectorView(Desk desk) {
        this.desk = desk;
        session = desk.session();
    }

    @FXML
    private void initialize() {
        RegisterEditor editor = new RegisterEditor(session, registers, editMessage);
        ladder.setPainter((graphics, area) -> session.snapshot()
                .inspection()
                .ifPresent(inspection -> new LadderPainter(graphics, look()).paint(inspection.parts(), area)));
        closeInspector.setOnAction(event -> inspect(OptionalInt.empty()));
        agent.setOnAction(entered -> desk.notices().attempt("There is no such agent", () -> {
            inspect(OptionalInt.of((int)
                    Numbers.whole(agent.getText(), 0, session.snapshot().setup().agents() - 1L)));
            role.requestFocus();
        }));
        desk.commands()
                .bind(
                        Command.INSPECT,
                        () -> inspect(
                                session.snapshot().inspection().isPresent() ? OptionalInt.empty() : OptionalInt.of(0)));
        Runnable refresh = () -> session.snapshot().inspection().ifPresent(inspection -> {
            show(inspection, session.snapshot());
            editor.show(inspection);
        });
        session.onSetup(setup -> editor.build(setup.protocol()));
        session.onSnapshot(snapshot -> {
            desk.commands().checked(Command.INSPECT).set(snapshot.inspection().isPresent());
            refresh.run();
        });
        Views.onChange(refresh, desk.appearance().look(), showRegisters.selectedProperty(), ladder.widthProperty());
        // One of the two pages is always chosen.
        Views.onChange(() -> showBits.setSelected(!showRegisters.isSelected()), showRegisters.selectedProperty());
    }

    private Look look() {
        Look usual = desk.appearance().look().get();
        return ladder.getWidth() > 50 * usual.em() ? new Look(usual.palette(), 1.35 * usual.em(), false) : usual;
    }

    private void inspect(OptionalInt chosen) {
        session.send(player -> player.inspect(chosen));
    }

    private void show(Inspection inspection, Snapshot snapshot) {
        boolean editing = showRegisters.isSelected();
        Views.show(bitsPage, !editing);
        Views.show(registers, editing);
        Views.show(editMessage, editing);
        if (!agent.isFocused()) {
            agent.setText(Integer.toString(inspection.agent()));
        }
        role.setText(role(inspection, snapshot) + " Its output is " + Words.number(inspection.output()) + ".");
        ladder.setMinHeight(LadderPainter.height(inspection.parts()) * look().em());
        ladder.setAccessibleText(
                "The message of agent " + inspection.agent() + ", bit by bit. The Registers page lists the values.");
        ladder.redraw();
        story.setText(inspection
                .lastRound()
                .map(round -> String.join("\n", RoundStory.of(round, snapshot.protocol())))
                .orElse(
                        snapshot.playback().moving()
                                ? "Pause or slow down to read it."
                                : "Step one round to see what it pulls."));
    }

    private static String role(Inspection inspection, Snapshot snapshot) {
        return switch (snapshot.tableau().portrait().rank(inspection.agent())) {
            case ORDINARY -> "An ordinary agent.";
            case SOURCE_OF_0 -> "A source of 0.";
            case SOURCE_OF_1 -> "A source of 1.";
            case BYZANTINE ->
                "Byzantine (" + inspection.strategy().map(Names::of).orElse("")
                        + "): it displays other bits than these.";
        };
    }
}
