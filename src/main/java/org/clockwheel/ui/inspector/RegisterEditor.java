package org.clockwheel.ui.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Target;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Numbers;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** An agent's registers as fields. Entering a value is a fault like any other. */
final class RegisterEditor {
    private final Session session;
    private final GridPane grid;
    private final Label message;
    private final List<TextField> fields = new ArrayList<>();

    RegisterEditor(Session session, GridPane grid, Label message) {
        this.session = session;
        this.grid = grid;
        this.message = message;
    }

    void build(Description protocol) {
        grid.getChildren().clear();
        fields.clear();
        List<Register> registers = protocol.registers();
        for (Register register : registers) {
            TextField field = new TextField();
            field.setId("register-" + register.name().replace('.', '-'));
            field.setAccessibleText(register.symbol() + ", " + register.meaning());
            field.setOnAction(entered -> commit(register, field));
            field.textProperty().addListener((property, before, now) -> read(register, field));
            field.focusedProperty()
                    .addListener((property, before, focused) ->
                            session.snapshot().inspection().ifPresent(this::show));
            Label name = Views.label(register.symbol(), "register-name");
            name.setMinWidth(Region.USE_PREF_SIZE);
            // The outermost layer is declared last, and belongs at the top.
            grid.addRow(registers.size() - register.index(), name, field, Views.wrapping(register.meaning(), "note"));
            fields.add(field);
        }
        // Tab follows the order of the children.
        FXCollections.sort(grid.getChildren(), Comparator.comparing(GridPane::getRowIndex));
    }

    void show(Inspection inspection) {
        for (int index = 0; index < fields.size(); index++) {
            if (!fields.get(index).isFocused()) {
                fields.get(index).setText(inspection.values().get(index).toString());
            }
        }
    }

    private OptionalLong read(Register register, TextField field) {
        OptionalLong value = OptionalLong.empty();
        try {
            value = OptionalLong.of(Numbers.whole(field.getText(), 0, register.range() - 1));
            message.setText("Type a value, in decimal, and press Enter.");
        } catch (BadInputException e) {
            message.setText(register.symbol() + ": " + e.problem() + ".");
        }
        field.pseudoClassStateChanged(Views.INVALID, value.isEmpty());
        message.pseudoClassStateChanged(Views.INVALID, value.isEmpty());
        return value;
    }

    private void commit(Register register, TextField field) {
        read(register, field)
                .ifPresent(value -> session.snapshot().inspection().ifPresent(inspection -> {
                    session.inject(
                            new Attack(Attack.Kind.SET, register.name(), value),
                            new Target.Listed(AgentSet.of(inspection.agent())));
                    grid.requestFocus();
                }));
    }
}
