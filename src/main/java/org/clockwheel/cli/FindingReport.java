package org.clockwheel.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.check.Story;
import org.clockwheel.check.StoryWords;
import org.clockwheel.homework.Mark;
import org.clockwheel.homework.MarkWords;
import org.clockwheel.scenario.JsonText;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** What the check of one rule prints. */
final class FindingReport {
    private FindingReport() {}

    static String text(Finding finding) {
        FindingWords words = new FindingWords(finding);
        TextTable table = new TextTable().row("Verdict", words.headline());
        words.paragraphs().forEach((topic, text) -> table.row(topic.label(), text));
        return table.toString();
    }

    static String text(Mark mark) {
        MarkWords words = new MarkWords(mark.assignment());
        TextTable table = new TextTable();
        for (Mark.Result result : mark.results()) {
            String status = switch (result.status()) {
                case MET -> "yes";
                case MISSED -> "NO";
                case UNDECIDED -> "?";
                case NOT_CHECKED -> "-";
            };
            table.row(status, words.demand(result.condition()), words.outcome(result));
        }
        return words.headline(mark) + ".\n" + table;
    }

    static String text(Story story) {
        StoryWords words = new StoryWords(story);
        TextTable table = new TextTable();
        words.table()
                .forEach(row -> table.row(row.stream().map(cell -> cell + " ").toArray()));
        return words.heading() + ":\n" + table + "\n" + words.ending();
    }

    static Map<String, Object> membersOf(Finding finding) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("protocol", finding.setup().entry().name());
        members.put("agents", finding.setup().agents());
        members.put("seed", finding.setup().seed());
        members.put("method", Names.of(finding.method()));
        members.put("verdict", Names.of(finding.verdict()));
        members.put("worst_rounds", number(finding.worstRounds()));
        members.put("unstabilized_share", number(finding.unstabilizedShare()));
        new FindingWords(finding).paragraphs().forEach((topic, text) -> members.put(keyOf(topic), text));
        return members;
    }

    /** Other programs read these keys, so they do not follow the labels. */
    private static String keyOf(FindingWords.Topic topic) {
        return switch (topic) {
            case PROVED -> "proved";
            case ONLY_TRIED -> "only_tried";
            case WORST_START -> "worst_start";
            case SLOW_START -> "a_slow_start";
            case NOT_PROVED -> "not_proved";
            case FEWER_AGENTS -> "with_fewer_agents";
        };
    }

    private static Object number(OptionalDouble value) {
        return value.isPresent()
                ? JsonText.numberOrText(
                        Words.decimal(new BigDecimal(value.getAsDouble(), new MathContext(10)).doubleValue()))
                : OptionalLong.empty();
    }
}
