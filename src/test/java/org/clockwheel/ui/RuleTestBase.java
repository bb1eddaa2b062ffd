package org.clockwheel.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Labeled;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.simulation.live.Snapshot;
import org.fxmisc.richtext.CodeArea;

/** Ways to work the rule editor. */
abstract class RuleTestBase extends WindowTestBase {
    protected static final String MAJORITY = RuleTexts.updating("me.x = maj(me.x, pulled[0], pulled[1])");

    protected CodeArea editor() {
        return lookup("#rule-text").queryAs(CodeArea.class);
    }

    protected void typeRule(String text) {
        interact(() -> editor().replaceText(text));
    }

    protected void awaitText(String query, String part) {
        await(
                part,
                () -> lookup(query).queryAllAs(Labeled.class).stream()
                        .anyMatch(label -> label.getText().contains(part)));
    }

    protected Snapshot untilRuleIs(String text) {
        return until(snapshot -> RuleLibrary.textOf(snapshot.setup().entry()).equals(Optional.of(text)));
    }

    /** Opens a new file with this text, and waits until it runs. */
    protected Path openRule(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        interact(() -> window.documents().open(file));
        untilRuleIs(text);
        return file;
    }
}
