package org.clockwheel.ui.adversary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** One agent's registers as fields. Changing a value is a fault like any other. */
public final class MemorySheet {
    private MemorySheet() {}

    public static void show(WindowContext context, int agent) {
        context.session().send(RunControls::pause);
        RunLink run = context.session().shownRun();
        Protocol protocol = context.session().snapshot().protocol();
        context.session()
                .<Inspection>ask(
                        (controls, reply) -> controls.inspect(agent, reply),
                        inspection -> show(context, run, protocol, inspection));
    }

    private static void show(WindowContext context, RunLink run, Protocol protocol, Inspection inspection) {
        GridPane grid = new GridPane();
        grid.setId("registers");
        Map<Register, TextField> fields = new LinkedHashMap<>();
        // The outermost layer is declared last, and belongs at the top.
        for (int index = protocol.registers().size() - 1; index >= 0; index--) {
            Register register = protocol.registers().get(index);
            TextField field = new TextField(inspection.values().get(index).toString());
            field.setId("register-" + register.name().replace('.', '-'));
            field.setAccessibleText(register.symbol() + ", " + register.meaning());
            grid.addRow(
                    fields.size(),
                    Views.label(register.symbol(), "register-name"),
                    field,
                    Views.label(register.meaning(), "field-name"));
            fields.put(register, field);
        }
        Supplier<List<Attack>> changes = () -> fields.entrySet().stream()
                .map(entry -> Map.entry(
                        entry.getKey(),
                        BadInputException.about(
                                entry.getKey().symbol(),
                                () -> Numbers.whole(
                                        entry.getValue().getText(),
                                        0,
                                        entry.getKey().range() - 1))))
                .filter(entry -> !entry.getValue()
                        .equals(inspection.values().get(entry.getKey().index())))
                .map(entry -> new Attack(Attack.Kind.SET, entry.getKey().name(), entry.getValue()))
                .toList();
        Sheet sheet = context.sheets().show("The memory of agent " + Words.number(inspection.agent()), grid);
        sheet.closingButton("Cancel");
        sheet.main(sheet.closingButton(
                "Change",
                () -> changes.get()
                        .forEach(attack -> run.send(controls ->
                                controls.inject(attack, new Target.Listed(AgentSet.of(inspection.agent())), sheet)))));
        Runnable check = () -> sheet.validate(changes, valid -> Words.count(valid.size(), "change") + ".");
        fields.values().forEach(field -> Views.onChange(check, field.textProperty()));
        check.run();
        fields.values().iterator().next().requestFocus();
    }
}
