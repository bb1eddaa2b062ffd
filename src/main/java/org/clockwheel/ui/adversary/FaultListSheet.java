package org.clockwheel.ui.adversary;

import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The run's faults, to go to or to remove. */
final class FaultListSheet {
    private FaultListSheet() {}

    static void show(WindowContext context) {
        context.session().askForWork(work -> show(context, work.run()));
    }

    private static void show(WindowContext context, Run run) {
        ListView<Fault> list = new ListView<>(FXCollections.observableArrayList(run.faults()));
        list.setId("fault-list");
        list.setAccessibleText("Faults");
        list.setPlaceholder(new Label("No faults yet. Drag over the agents, or press Scramble."));
        list.setCellFactory(view -> Views.cell(fault -> "Round " + Words.number(fault.round()) + ":  "
                + fault.describe(run.setup().protocol())));
        MultipleSelectionModel<Fault> chosen = list.getSelectionModel();
        chosen.selectLast();
        list.scrollTo(list.getItems().size() - 1);

        RunLink link = context.session().shownRun();
        Sheet sheet = context.sheets().show("Faults", list);
        Button remove = sheet.button("Remove", () -> {
            // By its place, since two faults of one round can be equal.
            int index = chosen.getSelectedIndex();
            list.getItems().remove(index);
            link.send(controls -> controls.removeFault(index));
        });
        Button goTo = sheet.closingButton("Go to it", () -> {
            long round = chosen.getSelectedItem().round();
            link.send(controls -> controls.pauseAt(round));
        });
        Stream.of(remove, goTo)
                .forEach(button -> button.disableProperty()
                        .bind(chosen.selectedItemProperty().isNull()));
        sheet.main(sheet.closingButton("Close"));
        list.requestFocus();
    }
}
