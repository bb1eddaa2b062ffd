package org.clockwheel.chart.internal.prose;

import java.awt.Shape;

/**
 * A formula that has been set, for text of size 1, with its baseline at 0.
 *
 * @param typed its TeX
 */
public record Formula(String typed, Shape outline, double width, double ascent, double descent) {
    public String plain() {
        return FormulaWords.of(typed);
    }
}
