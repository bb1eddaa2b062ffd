package org.clockwheel.chart.export;

import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Numbers;

/** A figure's size in pixels, and how many of them make an inch on paper. */
public record PageSize(int width, int height, int dotsPerInch) {
    public static final PageSize SLIDE = new PageSize(1920, 1080, 192);
    public static final PageSize ANIMATION = new PageSize(960, 540, 96);

    private static final int SMALLEST = 200;
    private static final int LARGEST = 8000;

    /** Reads the three as typed. */
    public static PageSize parse(String width, String height, String dotsPerInch) {
        return new PageSize(
                number("width", width, SMALLEST, LARGEST),
                number("height", height, SMALLEST, LARGEST),
                number("dpi", dotsPerInch, 30, 2400));
    }

    private static int number(String key, String text, int min, int max) {
        return BadInputException.about(key, () -> Numbers.whole(text, min, max)).intValue();
    }
}
