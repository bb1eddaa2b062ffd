package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.PageSize;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.text.BadInputException;

/** Where a chart goes and in what shape, checked before any work is done. */
record ChartRequest(String file, Format format, PageSize size, String title) {
    static Optional<ChartRequest> from(Arguments arguments, List<Format> offered) {
        arguments.requireFor("chart", "format", "size", "dpi", "title");
        return arguments.text("chart").map(file -> {
            Format format = arguments
                    .choice("format", offered)
                    .orElseGet(() -> Terminal.isStandardOutput(file)
                            ? Format.PNG
                            : BadInputException.about("chart", () -> Format.ofFile(file, offered)));
            return new ChartRequest(
                    file,
                    format,
                    size(arguments, format),
                    arguments.text("title").orElse(""));
        });
    }

    private static PageSize size(Arguments arguments, Format format) {
        PageSize usual = format == Format.GIF ? PageSize.ANIMATION : PageSize.SLIDE;
        String[] sides = arguments
                .text("size")
                .orElse(usual.width() + "x" + usual.height())
                .split("[xX×]", -1);
        if (sides.length != 2) {
            throw new BadInputException("size", "give a width and a height, such as 1920x1080");
        }
        try {
            return PageSize.parse(
                    sides[0], sides[1], arguments.text("dpi").orElse(Integer.toString(usual.dotsPerInch())));
        } catch (BadInputException e) {
            throw new BadInputException(e.key().equals("dpi") ? "dpi" : "size", e.problem());
        }
    }

    void warnOfMissingLetters(Terminal terminal) {
        Lettering.warning(title, Typeface.regular(1)).ifPresent(terminal::note);
    }
}
