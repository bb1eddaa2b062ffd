package org.clockwheel.lesson.recording;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.prose.Prose;
import org.clockwheel.files.Resources;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.jsoup.nodes.Entities;

/** The HTML file of a recording. It holds each frame packed, and the page unpacks the one that is shown. */
final class RecordingPage {
    static final Palette PALETTE = new Palette("light");
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    /**
     * @param label says where in the run or the lesson it is
     * @param mark what happens there, or nothing
     */
    record Frame(String label, String mark, String html, String packed) {
        static Frame of(String label, String mark, String html, boolean isFirst) {
            return new Frame(label, mark, isFirst ? html : "", pack(html.getBytes(StandardCharsets.UTF_8)));
        }
    }

    private RecordingPage() {}

    static String text(String words) {
        return Entities.escape(Prose.printable(words));
    }

    static String element(String tag, String kind, String words) {
        return "<" + tag + " class=\"" + kind + "\">" + text(words) + "</" + tag + ">";
    }

    private static String pack(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(packed)) {
            zip.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    /** The first frame is also there as it is, for a viewer that runs no script. */
    static void write(String kind, String title, List<Frame> frames, List<Scenario> scenarios, OutputStream out)
            throws IOException {
        Map<String, String> slots = Map.of(
                "kind", kind,
                "title", text(title),
                "style", Resources.text("recording/page.css"),
                "script", Resources.text("recording/page.js"),
                "first", frames.get(0).html(),
                "frames",
                        frames.stream()
                                .map(frame -> "<data data-label=\"" + text(frame.label()) + "\" data-mark=\""
                                        + text(frame.mark()) + "\" value=\"" + frame.packed() + "\"></data>")
                                .collect(Collectors.joining("\n")),
                "regular", pack(Resources.bytes(Typeface.REGULAR_FILE)),
                "bold", pack(Resources.bytes(Typeface.BOLD_FILE)),
                "sources",
                        scenarios.size() == 1
                                ? sourceOf(scenarios.get(0), false)
                                : scenarios.stream()
                                        .map(scenario -> sourceOf(scenario, true))
                                        .collect(Collectors.joining(
                                                "\n",
                                                "<details><summary>Save a lesson, to open in Clockwheel</summary>",
                                                "</details>")));
        out.write(SLOT.matcher(Resources.text("recording/page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static String sourceOf(Scenario scenario, boolean oneOfMany) {
        String stem = scenario.title().replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String link = "<a download=\"" + (stem.isEmpty() || stem.length() > 50 ? "scenario" : stem)
                + ".json\" href=\"data:application/json;base64,"
                + Base64.getEncoder().encodeToString(ScenarioFile.toBytes(scenario)) + "\">"
                + text(oneOfMany ? scenario.title() : "Save it, to open in Clockwheel") + "</a>";
        return link
                + RuleFile.behind(scenario.run().setup().entry())
                        .filter(any -> !oneOfMany)
                        .map(rule -> "<details>" + element("summary", "rule", rule.name()) + "<pre>"
                                + Entities.escape(rule.text()) + "</pre></details>")
                        .orElse("");
    }
}
