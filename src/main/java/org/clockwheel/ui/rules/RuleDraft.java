package org.clockwheel.ui.rules;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;

/** The rule that is being written. It outlives the editor's sheet, so closing that loses nothing. */
final class RuleDraft {
    static final String FIRST_NAME = "my-rule" + RuleFile.EXTENSION;

    final StringProperty text = new SimpleStringProperty(RuleLibrary.template());
    final StringProperty name = new SimpleStringProperty(FIRST_NAME);

    /** The text as it was opened or last saved. Its file, if it has one, held this when it was last seen. */
    final StringProperty kept = new SimpleStringProperty(text.get());

    /** Counts the rules that have been loaded in place of another. */
    final IntegerProperty loads = new SimpleIntegerProperty();

    Optional<Path> file = Optional.empty();

    /** The name of the protocol whose settings a run of this rule takes over. */
    String origin = "";

    /** The text that was last run or checked. A run that has it is this draft's, however much has been typed since. */
    String lastRun = "";

    void replace(String newName, String newText, Optional<Path> newFile, String newOrigin) {
        file = newFile;
        origin = newOrigin;
        name.set(newName);
        kept.set(newText);
        if (!newText.equals(text.get())) {
            text.set(newText);
            loads.set(loads.get() + 1);
        }
    }

    boolean isUnsaved() {
        return !text.get().equals(kept.get());
    }
}
