package org.clockwheel.ui.setup;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.clockwheel.protocol.Card;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.simulation.Profile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Facts;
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
        Facts facts = new Facts();
        lines.forEach(facts::add);
        Label command = facts.add("This run", "");
        Label digest = facts.add("State digest", "");
        digest.setId("digest");

        VBox content = new VBox(Views.wrapping(card.summary(), "lead"), facts);
        content.getStyleClass().add("card");
        Sheet sheet = context.sheets().show(card.title(), content);
        sheet.button(
                "Copy the command",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, command.getText())));
        if (RuleLibrary.textOf(setup.entry()).isPresent()) {
            sheet.closingButton(
                    RuleFile.isFileName(setup.entry().name()) ? "Edit" : "Edit a copy",
                    () -> context.commands().run(Command.EDIT_RULE));
        }
        sheet.main(sheet.closingButton("Close"));
        context.session().ask(RunControls::identify, (RunControls.Identity now) -> {
            String source = now.run().faults().isEmpty() ? now.run().setup().toString() : "SAVED-SCENARIO.json";
            command.setText("clockwheel run " + source + " --rounds " + now.round());
            digest.setText(now.digest());
        });
    }
}
