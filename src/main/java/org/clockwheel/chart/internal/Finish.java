package org.clockwheel.chart.internal;

import java.text.Normalizer;
import java.util.Map;

/**
 * What a user has asked of an exported figure.
 *
 * @param bare whether it goes without title, headline, verdict, playhead and footer
 * @param names new names for series, by their usual ones
 */
public record Finish(boolean bare, AxisChoice across, AxisChoice up, Map<String, String> names, Plotted plotted) {
    public static final Finish NONE = new Finish(false, AxisChoice.USUAL, AxisChoice.USUAL, Map.of(), Plotted.NOWHERE);

    public Finish noting(Plotted numbers) {
        return new Finish(bare, across, up, names, numbers);
    }

    public String nameOf(String series) {
        plotted.offerName(series);
        return names.entrySet().stream()
                .filter(name -> isName(name.getKey(), series))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(series);
    }

    /** C3 will do for C₃. */
    public static boolean isName(String typed, String series) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .equalsIgnoreCase(Normalizer.normalize(series, Normalizer.Form.NFKC));
    }
}
