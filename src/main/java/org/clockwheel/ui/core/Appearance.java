package org.clockwheel.ui.core;

import java.io.ByteArrayInputStream;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.files.Resources;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** The theme and the size of text. Text grows with the window, so a large screen shows the same design, larger. */
public final class Appearance {
    /** Each has a stylesheet of its name. */
    public enum Theme {
        DARK,
        LIGHT,
        PROJECTOR
    }

    private static final double USUAL_EM = 14;
    private static final double PROJECTOR_GAIN = 1.14;
    private static final double SMALLEST = 0.8;
    private static final double LARGEST = 1.3;
    private static final double STEP = 0.1;
    /** The layout needs a window this many ems wide and high, which caps the text size. */
    private static final double LEAST_COLUMNS = 75;

    private static final double LEAST_ROWS = 42;

    /** GTK gives a new window this size for a moment, and each new size of text restyles every control. */
    private static final double PASSING_SIZE = 200;

    private final Scene scene;
    private final Preferences preferences;
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>();
    private final ReadOnlyObjectWrapper<Look> look = new ReadOnlyObjectWrapper<>();
    private final Map<Theme, Palette> palettes = new EnumMap<>(Theme.class);
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private double textScale;

    public Appearance(Scene scene, Preferences preferences) {
        this.scene = scene;
        this.preferences = preferences;
        textScale = preferences.number("text-size", 1, SMALLEST, LARGEST);
        String name = preferences.text("theme").orElse("");
        theme.set(Stream.of(Theme.values())
                .filter(known -> Names.of(known).equals(name))
                .findFirst()
                .orElse(Theme.DARK));
        theme.addListener((property, before, now) -> {
            preferences.put("theme", Names.of(now));
            dress();
        });
        presenting.addListener((property, before, now) -> resize());
        Views.onChange(this::followWindow, scene.widthProperty(), scene.heightProperty());
        dress();
    }

    public static void loadFonts() {
        Stream.of(Typeface.REGULAR_FILE, Typeface.BOLD_FILE)
                .forEach(file -> Font.loadFont(new ByteArrayInputStream(Resources.bytes(file)), USUAL_EM));
    }

    private void dress() {
        scene.getStylesheets()
                .setAll(Stream.of("controls", "window", "rules", Names.of(theme.get()))
                        .map(name -> Resources.url("css/" + name + ".css").toExternalForm())
                        .toList());
        resize();
    }

    private void followWindow() {
        if (Math.min(scene.getWidth(), scene.getHeight()) > PASSING_SIZE) {
            resize();
        }
    }

    private void resize() {
        double room = Math.min(scene.getWidth() / 1280, scene.getHeight() / 720);
        double wanted =
                USUAL_EM * Math.pow(room, 0.9) * textScale * (theme.get() == Theme.PROJECTOR ? PROJECTOR_GAIN : 1);
        double cap = Math.floor(Math.min(scene.getWidth() / LEAST_COLUMNS, scene.getHeight() / LEAST_ROWS));
        double em = Math.max(10, Math.min(cap, (double) Math.round(wanted)));
        Palette palette = palettes.computeIfAbsent(theme.get(), key -> new Palette(Names.of(key)));
        Look next = presenting.get()
                ? Slide.on(palette, scene.getWidth(), scene.getHeight()).look()
                : new Look(palette, em, false);
        scene.getRoot().setStyle(fontSize(em));
        if (!next.equals(look.get())) {
            look.set(next);
        }
    }

    /** The style that gives a node and its children this size of text. */
    public static String fontSize(double em) {
        return "-fx-font-size: " + Words.decimal(em) + "px;";
    }

    /** Whether the window is a slide. Sheets keep their usual size. */
    public BooleanProperty presenting() {
        return presenting;
    }

    /** Makes text larger or smaller by so many steps. No steps at all restores the usual size. */
    public void changeTextSize(int steps) {
        textScale = steps == 0
                ? 1
                : Math.max(SMALLEST, Math.min(LARGEST, Math.round((textScale + steps * STEP) * 10) / 10.0));
        preferences.put("text-size", Words.decimal(textScale));
        resize();
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    public ReadOnlyObjectProperty<Look> look() {
        return look.getReadOnlyProperty();
    }
}
