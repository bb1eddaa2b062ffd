package org.clockwheel.ui.rules;

import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.check.Story;
import org.clockwheel.check.StoryWords;
import org.clockwheel.homework.Mark;
import org.clockwheel.homework.MarkWords;
import org.clockwheel.text.Names;
import org.clockwheel.ui.core.Facts;
import org.clockwheel.ui.core.Views;

/** The tables that a check's sheet shows. */
final class FindingViews {
    private FindingViews() {}

    static Facts of(Finding finding) {
        Facts facts = new Facts();
        new FindingWords(finding).paragraphs().forEach((topic, text) -> facts.add(topic.label(), text));
        return facts;
    }

    /** The limits that are kept share a line. */
    static GridPane of(Mark mark) {
        MarkWords words = new MarkWords(mark.assignment());
        GridPane grid = new GridPane();
        grid.getStyleClass().addAll("facts", "mark");
        String kept = mark.results().stream()
                .filter(result -> words.outcome(result).isEmpty())
                .map(result -> words.demand(result.condition()))
                .collect(Collectors.joining("  ·  "));
        if (!kept.isEmpty()) {
            grid.add(sign(Mark.Status.MET), 0, 0);
            grid.add(Views.wrapping(kept), 1, 0, 2, 1);
        }
        for (Mark.Result result : mark.results()) {
            if (!words.outcome(result).isEmpty()) {
                Label demand = Views.label(words.demand(result.condition()));
                demand.setMinWidth(Region.USE_PREF_SIZE);
                GridPane.setValignment(demand, VPos.TOP);
                grid.addRow(
                        grid.getRowCount(),
                        sign(result.status()),
                        demand,
                        Views.wrapping(words.outcome(result), Names.of(result.status())));
            }
        }
        return grid;
    }

    private static Label sign(Mark.Status status) {
        Label sign = Views.label(
                switch (status) {
                    case MET -> "✓";
                    case MISSED -> "✗";
                    case UNDECIDED -> "?";
                    case NOT_CHECKED -> "–";
                },
                "sign",
                Names.of(status));
        sign.setMinWidth(Region.USE_PREF_SIZE);
        GridPane.setValignment(sign, VPos.TOP);
        return sign;
    }

    static VBox of(Story story) {
        StoryWords words = new StoryWords(story);
        GridPane grid = new GridPane();
        grid.getStyleClass().add("story-table");
        List<List<String>> rows = words.table();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Label cell = Views.wrapping(rows.get(row).get(column), row == 0 ? "field-name" : "story-cell");
                boolean isOutputs = column == rows.get(row).size() - 1;
                cell.setMinWidth(column == 0 || isOutputs ? Region.USE_PREF_SIZE : 0);
                if (isOutputs && row == rows.size() - 1) {
                    cell.getStyleClass().add("missed");
                }
                grid.add(cell, column, row);
            }
        }
        VBox box = new VBox(Views.label(words.heading(), "task-title"), grid, Views.wrapping(words.ending()));
        box.getStyleClass().add("story");
        return box;
    }
}
