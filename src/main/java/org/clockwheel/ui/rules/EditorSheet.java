package org.clockwheel.ui.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.syntax.Highlighting;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.EastAsianText;
import org.clockwheel.ui.core.Keyboards;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.fxmisc.flowless.VirtualizedScrollPane;

/** The editor: the draft's text, what is wrong with it as it is typed, and the buttons that run and check it. */
final class EditorSheet {
    private final WindowContext context;
    private final Rules rules;
    private final RuleDraft draft;

    private final CodeEditor code;
    private final Parent content;
    private final Background colouring = new Background("colouring");
    private final Background rehearsing = new Background("rehearsal");
    private Optional<Sheet> open = Optional.empty();

    @FXML
    private Label ruleName;

    @FXML
    private MenuButton examples;

    @FXML
    private Button openRule;

    @FXML
    private Button saveRule;

    @FXML
    private Button saveRuleAs;

    @FXML
    private StackPane page;

    @FXML
    private Label ruleStatus;

    @FXML
    private VBox ruleHelp;

    EditorSheet(WindowContext context, Rules rules, RuleDraft draft, RuleStorage storage) {
        this.context = context;
        this.rules = rules;
        this.draft = draft;

        code = new CodeEditor(draft.text);
        content = Views.load("rule", type -> this);
        page.getChildren().add(new VirtualizedScrollPane<>(code));
        examples.getItems().add(Views.item("An empty rule", rules::startAfresh));
        for (List<Entry> family : List.of(RuleLibrary.entries(), Catalogue.entries())) {
            examples.getItems().add(new SeparatorMenuItem());
            family.stream()
                    .filter(entry -> RuleLibrary.textOf(entry).isPresent())
                    .forEach(entry ->
                            examples.getItems().add(Views.item(entry.card().title(), () -> rules.editCopyOf(entry))));
        }
        openRule.setOnAction(event -> context.picker()
                .toOpen(RuleStorage.KIND, RuleFile.EXTENSION)
                .ifPresent(file -> rules.open(file, false)));
        saveRule.setOnAction(event -> storage.save(() -> {}));
        saveRuleAs.setOnAction(event -> storage.saveAs(() -> {}));
        ruleStatus.setOnMouseClicked(click -> code.goToWrongLine());
        Stream.of(ruleName, ruleStatus).forEach(label -> EastAsianText.allowIn(label, label.textProperty()));
        Platform.runLater(code::goToTop);
        Views.onChange(() -> Platform.runLater(code::goToTop), draft.loads);
        Views.onChange(this::follow, draft.text, draft.name, draft.kept);
    }

    void show() {
        if (open.isPresent()) {
            code.requestFocus();
            return;
        }
        boolean presenting = context.appearance().presenting().get();
        content.pseudoClassStateChanged(Views.PRESENTING, presenting);
        Views.show(ruleHelp, !presenting);
        Sheet sheet = context.sheets().show("Write a rule", content);
        open = Optional.of(sheet);
        sheet.onClose(() -> open = Optional.empty());
        sheet.closingButton("Close");
        Button check = sheet.button("Try to break it", rules::checkDraft);
        String shortcut = Command.SAVE.keyName().replace("S", "");
        sheet.main(sheet.button("Run  (" + shortcut + "Enter)", rules::runDraft));
        sheet.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> Keyboards.commandFor(event).ifPresent(command -> {
                    Button button = Map.of(
                                    Command.SAVE,
                                    saveRule,
                                    Command.SAVE_AS,
                                    saveRuleAs,
                                    Command.OPEN,
                                    openRule,
                                    Command.BREAK_IT,
                                    check)
                            .get(command);
                    if (button != null) {
                        event.consume();
                        button.fire();
                    }
                }));
        follow();
        code.requestFocus();
    }

    void close() {
        open.ifPresent(Sheet::close);
    }

    private void follow() {
        if (open.isEmpty()) {
            return;
        }
        String text = draft.text.get();
        ruleName.setText(draft.name.get() + (draft.isUnsaved() ? "  (not saved)" : ""));
        colouring.run(
                () -> text.length() > RuleFile.MOST_CHARACTERS
                        ? List.<Highlighting.Stretch>of()
                        : Highlighting.of(text),
                stretches -> code.colour(text, stretches));
        Rehearsal rehearsal = rules.rehearsal();
        rehearsing.run(() -> rehearsal.play(false), this::report);
    }

    private void report(Rehearsal.Outcome outcome) {
        ruleStatus.pseudoClassStateChanged(Views.INVALID, outcome.setup().isEmpty());
        ruleStatus.setText(outcome.setup()
                .map(setup -> "✓ No mistakes found. Each agent pulls "
                        + Words.count(setup.protocol().pulls(), "message") + " of "
                        + Words.count(setup.protocol().messageBits(), "bit") + ".")
                .orElseGet(() -> "✗ "
                        + Words.capitalized(outcome.mistake().replace(draft.name.get() + ", line", "line")) + "."));
        code.markWrong(outcome.line());
    }

    /** Shows a mistake that came up elsewhere, with the caret on its line. */
    void showMistake(Rehearsal.Outcome outcome) {
        show();
        rehearsing.run(() -> outcome, same -> {
            report(outcome);
            code.goToWrongLine();
        });
    }
}
