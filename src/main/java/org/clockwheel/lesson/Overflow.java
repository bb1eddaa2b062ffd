package org.clockwheel.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.chart.internal.prose.Prose;
import org.clockwheel.protocol.Lists;

/** Keeps a slide from losing words: what does not fit goes on to further pages, and the author is told. */
final class Overflow {
    /** In ems. A verdict stands beside the headline of a slide with pictures. */
    private static final double ROOM_FOR_HEADLINE = 61;

    private static final double ROOM_FOR_VERDICT = 14;
    private static final double EM = 20;

    private Overflow() {}

    /** The caption's words, on as many slides as they need. The answer is on the last, or on those after it. */
    static List<Slide.Text> pagesOf(Slide.Text text) {
        if (Slide.isWhole(text)) {
            return List.of(text);
        }
        BiFunction<String, String, Slide.Text> page = (caption, answer) -> new Slide.Text(
                text.kind(), text.headline(), text.heading(), text.page(), caption, answer, text.revealed());
        Predicate<Slide.Text> fits = each -> each.isWordsAlone() ? Slide.fits(each) : Slide.isWhole(each);
        return Stream.concat(
                        parts(text.caption(), words -> fits.test(page.apply(words, ""))).stream()
                                .map(words -> page.apply(words, "")),
                        parts(text.answer(), words -> fits.test(page.apply("", words))).stream()
                                .map(words -> page.apply("", words)))
                .toList();
    }

    /** Breaks between lines if it can, and otherwise between words. */
    static List<String> parts(String text, Predicate<String> fits) {
        List<String> parts = new ArrayList<>();
        String part = "";
        for (String line : text.lines().toList()) {
            // A space inside a formula has an odd number of dollar signs after it.
            for (String piece : fits.test(line)
                    ? List.of(line + "\n")
                    : List.of((line + "\n").split("(?<= )(?=[^$]*+(?:\\$[^$]*+\\$[^$]*+)*+$)|(?<=\\G[^ $]{200})"))) {
                if (!part.isBlank() && !fits.test(part + piece)) {
                    parts.add(part);
                    part = "";
                }
                part += piece;
            }
        }
        return part.isBlank() ? parts : Lists.join(parts, List.of(part));
    }

    /** What the author should mend on one slide. */
    static List<String> problemsOf(Cue cue) {
        Slide.Text text = cue.text(true);
        List<String> problems = new ArrayList<>();
        if (!text.headline().isEmpty()) {
            Stream.of(text.headline(), text.caption(), text.answer())
                    .map(Prose::problemsIn)
                    .forEach(problems::addAll);
            double room = (ROOM_FOR_HEADLINE - (text.isWordsAlone() ? 0 : ROOM_FOR_VERDICT)) * EM;
            if (text.kind() != SlideKind.TITLE
                    && Prose.lines(text.headline(), Typeface.bold(EM), room).size() > 1) {
                problems.add("its headline does not fit one line, and loses its end; shorten it");
            }
        }
        problems.addAll(Prose.problemsIn(cue.caption().notes()));
        if (!Slide.isWhole(text)) {
            problems.add(
                    pagesOf(text).stream().allMatch(Slide::isWhole)
                            ? "its words do not fit one slide; a PDF goes on to another page, but the window does not, so divide them"
                            : "a formula is too wide for the slide; divide it");
        }
        return problems;
    }
}
