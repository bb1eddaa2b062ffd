package org.clockwheel.chart.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.AxisChoice;
import org.clockwheel.text.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** An axis of numbers or shares, labelled at round values and alike in every locale. */
public final class CountAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double LOGARITHMIC_FROM = 20;
    private static final double MARGIN = 0.04;

    /** How values are spread along it. */
    private enum Scale {
        LINEAR(""),
        LOG(" (logarithmic)"),
        /** Logarithmic, with 0 a decade before the least value. */
        LOG_AND_ZERO(" (logarithmic, and 0)"),
        /** The values that were measured stand evenly, whatever they are. */
        RANKS(" (uneven)");

        final String remark;

        Scale(String remark) {
            this.remark = remark;
        }
    }

    private final @Nullable String title;
    private final Scale scale;
    private boolean percent;
    private boolean whole = true;
    private double[] measured = {};
    private double lastNumbered = Double.POSITIVE_INFINITY;
    private double never = Double.NaN;

    /** Of whole numbers. */
    public CountAxis(@Nullable String title, double lower, double upper, boolean logarithmic) {
        this(title, lower, upper, logarithmic ? Scale.LOG : Scale.LINEAR);
    }

    private CountAxis(@Nullable String title, double lower, double upper, Scale scale) {
        super(title == null ? null : title + scale.remark);
        this.title = title;
        this.scale = scale;
        setRange(lower, upper);
    }

    /** On the plainest scale that keeps these values apart. There must be two that differ, and none below 0. */
    public static CountAxis through(String title, double[] values, boolean percent) {
        double[] sorted = DoubleStream.of(values).distinct().sorted().toArray();
        Scale logarithmic = sorted[0] > 0 ? Scale.LOG : Scale.LOG_AND_ZERO;
        boolean wide = !percent && sorted[0] > 0 && sorted[sorted.length - 1] / sorted[0] >= LOGARITHMIC_FROM;
        return Stream.of(wide ? Scale.LOG : Scale.LINEAR, logarithmic, Scale.LINEAR, Scale.RANKS)
                .map(scale -> through(title, sorted, percent, scale))
                .filter(axis -> IntStream.range(1, sorted.length)
                        .allMatch(index -> axis.fraction(sorted[index]) - axis.fraction(sorted[index - 1])
                                >= Math.min(0.025, 0.3 / sorted.length)))
                .findFirst()
                .orElseThrow();
    }

    private static CountAxis through(String title, double[] sorted, boolean percent, Scale scale) {
        CountAxis axis = new CountAxis(title, 0, 1, scale);
        axis.percent = percent;
        axis.whole = !percent && DoubleStream.of(sorted).allMatch(value -> value == Math.rint(value));
        axis.measured = sorted;
        double first = axis.warped(sorted[0]);
        double last = axis.warped(sorted[sorted.length - 1]);
        axis.setRange(axis.unwarped(first - MARGIN * (last - first)), axis.unwarped(last + MARGIN * (last - first)));
        return axis;
    }

    /** Any axis with the range and the scale that a user has chosen. */
    static CountAxis as(ValueAxis usual, boolean percent, AxisChoice choice) {
        Optional<CountAxis> counts = usual instanceof CountAxis own ? Optional.of(own) : Optional.empty();
        boolean isShare = counts.map(own -> own.percent).orElse(percent);
        boolean logarithmic = choice.logarithmic()
                .orElse(counts.filter(own -> own.scale == Scale.LOG).isPresent()
                        && choice.from().orElse(1) > 0);
        double leastPositive = counts.stream()
                .flatMapToDouble(own -> DoubleStream.of(own.measured))
                .filter(value -> value > 0)
                .min()
                .orElse(isShare ? 0.001 : 1);
        double[] ends = choice.ends(
                logarithmic && usual.getLowerBound() <= 0 ? leastPositive : usual.getLowerBound(),
                usual.getUpperBound());
        CountAxis axis = new CountAxis(
                counts.isPresent() ? counts.get().title : usual.getLabel(), ends[0], ends[1], logarithmic);
        axis.percent = isShare;
        axis.whole = !isShare && counts.map(own -> own.whole).orElse(true) && ends[1] - ends[0] >= 2;
        return axis;
    }

    /** Stops the numbers at one value, and labels a later place "never". */
    public void endInNever(double lastValue, double place) {
        lastNumbered = lastValue;
        never = place;
    }

    /** How far a number at the far end would stick out. */
    double overhang() {
        return widestLabel() / 2;
    }

    private double widestLabel() {
        return values(8)
                .mapToObj(this::label)
                .mapToDouble(label -> Pen.width(label, getTickLabelFont()))
                .max()
                .orElse(0);
    }

    private double warped(double value) {
        return switch (scale) {
            case LINEAR -> value;
            case LOG -> Math.log(value);
            case LOG_AND_ZERO -> value < measured[1] ? value / measured[1] - 1 : Math.log10(value / measured[1]);
            case RANKS -> {
                int found = Arrays.binarySearch(measured, value);
                int before = Math.max(0, Math.min(measured.length - 2, found >= 0 ? found : -found - 2));
                yield before + (value - measured[before]) / (measured[before + 1] - measured[before]);
            }
        };
    }

    private double unwarped(double place) {
        return switch (scale) {
            case LINEAR -> place;
            case LOG -> Math.exp(place);
            case LOG_AND_ZERO -> measured[1] * (place < 0 ? place + 1 : Math.pow(10, place));
            case RANKS -> {
                int before = (int) Math.max(0, Math.min(measured.length - 2, place));
                yield measured[before] + (place - before) * (measured[before + 1] - measured[before]);
            }
        };
    }

    /** How far along the axis a value is, from 0 to 1. */
    public double fraction(double value) {
        double first = warped(getLowerBound());
        // Round 0 has no logarithm, and stands at the foot.
        return (warped(scale == Scale.LOG && value <= 0 ? getLowerBound() : value) - first)
                / (warped(getUpperBound()) - first);
    }

    public double valueAt(double fraction) {
        double first = warped(getLowerBound());
        return unwarped(first + fraction * (warped(getUpperBound()) - first));
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        return RectangleEdge.isTopOrBottom(edge)
                ? area.getMinX() + fraction(value) * area.getWidth()
                : area.getMaxY() - fraction(value) * area.getHeight();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        double size = getTickLabelFont().getSize2D();
        double length = horizontal ? area.getWidth() : area.getHeight();
        int most = (int) Math.max(2, Math.min(13, length / (horizontal ? widestLabel() + 1.5 * size : 2.2 * size)));
        TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        double taken = Double.NEGATIVE_INFINITY;
        for (double value : DoubleStream.concat(
                        values(most).filter(each -> each <= lastNumbered),
                        DoubleStream.of(never).filter(getRange()::contains))
                .toArray()) {
            String label = value > lastNumbered ? "never" : label(value);
            double half = (horizontal ? Pen.width(label, getTickLabelFont()) + 0.5 * size : 1.1 * size) / 2;
            if (fraction(value) * length - half >= taken) {
                ticks.add(new NumberTick(value, label, anchor, anchor, 0));
                taken = fraction(value) * length + half;
            }
        }
        return ticks;
    }

    private DoubleStream values(int most) {
        if (scale == Scale.RANKS || scale == Scale.LOG_AND_ZERO) {
            return DoubleStream.of(measured);
        }
        double[] decades = scale == Scale.LOG
                ? Ticks.decades(getLowerBound(), getUpperBound(), most, writesPowers())
                        .filter(getRange()::contains)
                        .toArray()
                : new double[0];
        return decades.length > 1
                ? DoubleStream.of(decades)
                : Ticks.multiples(getLowerBound(), getUpperBound(), most, whole ? 1 : Double.MIN_NORMAL)
                        .filter(getRange()::contains);
    }

    private boolean writesPowers() {
        return scale == Scale.LOG
                && !percent
                && getUpperBound() >= 2e6
                && getUpperBound() / getLowerBound() >= 1e4
                && getLowerBound() > 0.1;
    }

    private String label(double value) {
        return writesPowers() && value == Math.pow(10, Math.rint(Math.log10(value)))
                ? "10" + Words.superscript(Math.round(Math.log10(value)))
                : Ticks.written(value, percent);
    }
}
