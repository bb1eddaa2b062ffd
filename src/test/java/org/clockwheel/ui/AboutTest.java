package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TextArea;
import org.clockwheel.files.Resources;
import org.clockwheel.ui.core.Command;
import org.junit.jupiter.api.Test;

/** The program's card, and the notice that the build writes for it. */
class AboutTest extends WindowTestBase {
    @Test
    void aboutShowsTheTermsOfWhatIsShippedAndOfNothingElse() {
        give(Command.ABOUT);
        clickOn("Third-party notice");
        await("the notice", () -> lookup("#third-party").tryQuery().isPresent());
        assertThat(onFx(() -> lookup("#third-party").queryAs(TextArea.class).getText()))
                .contains("org.jfree:jfreechart:", "GNU LESSER GENERAL PUBLIC LICENSE")
                .contains("org.openjfx:javafx-graphics:", "\"CLASSPATH\" EXCEPTION TO THE GPL")
                .contains("org.antlr:antlr4-runtime:", "The ANTLR Project. All rights reserved")
                .contains("org.controlsfx:controlsfx:", "Neither the name of ControlsFX")
                .contains("org.fxmisc.richtext:richtextfx:", "Tomas Mikula and contributors")
                .contains("Cole Bemis", Resources.text("css/fonts/OFL.txt").strip())
                .contains("info.picocli:picocli:", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION")
                .doesNotContain("junit", "mason");
    }
}
