package org.clockwheel.ui.experiments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.EngineChoice;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.ui.core.ProtocolChoices;
import org.clockwheel.ui.core.Views;
import org.controlsfx.control.CheckComboBox;

/** The fields that describe a sweep: protocols, a few settings with their lists, and the number of trials. */
final class SweepForm {
    private static final int FEWEST_ROWS = 6;
    private static final String UNUSED = "";

    private final CheckComboBox<Entry> protocols = new CheckComboBox<>();
    private final ProtocolChoices choices;
    private final List<ComboBox<String>> keys = new ArrayList<>();
    private final List<TextField> values = new ArrayList<>();
    private final TextField trials = field("sweep-trials", "Trials");
    private final TextField seed = field("sweep-seed", "Seed");

    private final GridPane grid;
    private final Runnable onEdit;
    private String engine = "";
    /** While the ticks are being put back one by one, a row must not be switched off for lack of its protocol. */
    private boolean reticking;

    SweepForm(GridPane grid, ProtocolChoices choices, Runnable onEdit) {
        this.choices = choices;
        protocols.getItems().setAll(choices.entries());
        choices.onChange(this::offerProtocols);
        this.grid = grid;
        this.onEdit = onEdit;
        protocols.setId("sweep-protocols");
        protocols.setAccessibleText("Protocols");
        protocols.setConverter(Views.converter(protocols.getItems(), choices::labelOf));
        protocols.setMaxWidth(Double.MAX_VALUE);
        protocols.setPrefWidth(0);
        protocols.getCheckModel().getCheckedItems().addListener((InvalidationListener) changed -> {
            offerSettings();
            onEdit.run();
        });
        Views.onChange(onEdit, trials.textProperty(), seed.textProperty());
    }

    private void layOut(int rows) {
        while (keys.size() < rows) {
            addRow(keys.size() + 1);
        }
        grid.getChildren().clear();
        grid.add(protocols, 0, 0, 2, 1);
        for (int row = 0; row < keys.size(); row++) {
            grid.addRow(row + 1, keys.get(row), values.get(row));
        }
        grid.addRow(keys.size() + 1, Views.label("Trials of each", "field-name"), trials);
        grid.addRow(keys.size() + 2, Views.label("Seed", "field-name"), seed);
    }

    private void addRow(int row) {
        ComboBox<String> key = new ComboBox<>();
        key.setId("sweep-key-" + row);
        key.setAccessibleText("Setting " + row);
        key.setMaxWidth(Double.MAX_VALUE);
        key.setValue(UNUSED);
        TextField list = field("sweep-values-" + row, "Values of setting " + row);
        Tooltip help = new Tooltip();
        help.textProperty().bind(key.valueProperty().map(SweepForm::helpFor));
        key.setTooltip(help);
        list.setTooltip(help);
        list.disableProperty().bind(key.valueProperty().isEqualTo(UNUSED));
        Views.onChange(onEdit, key.valueProperty(), list.textProperty());
        keys.add(key);
        values.add(list);
    }

    /** A rule file that has been edited stays ticked. */
    private void offerProtocols() {
        List<Entry> wanted = ticked().stream().map(choices::listed).toList();
        reticking = true;
        protocols.getCheckModel().clearChecks();
        protocols.getItems().setAll(choices.entries());
        protocols.getItems().stream().filter(wanted::contains).forEach(protocols.getCheckModel()::check);
        reticking = false;
        offerSettings();
        onEdit.run();
    }

    private List<Entry> ticked() {
        return protocols.getItems().stream()
                .filter(protocols.getCheckModel()::isChecked)
                .toList();
    }

    /** Offers what the ticked protocols have, and switches off a row that none of them has. */
    private void offerSettings() {
        if (reticking || ticked().isEmpty()) {
            return;
        }
        Set<String> known = ticked().stream()
                .flatMap(entry -> Setup.parametersOf(entry).stream())
                .map(Parameter::key)
                .collect(Collectors.toSet());
        List<String> choices = Stream.of(
                        List.of(UNUSED),
                        Stream.concat(
                                        Setup.allParameters().stream().map(Parameter::key),
                                        known.stream().sorted())
                                .filter(known::contains)
                                .distinct()
                                .toList(),
                        Sweep.LIMITS)
                .flatMap(List::stream)
                .filter(key -> !key.equals(Setup.SEED.key()))
                .toList();
        for (ComboBox<String> key : keys) {
            String chosen = keyIn(key);
            Views.offer(key, choices, name -> name.equals(UNUSED) ? "–" : SweepLayout.labelOf(name));
            key.setValue(choices.contains(chosen) ? chosen : UNUSED);
        }
    }

    private static String keyIn(ComboBox<String> row) {
        return Objects.requireNonNullElse(row.getValue(), UNUSED);
    }

    private static String helpFor(String key) {
        return Setup.allParameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .map(parameter -> (parameter.help() + " " + String.join(", ", parameter.choices())).strip())
                .findFirst()
                .orElse(
                        key.equals(UNUSED)
                                ? "Choose a setting to fix or to vary."
                                : Sweep.LIMITS.contains(key) ? "When a trial ends." : "A setting of the rule file.");
    }

    private static TextField field(String id, String name) {
        TextField field = new TextField();
        field.setId(id);
        field.setAccessibleText(name);
        return field;
    }

    void fill(Sweep sweep) {
        Map<String, String> flags = sweep.flags();
        sweep.points().forEach(point -> choices.add(point.setup().entry()));
        List<String> listed = flags.keySet().stream()
                .filter(key -> !List.of(Setup.PROTOCOL, Setup.SEED.key(), Sweep.TRIALS, Sweep.ENGINE)
                        .contains(key))
                .toList();
        layOut(Math.max(FEWEST_ROWS, listed.size()));
        protocols.getCheckModel().clearChecks();
        sweep.points().stream()
                .map(point -> choices.listed(point.setup().entry()))
                .distinct()
                .forEach(protocols.getCheckModel()::check);
        offerSettings();
        engine = flags.getOrDefault(Sweep.ENGINE, Names.of(EngineChoice.AGENTS));
        trials.setText(flags.get(Sweep.TRIALS));
        seed.setText(flags.get(Setup.SEED.key()));
        for (int row = 0; row < keys.size(); row++) {
            String key = row < listed.size() ? listed.get(row) : UNUSED;
            keys.get(row).setValue(key);
            values.get(row).setText(flags.getOrDefault(key, ""));
        }
    }

    Sweep read() {
        if (protocols.getCheckModel().isEmpty()) {
            throw new BadInputException("tick at least one protocol");
        }
        Map<String, String> flags = new LinkedHashMap<>();
        List<Entry> latest = ticked().stream().map(choices::latest).toList();
        if (latest.stream().map(Entry::name).distinct().count() < latest.size()) {
            throw new BadInputException("two of the ticked rules have the same name; save one under another");
        }
        flags.put(Setup.PROTOCOL, latest.stream().map(Entry::name).collect(Collectors.joining(",")));
        for (int row = 0; row < keys.size(); row++) {
            String key = keyIn(keys.get(row));
            if (!key.equals(UNUSED) && flags.put(key, values.get(row).getText()) != null) {
                throw new BadInputException(key, "it is listed twice; put its values in one row");
            }
        }
        latest.stream()
                .flatMap(entry -> RuleFile.behind(entry).stream())
                .forEach(file -> flags.put(Sweep.RULE_OF + file.name(), file.text()));
        flags.put(Sweep.ENGINE, engine);
        flags.put(Sweep.TRIALS, trials.getText());
        flags.put(Setup.SEED.key(), seed.getText());
        return Sweep.parse(flags);
    }
}
