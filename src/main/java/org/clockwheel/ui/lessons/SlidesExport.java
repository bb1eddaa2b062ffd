package org.clockwheel.ui.lessons;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.export.Format;
import org.clockwheel.lesson.Deck;
import org.clockwheel.lesson.recording.LessonRecording;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.export.Exportable;
import org.clockwheel.ui.export.Saving;

/** Writes the open lesson as a PDF, with its questions and notes as they are asked for, or as a web page. */
record SlidesExport(WindowContext context, Scenario lesson) {
    void start() {
        Map<Deck.Extra, CheckBox> choices = new EnumMap<>(Deck.Extra.class);
        if (lesson.captions().stream().anyMatch(caption -> !caption.answer().isEmpty())) {
            choices.put(Deck.Extra.QUESTIONS, new CheckBox("Each question on a page before its answer"));
        }
        if (lesson.captions().stream().anyMatch(caption -> !caption.notes().isEmpty())) {
            choices.put(Deck.Extra.NOTES, new CheckBox("A handout, with the notes below each slide"));
        }
        Deck deck = new Deck(List.of(lesson));

        VBox content = new VBox(choices.values().toArray(CheckBox[]::new));
        content.getChildren()
                .add(Views.wrapping(
                        "A web page turns the slides on any phone, and hides each answer until it is asked for."));
        content.getStyleClass().add("stack");
        Sheet sheet = context.sheets().show("Export the slides", content);
        sheet.closingButton("Cancel");
        sheet.closingButton(
                "As a web page…", () -> save(deck, Format.HTML, new LessonRecording(List.of(lesson))::write));
        sheet.main(sheet.closingButton(
                "Export…",
                () -> write(
                        deck,
                        choices.entrySet().stream()
                                .filter(choice -> choice.getValue().isSelected())
                                .map(Map.Entry::getKey)
                                .collect(Collectors.toSet()))));
    }

    private void write(Deck deck, Set<Deck.Extra> extras) {
        Palette palette = context.appearance().look().get().palette();
        save(deck, Format.PDF, (out, progress) -> deck.write(palette, extras, out, progress));
    }

    private void save(Deck deck, Format format, Exportable.Job job) {
        context.picker()
                .toSave(
                        format.name() + " file",
                        lesson.title().isEmpty() ? "slides" : lesson.title(),
                        format.extension())
                .ifPresent(file -> Saving.start(
                        context,
                        file,
                        job,
                        () -> deck.warning().ifPresent(problems -> {
                            Sheet sheet = context.sheets().show("Some slides need a look", problems);
                            sheet.main(sheet.closingButton("OK"));
                        })));
    }
}
