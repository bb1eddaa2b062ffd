package org.clockwheel.chart;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockwheel.files.Resources;
import org.clockwheel.simulation.live.Shade;
import org.clockwheel.text.Names;

/** A theme's named colours, read from the same stylesheet that colours the controls. */
public final class Palette {
    private static final int LAYER_COLOURS = 8;
    private static final int PHASE_COLOURS = 3;

    private static final Pattern DECLARATION = Pattern.compile("-cw-([a-z0-9-]+):\\s*([^;]+);");

    private final Map<String, Color> colours = new HashMap<>();
    private double lineWeight = 1;

    /** Reads css/{@code theme}.css. */
    public Palette(String theme) {
        Matcher declaration = DECLARATION.matcher(Resources.text("css/" + theme + ".css"));
        while (declaration.find()) {
            if (declaration.group(1).equals("line-weight")) {
                lineWeight = Double.parseDouble(declaration.group(2));
            } else {
                colours.put(declaration.group(1), Color.decode(declaration.group(2)));
            }
        }
    }

    public Color get(String name) {
        return Objects.requireNonNull(colours.get(name), name);
    }

    public Color panel() {
        return get("panel");
    }

    public Color ink() {
        return get("ink");
    }

    public Color softInk() {
        return get("ink-soft");
    }

    public static String layerName(int index) {
        return "layer-" + (index % LAYER_COLOURS + 1);
    }

    public Color layer(int index) {
        return get(layerName(index));
    }

    private static String phaseName(int kind) {
        return "phase-" + (kind % PHASE_COLOURS + 1);
    }

    public Color phase(int kind) {
        return get(phaseName(kind));
    }

    /** The grey of one of so many kinds of phase. The last phase of a period stands out. */
    public Color phaseGround(int kind, int kinds) {
        return faded(softInk(), kind > 0 && kind == kinds - 1 ? 0.46 : 0.17 + 0.13 * (kind % 2));
    }

    /** A lone gauge is drawn quietly; several need telling apart. */
    public static String gaugeName(int index, int gauges) {
        return gauges == 1 ? "ink-soft" : layerName(new int[] {1, 2, 5}[index % 3]);
    }

    /** Agreed, or right. */
    public Color good() {
        return get("accent");
    }

    /** A fault, a liar, or what they spoil. */
    public Color bad() {
        return get("fault");
    }

    /** The agents that hold the commonest value. */
    public Color agreeing() {
        return get("in-step");
    }

    /** All the others, as a ground behind those. */
    public Color differing() {
        return get("differing");
    }

    /** All the others, as marks of their own. */
    public Color dissenting() {
        return get("ahead");
    }

    /** A run's own measurements, beside theory. */
    public Color converging() {
        return get("converging");
    }

    /** @deprecated Every ring is {@link #agreeing()}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Color agreed(int ring, int rings) {
        return agreeing();
    }

    public Color opinion(long bit) {
        return get(bit == 1 ? "one" : "zero");
    }

    /** One of so many bands of values. They run from blue to orange, and neighbours also differ in lightness. */
    public Color band(int band, int count) {
        boolean onDark = luminance(panel()) < 0.2;
        boolean pale = band % 2 == 1;
        float hue = 0.76f - 0.69f * band / Math.max(1, count - 1);
        return onDark
                ? Color.getHSBColor(hue, pale ? 0.36f : 0.6f, pale ? 0.92f : 0.76f)
                : Color.getHSBColor(hue, pale ? 0.6f : 0.9f, pale ? 0.82f : 0.56f);
    }

    public static String shadeName(Shade shade) {
        return switch (shade) {
            case ON -> "ink";
            case OFF -> "waiting";
            default -> Names.of(shade);
        };
    }

    /** How much thicker than usual lines are drawn. */
    double lineWeight() {
        return lineWeight;
    }

    /** An opaque blend, since transparency is slow on screen and fragile in print. */
    public static Color mix(Color ground, Color colour, double strength) {
        return new Color(
                (int) Math.round(ground.getRed() + (colour.getRed() - ground.getRed()) * strength),
                (int) Math.round(ground.getGreen() + (colour.getGreen() - ground.getGreen()) * strength),
                (int) Math.round(ground.getBlue() + (colour.getBlue() - ground.getBlue()) * strength));
    }

    /** A colour faded towards the panel. */
    public Color faded(Color colour, double strength) {
        return mix(panel(), colour, strength);
    }

    /** Whichever of the ink and the panel's colour reads better on this ground. */
    public Color readableOn(Color ground) {
        return contrast(ink(), ground) > contrast(panel(), ground) ? ink() : panel();
    }

    /** As WCAG defines it, from 1 to 21. */
    static double contrast(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
