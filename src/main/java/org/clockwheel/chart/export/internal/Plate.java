package org.clockwheel.chart.export.internal;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.internal.AxisChoice;
import org.clockwheel.chart.internal.Finish;
import org.clockwheel.chart.internal.Plotted;
import org.clockwheel.chart.internal.ShapeCatcher;
import org.clockwheel.chart.internal.paper.Artwork;
import org.clockwheel.chart.internal.paper.FigureFrame;
import org.clockwheel.chart.internal.paper.Paper;
import org.clockwheel.chart.internal.paper.PdfWriter;
import org.clockwheel.chart.internal.paper.PngWriter;
import org.clockwheel.chart.internal.paper.Proofreader;
import org.clockwheel.chart.internal.paper.SvgWriter;
import org.clockwheel.protocol.Lists;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** A figure, laid out as it has been asked for. */
public record Plate(Figure figure, PrintOptions options) {
    private static final double MILLIMETRES_PER_POINT = 25.4 / 72;

    /** In ems. */
    private static final double SMALLEST_PICTURE = 7;

    private static final double GROWTH = 1.08;
    private static final double MOST_GROWTH = 5;

    public Artwork artwork() {
        return artwork(options.paper(), Plotted.NOWHERE);
    }

    private Artwork artwork(Paper paper, Plotted numbers) {
        Finish finish = options.finish().noting(numbers);
        Look look = paper.look(finish);
        String title = options.title().isPresent()
                ? options.title().get().isEmpty() ? "" : figure.title()
                : finish.bare() ? "" : figure.title();
        FigureFrame frame = new FigureFrame(title, finish.bare() ? List.of() : figure.notes());
        return new Artwork(
                figure.title(),
                figure.notes().stream().map(Artwork::printable).collect(Collectors.joining("\n")),
                paper,
                graphics -> {
                    Rectangle2D room = frame.paint(graphics, paper.sheet(), look);
                    numbers.requireRoom(Math.min(room.getWidth(), room.getHeight()) >= SMALLEST_PICTURE * look.em());
                    if (!numbers.isCramped() || !paper.isPhysical()) {
                        figure.drawing().draw(graphics, room, look);
                    }
                });
    }

    private Plotted numbers() {
        Plotted numbers = new Plotted();
        artwork(options.paper(), numbers).painter().accept(new ShapeCatcher(word -> {}, shape -> {}));
        return numbers;
    }

    private boolean fits(Paper paper) {
        Plotted numbers = new Plotted();
        return Proofreader.faultIn(
                                artwork(paper, numbers).painter(),
                                paper.sheet(),
                                paper.look(Finish.NONE).leastText())
                        .isEmpty()
                && !numbers.isCramped();
    }

    /** Refuses a page that cannot hold the figure, and a choice that the figure has no use for. */
    public void check() {
        Paper paper = options.paper();
        if (paper.isPhysical() && !fits(paper)) {
            throw new BadInputException(
                    PrintOptions.SIZE,
                    "the figure does not fit " + spelled(paper) + " in type of " + Words.decimal(paper.type()) + " pt; "
                            + roomier()
                                    .map(larger -> spelled(larger) + " would hold it")
                                    .orElse("give its size in pixels")
                            + (options.finish().bare() ? "" : ", and bare it needs less"));
        }
        Finish finish = options.finish();
        if (finish.across().equals(AxisChoice.USUAL)
                && finish.up().equals(AxisChoice.USUAL)
                && finish.names().isEmpty()) {
            return;
        }
        Plotted numbers = numbers();
        for (Plotted.Choice choice : Plotted.Choice.values()) {
            boolean made = switch (choice) {
                case X_RANGE -> finish.across().hasRange();
                case X_SCALE -> finish.across().logarithmic().isPresent();
                case Y_RANGE -> finish.up().hasRange();
                case Y_SCALE -> finish.up().logarithmic().isPresent();
            };
            if (made && !numbers.heeds(choice)) {
                throw new BadInputException(Names.of(choice), "this figure has no such axis to choose; leave it out");
            }
        }
        finish.names().keySet().stream()
                .filter(name -> numbers.nameable().stream().noneMatch(series -> Finish.isName(name, series)))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException(
                            PrintOptions.NAMES,
                            "no series is called " + Words.quoted(name) + "; "
                                    + (numbers.nameable().isEmpty()
                                            ? "this figure has none"
                                            : "choose from " + String.join("; ", numbers.nameable())));
                });
    }

    /** A column's width is given, so a higher page is tried before a wider one. */
    private Optional<Paper> roomier() {
        Paper paper = options.paper();
        List<Double> factors = Stream.iterate(GROWTH, factor -> factor < MOST_GROWTH, factor -> factor * GROWTH)
                .toList();
        double least = 3 * SMALLEST_PICTURE * Paper.EM;
        return Stream.of(
                        factors.stream()
                                .filter(factor -> factor * paper.height() <= 1.3 * paper.width())
                                .map(factor -> inWholeMillimetres(paper.width(), factor * paper.height())),
                        factors.stream()
                                .map(factor -> inWholeMillimetres(
                                        factor * Math.max(least, paper.width()),
                                        Math.max(paper.height(), 0.66 * factor * Math.max(least, paper.width())))))
                .reduce(Stream::concat)
                .orElseThrow()
                .filter(this::fits)
                .findFirst();
    }

    private Paper inWholeMillimetres(double width, double height) {
        double millimetre = 1 / (MILLIMETRES_PER_POINT * options.paper().pointsPerUnit());
        return options.paper()
                .resized(Math.rint(width / millimetre) * millimetre, Math.rint(height / millimetre) * millimetre);
    }

    public static String spelled(Paper paper) {
        double millimetres = MILLIMETRES_PER_POINT * paper.pointsPerUnit();
        return Math.round(paper.width() * millimetres) + "x" + Math.round(paper.height() * millimetres) + "mm";
    }

    public void write(Format format, OutputStream out) throws IOException {
        check();
        switch (format) {
            case PNG -> PngWriter.write(artwork(), out);
            case SVG -> SvgWriter.write(artwork(), out);
            case PDF -> PdfWriter.write(artwork(), out);
            case CSV, GIF, HTML -> throw new IllegalArgumentException(format + " does not hold a still figure");
        }
    }

    /** A row for each point that is drawn. */
    public void writeData(CsvStyle style, OutputStream out) throws IOException {
        check();
        List<Plotted.Point> points = numbers().points();
        if (points.isEmpty()) {
            throw new BadInputException("data", "this figure plots no numbers");
        }
        CSVPrinter printer = style.printer(out);
        printer.printRecord("series", "x", "y", "low", "high");
        for (Plotted.Point point : points) {
            printer.printRecord(Lists.join(
                    List.of(style.setting(point.series())),
                    DoubleStream.of(point.x(), point.y(), point.low(), point.high())
                            .mapToObj(value -> Double.isNaN(value)
                                    ? ""
                                    : Double.isInfinite(value)
                                            ? "inf"
                                            : style.setting(new BigDecimal(
                                                            value, new MathContext(value == Math.rint(value) ? 16 : 7))
                                                    .stripTrailingZeros()
                                                    .toPlainString()))
                            .toList()));
        }
        printer.flush();
    }
}
