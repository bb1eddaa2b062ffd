package org.clockwheel.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.PageSize;
import org.clockwheel.chart.export.internal.Plate;
import org.clockwheel.chart.export.internal.PrintOptions;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.paper.Paper;
import org.clockwheel.text.BadInputException;

/**
 * Where a figure and its numbers go and in what shape, checked before any work is done.
 *
 * @param file none if only the numbers are wanted
 */
record ChartRequest(Optional<String> file, Format format, Optional<String> data, PrintOptions options) {
    static final String DATA = "data";
    private static final List<Format> STILL = List.of(Format.PNG, Format.SVG, Format.PDF);

    static boolean isWanted(Arguments arguments) {
        return arguments.has("chart") || arguments.has(DATA);
    }

    static Optional<ChartRequest> from(Arguments arguments, List<Format> offered) {
        return from(arguments, offered, Optional.empty());
    }

    /** @param firstRound where a still figure's axis begins, unless its range is given */
    static Optional<ChartRequest> from(Arguments arguments, List<Format> offered, Optional<Long> firstRound) {
        arguments.requireFor("chart", "format");
        if (!isWanted(arguments)) {
            arguments.requireFor("chart", PrintOptions.KEYS.toArray(String[]::new));
            return Optional.empty();
        }
        Optional<String> file = arguments.text("chart");
        Format format = arguments
                .choice("format", offered)
                .orElseGet(() -> file.filter(name -> !Terminal.isStandardOutput(name))
                        .map(name -> BadInputException.about("chart", () -> Format.ofFile(name, offered)))
                        .orElse(Format.PNG));
        Map<String, String> typed = new HashMap<>();
        PrintOptions.KEYS.stream()
                .filter(arguments::has)
                .forEach(key -> typed.put(
                        key,
                        key.equals(PrintOptions.BARE) ? "" : arguments.text(key).orElseThrow()));
        firstRound.filter(any -> STILL.contains(format)).ifPresent(round -> typed.putIfAbsent("x-range", round + ":"));
        PrintOptions options = PrintOptions.parse(typed, format == Format.GIF ? PageSize.ANIMATION : PageSize.SLIDE);
        ChartRequest request = new ChartRequest(file, format, arguments.text(DATA), options);
        if (!request.isStill() && !arguments.has(DATA)) {
            typed.keySet().stream()
                    .filter(key -> !List.of(PrintOptions.SIZE, PrintOptions.DPI, PrintOptions.TITLE)
                                    .contains(key)
                            || (key.equals(PrintOptions.SIZE) && options.paper().isPhysical()))
                    .sorted()
                    .findFirst()
                    .ifPresent(key -> {
                        throw new BadInputException(
                                key, "as given, that is for a .png, .svg or .pdf figure, or for its numbers in --data");
                    });
        }
        return Optional.of(request);
    }

    boolean isStill() {
        return STILL.contains(format);
    }

    String title() {
        return options.titleOrBlank();
    }

    PageSize pixels() {
        Paper paper = options.paper();
        return new PageSize(
                (int) Math.round(paper.width() * paper.pixelsPerUnit()),
                (int) Math.round(paper.height() * paper.pixelsPerUnit()),
                paper.dotsPerInch());
    }

    /** Writes the figure, if it is a still one, and its numbers. */
    void write(Supplier<Figure> figure, CsvStyle style, Terminal terminal) {
        Terminal.writeAll(List.of(
                () -> file.filter(any -> isStill())
                        .ifPresent(name ->
                                terminal.write(name, out -> new Plate(figure.get(), options).write(format, out))),
                () -> data.ifPresent(name ->
                        terminal.write(name, out -> new Plate(figure.get(), options).writeData(style, out)))));
    }

    void warnOfMissingLetters(Terminal terminal) {
        Lettering.warning(title() + String.join("", options.finish().names().values()), Typeface.regular(1))
                .ifPresent(terminal::note);
    }
}
