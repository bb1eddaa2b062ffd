package org.clockwheel.ui.setup;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clockwheel.protocol.Card;
import org.clockwheel.simulation.Profile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The protocol's card, and what it takes to repeat this run elsewhere. */
final class CardSheet {
    private CardSheet() {}

    static void show(WindowContext context) {
        Setup setup = context.session().snapshot().setup();
        Card card = setup.entry().card();
        Map<String, String> lines = new LinkedHashMap<>(Map.of("Rule", card.rule()));
        lines.putAll(Profile.of(setup));
        GridPane facts = new GridPane();
        facts.getStyleClass().add("facts");
        lines.forEach((name, text) -> addRow(facts, name, text));
        Label command = addRow(facts, "This run", "");
        Label digest = addRow(facts, "State digest", "");
        digest.setId("digest");

        VBox content = new VBox(Views.wrapping(card.summary(), "lead"), facts);
        content.getStyleClass().add("card");
        Sheet sheet = context.sheets().show(card.title(), content);
        sheet.button(
                "Copy the command",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, command.getText())));
        sheet.main(sheet.closingButton("Close"));
        context.session().ask(RunControls::identify, (RunControls.Identity now) -> {
            String source = now.run().faults().isEmpty() ? now.run().setup().toString() : "SAVED-SCENARIO.json";
            command.setText("clockwheel run " + source + " --rounds " + now.round());
            digest.setText(now.digest());
        });
    }

    private static Label addRow(GridPane facts, String name, String text) {
        Label label = Views.label(name, "field-name");
        label.setMinWidth(Region.USE_PREF_SIZE);
        GridPane.setValignment(label, VPos.TOP);
        Label value = Views.wrapping(text);
        facts.addRow(facts.getRowCount(), label, value);
        return value;
    }
}
