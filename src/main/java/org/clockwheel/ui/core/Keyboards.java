package org.clockwheel.ui.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Finds a key's command on any keyboard layout. JavaFX names keys as on a US keyboard, and many others not at all. */
public final class Keyboards {
    /** What a layout's keys type, above what the same keys type in the US. A remote also sends keys by their place. */
    private static final List<List<String>> LAYOUTS = List.of(
            List.of("&é\"'(-§à:", "12345660."),
            List.of("ěščřž", "23456"),
            List.of("йцукенгшщзфывіапролдячсмитью", "qwertyuiopassdfghjklzxcvbnm."),
            List.of("ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"));

    private static final Map<String, KeyCode> SIGNS =
            Map.of(".", KeyCode.PERIOD, "=", KeyCode.EQUALS, "+", KeyCode.PLUS, "-", KeyCode.MINUS);

    private Keyboards() {}

    public static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** What this system calls the key that goes with S to save. */
    public static String shortcutName() {
        return isMac() ? "Cmd" : "Ctrl";
    }

    /** By the key's own name, else by the character that it types, else by its place. */
    public static Optional<Command> commandFor(KeyEvent event) {
        return matching(event)
                .or(() -> asKey(event.getText().toLowerCase(Locale.ROOT), event))
                .or(() -> byPlace(event).flatMap(character -> asKey(character, event)));
    }

    /** Whether the key is this letter, or has its place in another alphabet. */
    public static boolean types(KeyEvent event, KeyCode letter) {
        return event.getCode() == letter
                || byPlace(event).filter(letter.getName()::equalsIgnoreCase).isPresent();
    }

    /** Many layouts need Shift for a slash, and JavaFX then reports the key without it: 7 in German, and : in French. */
    public static boolean typesSlash(KeyEvent event) {
        return event.getText().equals("/")
                || Set.of(KeyCode.SLASH, KeyCode.DIVIDE).contains(event.getCode())
                || (event.isShiftDown() && Set.of(KeyCode.DIGIT7, KeyCode.COLON).contains(event.getCode()));
    }

    /** What the same key types in the US. */
    private static Optional<String> byPlace(KeyEvent event) {
        String typed = event.getText().toLowerCase(Locale.ROOT);
        return typed.length() != 1 || (event.isShiftDown() && !Character.isLetter(typed.charAt(0)))
                ? Optional.empty()
                : LAYOUTS.stream()
                        .filter(layout -> layout.get(0).contains(typed))
                        .findFirst()
                        .map(layout -> String.valueOf(
                                layout.get(1).charAt(layout.get(0).indexOf(typed))));
    }

    /** Shift counts with a letter. With a digit or a sign, it may only have been the way to type it. */
    private static Optional<Command> asKey(String character, KeyEvent event) {
        KeyCode code = character.matches("[a-z0-9]")
                ? KeyCode.getKeyCode(character.toUpperCase(Locale.ROOT))
                : SIGNS.get(character);
        return Optional.ofNullable(code)
                .flatMap(known -> matching(new KeyEvent(
                        KeyEvent.KEY_PRESSED,
                        "",
                        character,
                        known,
                        event.isShiftDown() && known.isLetterKey(),
                        event.isControlDown(),
                        event.isAltDown(),
                        event.isMetaDown())));
    }

    private static Optional<Command> matching(KeyEvent event) {
        return Stream.of(Command.values())
                .filter(command -> command.keys().stream().anyMatch(key -> key.match(event)))
                .findFirst();
    }
}
