package org.clockwheel.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.clockwheel.files.Resources;

/** The typeface that ships with the program, so that Greek letters and subscripts look the same everywhere. */
public final class Typeface {
    public static final String REGULAR_FILE = "css/fonts/Inter-Regular.ttf";
    public static final String BOLD_FILE = "css/fonts/Inter-Bold.ttf";

    private static final Font REGULAR = load(REGULAR_FILE);
    private static final Font BOLD = load(BOLD_FILE).deriveFont(Font.BOLD);

    private Typeface() {}

    /** Sizes are whole, because the JavaFX bridge rounds them and text must be measured as it is drawn. */
    public static Font regular(double size) {
        return REGULAR.deriveFont((float) Math.max(1, Math.round(size)));
    }

    public static Font bold(double size) {
        return BOLD.deriveFont((float) Math.max(1, Math.round(size)));
    }

    private static Font load(String file) {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(Resources.bytes(file)));
        } catch (FontFormatException | IOException e) {
            // Java copies a font through the temporary folder, which may be full or read-only.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
