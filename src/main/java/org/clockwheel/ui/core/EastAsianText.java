package org.clockwheel.ui.core;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** JavaFX finds fonts for other scripts itself, but can miss Chinese, Japanese and Korean ones. This names one for it. */
public final class EastAsianText {
    private static final Pattern OTHER_SCRIPTS =
            Pattern.compile("[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");
    private static final Pattern FAMILY = Pattern.compile("-fx-font-family: '[^']*';");
    private static final Set<String> LOGICAL =
            Set.of(Font.DIALOG, Font.DIALOG_INPUT, Font.MONOSPACED, Font.SANS_SERIF, Font.SERIF);

    private EastAsianText() {}

    /** Has a control that may show users' text change its font when that text needs it. */
    public static void allowIn(Node control, ObservableValue<String> text) {
        Runnable follow = () -> {
            String style = FAMILY.matcher(control.getStyle()).replaceAll("");
            control.setStyle(style
                    + familyFor(Objects.requireNonNullElse(text.getValue(), ""))
                            .map(family -> "-fx-font-family: '" + family + "';")
                            .orElse(""));
        };
        Views.onChange(follow, text);
        follow.run();
    }

    private static Optional<String> familyFor(String text) {
        String letters = OTHER_SCRIPTS.matcher(text).replaceAll("");
        if (letters.isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT))
                .filter(family -> !LOGICAL.contains(family) && !family.contains("'"))
                .sorted(Comparator.comparing(family -> !family.contains("Sans CJK")))
                .filter(family -> new Font(family, Font.PLAIN, 1).canDisplayUpTo(letters) < 0)
                .findFirst();
    }
}
