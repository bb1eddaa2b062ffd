package org.clockwheel.chart.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Takes down the numbers that the painters draw, so that a figure's data is the figure's own. */
public final class Plotted {
    /** For a drawing whose numbers nobody wants. */
    public static final Plotted NOWHERE = new Plotted(false);

    /** A point, with the band round it if it has one. What is missing is not a number. */
    public record Point(String series, double x, double y, double low, double high) {}

    /** What a user may choose, where the figure has a use for it. */
    public enum Choice {
        X_RANGE,
        X_SCALE,
        Y_RANGE,
        Y_SCALE
    }

    private final boolean wanted;
    private final List<Point> points = new ArrayList<>();
    private final Set<String> nameable = new LinkedHashSet<>();
    private final Set<Choice> heeded = EnumSet.noneOf(Choice.class);
    private boolean cramped;

    public Plotted() {
        this(true);
    }

    private Plotted(boolean wanted) {
        this.wanted = wanted;
    }

    public boolean isWanted() {
        return wanted;
    }

    public void add(String series, double x, double y) {
        add(series, x, y, Double.NaN, Double.NaN);
    }

    public void add(String series, double x, double y, double low, double high) {
        if (wanted) {
            points.add(new Point(series, x, y, low, high));
        }
    }

    void offerName(String series) {
        if (wanted && !series.isEmpty()) {
            nameable.add(series);
        }
    }

    public void heed(Choice... choices) {
        if (wanted) {
            heeded.addAll(List.of(choices));
        }
    }

    /** For a part that is left too little room to be read, although no word touches another. */
    public void requireRoom(boolean enough) {
        if (wanted && !enough) {
            cramped = true;
        }
    }

    public List<Point> points() {
        return points;
    }

    public Set<String> nameable() {
        return nameable;
    }

    public boolean heeds(Choice choice) {
        return heeded.contains(choice);
    }

    public boolean isCramped() {
        return cramped;
    }
}
