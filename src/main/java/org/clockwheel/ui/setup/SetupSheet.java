package org.clockwheel.ui.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.simulation.Caveats;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.ProtocolChoices;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The setup form. Its fields come from the protocol's own description, and are checked as they are typed. */
final class SetupSheet {
    private final WindowContext context;
    private final SetupDraft draft;
    private final Consumer<Setup> onStart;
    private final Form form = new Form(2);
    private final Map<Parameter<?>, Control> controls = new LinkedHashMap<>();
    private Runnable validate = () -> {};
    private boolean filling;
    private boolean showsAll;

    @FXML
    private ComboBox<Entry> setupProtocol;

    @FXML
    private Label summary;

    @FXML
    private VBox fields;

    @FXML
    private Label help;

    SetupSheet(WindowContext context, Setup setup, Consumer<Setup> onStart) {
        this.context = context;
        this.onStart = onStart;
        draft = new SetupDraft(setup);
    }

    void show() {
        show("Start");
    }

    void show(String confirmation) {
        Sheet sheet = context.sheets().show("Setup", Views.load("setup", type -> this));
        Button more = sheet.button("All settings", () -> {
            showsAll = true;
            build();
        });
        more.addEventHandler(ActionEvent.ACTION, pressed -> Views.show(more, false));
        sheet.button("New seed", () -> edited(Setup.SEED, Long.toString(Setup.drawSeed())));
        sheet.closingButton("Cancel");
        sheet.main(sheet.closingButton(confirmation, () -> onStart.accept(draft.read())));
        validate = () -> sheet.validate(draft::readForUser, SetupSheet::outlook);
        fields.getChildren().add(form);
        ProtocolChoices protocols = context.session().protocols();
        Views.offer(setupProtocol, protocols.entriesWith(draft.entry()), protocols::labelOf);
        setupProtocol.setValue(draft.entry());
        setupProtocol.valueProperty().addListener((property, before, now) -> {
            draft.choose(now);
            build();
        });
        build();
        controls.values().iterator().next().requestFocus();
    }

    private static String outlook(Setup setup) {
        List<String> caveats = Caveats.of(setup);
        // The sources' defaults shrink with the population, which is easy to overlook.
        String sources = setup.sources().total() == setup.agents() ? "Every agent is a source. " : "";
        return caveats.isEmpty()
                ? sources + "Messages of " + Words.count(setup.protocol().messageBits(), "bit") + ", and a cycle of "
                        + Words.count(setup.protocol().cycle(), "round") + "."
                : "It may not settle: " + caveats.get(0) + ".";
    }

    private void build() {
        summary.setText(draft.entry().card().summary());
        form.clear();
        controls.clear();
        List<String> starts = draft.starts().stream().map(Names::of).toList();
        for (Parameter<?> parameter : showsAll ? Setup.parametersOf(draft.entry()) : draft.usualSettings()) {
            Control control = parameter.choices().isEmpty()
                    ? form.text("setup-" + parameter.key(), parameter.label(), "")
                    : form.choice(
                            "setup-" + parameter.key(),
                            parameter.label(),
                            parameter.equals(Setup.START) ? starts : parameter.choices(),
                            Function.identity());
            control.setAccessibleHelp(parameter.help());
            Views.onChange(() -> help.setText(parameter.help()), control.focusedProperty(), control.hoverProperty());
            textOf(control).addListener((property, before, now) -> {
                if (!filling) {
                    edited(parameter, now);
                }
            });
            controls.put(parameter, control);
        }
        refill();
    }

    @SuppressWarnings("unchecked")
    private static Property<String> textOf(Control control) {
        return control instanceof TextField field ? field.textProperty() : ((ComboBox<String>) control).valueProperty();
    }

    private void edited(Parameter<?> parameter, String text) {
        draft.type(parameter, text);
        refill();
    }

    private void refill() {
        filling = true;
        Set<String> wrong = draft.wrongKeys();
        controls.forEach((parameter, control) -> {
            draft.textOf(parameter)
                    .filter(text -> !text.equals(textOf(control).getValue()))
                    .ifPresent(textOf(control)::setValue);
            control.pseudoClassStateChanged(Views.INVALID, wrong.contains(parameter.key()));
        });
        filling = false;
        validate.run();
    }
}
