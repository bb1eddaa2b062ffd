package org.clockwheel.ui.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The events here are those that JavaFX gives under X11 with each layout. */
class KeyboardsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "fr|AMPERSAND|&||SHOW_OVERVIEW",
                "fr|AMPERSAND|1|Shift|SHOW_OVERVIEW",
                "fr|UNDEFINED|é||SHOW_AGENTS",
                "fr|QUOTEDBL|\"|Ctrl|PROJECTOR",
                "fr|UNDEFINED|à|Ctrl|USUAL_TEXT",
                "fr|MINUS|-|Ctrl|SMALLER_TEXT",
                "fr|COLON|:||PLAY",
                "fr|SEMICOLON|.|Shift|PLAY",
                "de|DIGIT0|=|Ctrl Shift|LARGER_TEXT",
                "de|PLUS|+|Ctrl|LARGER_TEXT",
                "us|EQUALS|+|Ctrl Shift|LARGER_TEXT",
                "ru|UNDEFINED|ч||SCRAMBLE",
                "ru|UNDEFINED|ы|Ctrl|SAVE",
                "ru|UNDEFINED|Я|Shift|CURE",
                "remote|B|b||PLAY",
                "remote|F5|``|Shift|PRESENT",
                "de|DIGIT2|\"|Shift|"
            })
    @DisabledOnOs(OS.MAC)
    void aKeyWorksOnEveryLayout(String layout, KeyCode code, String text, String held, Command command) {
        String modifiers = Objects.toString(held);
        KeyEvent event = new KeyEvent(
                KeyEvent.KEY_PRESSED,
                "",
                text,
                code,
                modifiers.contains("Shift"),
                modifiers.contains("Ctrl"),
                false,
                false);
        assertThat(Keyboards.commandFor(event)).as(layout).isEqualTo(Optional.ofNullable(command));
    }

    @Test
    void aMacIsToldOfCmdAndNeedsNoFunctionKeyForFullScreen() {
        assertThat(Stream.of(Command.SAVE, Command.FULL_SCREEN).map(command -> command.keyNameOn("Mac OS X")))
                .containsExactly("Cmd+S", "Ctrl+Cmd+F");
        assertThat(Command.FULL_SCREEN.keyNameOn("Linux")).isEqualTo("F11");
    }
}
