package org.clockwheel.chart.export.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.chart.export.PageSize;
import org.clockwheel.chart.internal.AxisChoice;
import org.clockwheel.chart.internal.Finish;
import org.clockwheel.chart.internal.Plotted;
import org.clockwheel.chart.internal.paper.Artwork;
import org.clockwheel.chart.internal.paper.Paper;
import org.clockwheel.protocol.Lists;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.text.internal.FlagText;

/**
 * How a figure is to be printed, as it is typed on the command line and in the window alike.
 *
 * @param title none for the usual one
 * @param flags those that ask for all this again
 */
public record PrintOptions(Paper paper, Optional<String> title, Finish finish, String flags) {
    public static final String SIZE = "size";
    public static final String DPI = "dpi";
    public static final String TYPE = "type-size";
    public static final String TITLE = "title";
    public static final String BARE = "bare";
    public static final String NAMES = "names";
    public static final List<String> AXES =
            Stream.of(Plotted.Choice.values()).map(Names::of).toList();
    public static final List<String> KEYS = Lists.join(List.of(SIZE, DPI, TYPE, TITLE, BARE, NAMES), AXES);

    private static final Map<String, Double> POINTS = Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0);
    private static final Pattern SIDES =
            Pattern.compile("(?i)\\s*([\\d.,]+)\\s*(mm|cm|in|pt)?\\s*[x×]\\s*([\\d.,]+)\\s*(mm|cm|in|pt)?\\s*");
    private static final int USUAL_TYPE = 8;
    private static final int LARGEST_TYPE = 72;
    private static final int USUAL_DPI_ON_PAPER = 600;
    private static final int MOST_PIXELS = 8000;
    private static final double SHORTEST_SIDE = 28;
    private static final double LONGEST_SIDE = 3600;

    /** A problem names its key. */
    public static PrintOptions parse(Map<String, String> typed, PageSize usual) {
        Finish finish = new Finish(
                typed.containsKey(BARE),
                axis(typed, "x"),
                axis(typed, "y"),
                BadInputException.about(NAMES, () -> names(typed.getOrDefault(NAMES, ""))),
                Plotted.NOWHERE);
        String flags = KEYS.stream()
                .filter(typed::containsKey)
                .map(key ->
                        key.equals(BARE) ? " --bare" : " --" + key + " " + FlagText.quoted(typed.getOrDefault(key, "")))
                .collect(Collectors.joining());
        return new PrintOptions(
                paper(typed, usual), Optional.ofNullable(typed.get(TITLE)).map(String::strip), finish, flags);
    }

    private static Paper paper(Map<String, String> typed, PageSize usual) {
        Matcher sides = SIDES.matcher(typed.getOrDefault(SIZE, usual.width() + "x" + usual.height()));
        if (!sides.matches()) {
            throw new BadInputException(SIZE, "give a width and a height, such as 1920x1080 or 84x56mm");
        }
        Optional<String> unit = Stream.of(sides.group(4), sides.group(2))
                .filter(Objects::nonNull)
                .findFirst();
        if (unit.isEmpty()) {
            if (typed.containsKey(TYPE)) {
                throw new BadInputException(
                        TYPE, "type has a size only on paper; give the figure's size in mm, cm, in or pt");
            }
            try {
                PageSize size = PageSize.parse(
                        sides.group(1), sides.group(3), typed.getOrDefault(DPI, Integer.toString(usual.dotsPerInch())));
                return Paper.inPixels(size.width(), size.height(), size.dotsPerInch());
            } catch (BadInputException e) {
                throw new BadInputException(e.key().equals(DPI) ? DPI : SIZE, e.problem());
            }
        }
        double width = points(sides.group(1), Objects.toString(sides.group(2), unit.get()));
        double height = points(sides.group(3), unit.get());
        double type = BadInputException.about(
                TYPE,
                () -> number(
                        typed.getOrDefault(TYPE, Integer.toString(USUAL_TYPE)).replaceFirst("(?i)\\s*pt\\s*$", "")));
        if (type < Paper.LEAST_TYPE || type > LARGEST_TYPE) {
            throw new BadInputException(TYPE, "give from 7 to " + LARGEST_TYPE + " points");
        }
        long finest = (long) (MOST_PIXELS * Paper.POINTS_PER_INCH / Math.max(width, height));
        return Paper.inPoints(
                width,
                height,
                type,
                BadInputException.about(
                                DPI,
                                () -> Numbers.whole(
                                        typed.getOrDefault(DPI, Long.toString(Math.min(USUAL_DPI_ON_PAPER, finest))),
                                        30,
                                        Math.min(2400, finest)))
                        .intValue());
    }

    private static double points(String length, String unit) {
        double points = BadInputException.about(SIZE, () -> number(length))
                * POINTS.getOrDefault(unit.toLowerCase(Locale.ROOT), 1.0);
        if (points < SHORTEST_SIDE || points > LONGEST_SIDE) {
            throw new BadInputException(SIZE, "a side must be from 10 to 1,270 mm");
        }
        return points;
    }

    /** With a decimal point or comma, or as a percentage. Three digits after a comma are thousands. */
    private static double number(String typed) {
        String text = typed.strip()
                .replaceAll("(?<=[1-9]\\d{0,12}),(?=\\d{3}(\\D|$))", "")
                .replace(',', '.');
        if (!text.matches("-?(\\d{1,15}\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?\\s*%?")) {
            throw new BadInputException(Words.quoted(typed) + " is no number");
        }
        return text.endsWith("%") ? Double.parseDouble(text.replace("%", "")) / 100 : Double.parseDouble(text);
    }

    private static AxisChoice axis(Map<String, String> typed, String letter) {
        String key = letter + "-range";
        Optional<Boolean> logarithmic = Optional.ofNullable(typed.get(letter + "-scale"))
                .map(text -> BadInputException.about(
                        letter + "-scale",
                        () -> Names.choose("scale", text, List.of(false, true), log -> log ? "log" : "linear")));
        String[] ends = typed.getOrDefault(key, ":").split(":|\\.\\.|(?<=[\\d%])\\s*[-–]", -1);
        if (ends.length != 2) {
            throw new BadInputException(key, "give both ends, such as 0:100, or one, such as 3000:");
        }
        Function<String, OptionalDouble> end = text -> text.isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(BadInputException.about(key, () -> number(text)));
        AxisChoice choice = new AxisChoice(end.apply(ends[0]), end.apply(ends[1]), logarithmic);
        if (choice.from().orElse(Double.NEGATIVE_INFINITY) >= choice.to().orElse(Double.POSITIVE_INFINITY)) {
            throw new BadInputException(key, "the lower end comes first");
        }
        if (logarithmic.orElse(false) && choice.from().orElse(1) <= 0) {
            throw new BadInputException(key, "a logarithmic axis begins above 0");
        }
        return choice;
    }

    /** A sweep's series have equals signs in their own names, so the last one divides. */
    private static Map<String, String> names(String typed) {
        Map<String, String> names = new LinkedHashMap<>();
        for (String pair : typed.split(";", -1)) {
            int sign = pair.contains("=>") ? pair.indexOf("=>") : pair.lastIndexOf('=');
            if (sign > 0 && !pair.substring(sign).matches("=>?\\s*")) {
                names.put(
                        pair.substring(0, sign).strip(),
                        Artwork.printable(pair.substring(sign).replaceFirst("=>?", ""))
                                .strip());
            } else if (!pair.isBlank()) {
                throw new BadInputException(
                        Words.quoted(pair) + " names nothing; write OLD=NEW, with ; between several");
            }
        }
        return names;
    }

    public String titleOrBlank() {
        return title.orElse("");
    }
}
