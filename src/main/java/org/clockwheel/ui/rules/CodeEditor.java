package org.clockwheel.ui.rules;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.clockwheel.rulefile.syntax.Highlighting;
import org.clockwheel.text.Names;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** A rule's text with its colours and line numbers, and the line of a mistake marked. */
final class CodeEditor extends CodeArea {
    private static final String INDENT = "    ";

    private final IntegerProperty wrongLine = new SimpleIntegerProperty();

    CodeEditor(StringProperty text) {
        super(text.get());
        setId("rule-text");
        setWrapText(true);
        getStyleClass().add(Sheet.TAKES_ENTER);
        setAccessibleText("The rule's text. Tab indents, and Ctrl+Enter runs it.");
        setParagraphGraphicFactory(this::lineNumber);
        getUndoManager().forgetHistory();
        moveTo(0);
        textProperty().addListener((property, before, now) -> text.set(now));
        // Replacing is an edit like any other, so Undo brings back what a reload has covered.
        text.addListener((property, before, now) -> {
            if (!now.equals(getText())) {
                int caret = Math.min(getCaretPosition(), now.length());
                getUndoManager().preventMerge();
                replaceText(now);
                moveTo(Math.min(caret, getLength()));
                getUndoManager().preventMerge();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    private Node lineNumber(int index) {
        Label number = new Label(String.format(Locale.ROOT, "%3d", index + 1));
        number.getStyleClass().add("line-number");
        number.pseudoClassStateChanged(Views.INVALID, wrongLine.get() == index + 1);
        return number;
    }

    /** Colours the text, unless it has changed since these stretches were found. */
    void colour(String text, List<Highlighting.Stretch> stretches) {
        if (!text.equals(getText()) || text.isEmpty()) {
            return;
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int done = 0;
        for (Highlighting.Stretch stretch : stretches) {
            spans.add(List.of(), stretch.start() - done)
                    .add(List.of("code-" + Names.of(stretch.kind())), stretch.end() - stretch.start());
            done = stretch.end();
        }
        setStyleSpans(0, spans.add(List.of(), text.length() - done).create());
    }

    void markWrong(OptionalInt line) {
        int before = wrongLine.get();
        wrongLine.set(Math.min(line.orElse(0), getParagraphs().size()));
        // Typing moves a marked paragraph, and Enter copies its style, so every one is looked at.
        for (int index = 0; index < getParagraphs().size(); index++) {
            boolean wrong = index + 1 == wrongLine.get();
            if (wrong
                    || index + 1 == before
                    || !getParagraph(index).getParagraphStyle().isEmpty()) {
                setParagraphStyle(index, wrong ? List.of("wrong-line") : List.of());
                recreateParagraphGraphic(index);
            }
        }
    }

    void goToTop() {
        moveTo(0);
        showParagraphAtTop(0);
    }

    void goToWrongLine() {
        if (wrongLine.get() > 0 && wrongLine.get() <= getParagraphs().size()) {
            moveTo(wrongLine.get() - 1, getParagraphLength(wrongLine.get() - 1));
            requestFollowCaret();
        }
        requestFocus();
    }

    private void pressed(KeyEvent event) {
        // RichTextFX moves the caret by the lines on screen, and throws if none has been laid out yet.
        if (event.getCode().isNavigationKey() && getVisibleParagraphs().isEmpty()) {
            event.consume();
            return;
        }
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        String before = getText(getCurrentParagraph()).substring(0, getCaretColumn());
        if (event.getCode() == KeyCode.ENTER) {
            String indent =
                    before.substring(0, before.length() - before.stripLeading().length());
            replaceSelection("\n" + indent + (before.stripTrailing().endsWith(":") ? indentLike(indent) : ""));
        } else if (event.getCode() == KeyCode.TAB) {
            shiftLines(event.isShiftDown());
        } else if (event.getCode() == KeyCode.BACK_SPACE
                && getSelection().getLength() == 0
                && before.isBlank()
                && before.endsWith(INDENT)) {
            deleteText(getCaretPosition() - INDENT.length(), getCaretPosition());
        } else {
            return;
        }
        requestFollowCaret();
        event.consume();
    }

    /** A file that came with tabs keeps to them, since Python does not allow both. */
    private String indentLike(String indent) {
        return indent.contains("\t") || (indent.isEmpty() && getText().contains("\n\t")) ? "\t" : INDENT;
    }

    /** Moves the selected lines, or the caret's, one step right or left. */
    private void shiftLines(boolean left) {
        String text = getText();
        boolean selected = getSelection().getLength() > 0;
        int start = text.lastIndexOf('\n', getSelection().getStart() - 1) + 1;
        int lineEnd = text.indexOf('\n', getSelection().getEnd() - (selected ? 1 : 0));
        int end = lineEnd < 0 ? text.length() : lineEnd;
        int fromEnd = end - getCaretPosition();
        String shifted = Stream.of(text.substring(start, end).split("\n", -1))
                .map(line -> left ? line.replaceFirst("^(\t| {1,4})", "") : indentLike("") + line)
                .collect(Collectors.joining("\n"));
        replaceText(start, end, shifted);
        if (selected) {
            selectRange(start, start + shifted.length());
        } else {
            moveTo(Math.max(start, start + shifted.length() - fromEnd));
        }
    }
}
