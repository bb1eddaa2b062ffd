package org.clockwheel.ui.lessons;

import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.chart.internal.picture.WordSlide;
import org.clockwheel.ui.core.Appearance;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.stage.ViewChoices;

/** What Present mode has round the stage: the head above, the caption below, and an experiment's chart, the futures or a caption's words in its place. */
public final class SlideFrame {

    /** The run's own sentence changes as it plays, and gets room for two lines so that the stage keeps still. */
    private static final Slide.Text ROOM_FOR_A_REASON = new Slide.Text("", "1\n2", "", false);

    /** A whole slide's height, against that of its words. */
    private static final double WORDS_SCALE = 1.08;

    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Lecturer lecturer;
    private final ObservableValue<String> reason;
    private final Surface head = surface("slide-head");
    private final Surface foot = surface("slide-foot");
    private final Surface experiment = surface("slide-experiment");
    private final Surface words = surface("slide-words");
    private final CaptionFutures futures;
    private Slide.Text text = ROOM_FOR_A_REASON;

    public SlideFrame(
            WindowContext context, ViewChoices viewChoices, Lecturer lecturer, ObservableValue<String> reason) {
        this.context = context;
        this.viewChoices = viewChoices;
        this.lecturer = lecturer;
        this.reason = reason;
        futures = new CaptionFutures(context, viewChoices, lecturer, words, this::speak);
    }

    private static Surface surface(String id) {
        Surface surface = new Surface();
        surface.setId(id);
        Views.show(surface, false);
        return surface;
    }

    /** Takes its places in the column that holds the stage. */
    public void surround(VBox column, Node stage) {
        column.getChildren().add(column.getChildren().indexOf(stage), experiment);
        column.getChildren().add(column.getChildren().indexOf(stage), words);
        column.getChildren().add(0, head);
        column.getChildren().add(foot);
        Stream.of(head, foot).forEach(part -> VBox.setVgrow(part, Priority.NEVER));
        head.setAccessibleText("The goal and the verdict");
        experiment.setAccessibleText("Chart of the caption's experiment");
        head.setPainter((graphics, area) -> viewChoices
                .experiment()
                .get()
                .ifPresentOrElse(
                        sweep -> slide().paintHead(graphics, area, sweep, headline()),
                        () -> slide().paintHead(
                                        graphics, area, context.session().snapshot(), headline())));
        words.setPainter((graphics, area) -> {
            Slide slide = context.appearance().presenting().get()
                    ? slide()
                    : Slide.on(slide().look().palette(), area.getWidth(), area.getHeight() * WORDS_SCALE);
            if (text.kind() == SlideKind.FUTURES) {
                futures.paint(graphics, area, slide, headline());
            } else {
                new WordSlide(slide.look(), text).paint(graphics, area);
            }
        });
        experiment.setPainter((graphics, area) -> viewChoices
                .experiment()
                .get()
                .ifPresent(sweep -> Slide.paintExperiment(graphics, area, slide().look(), sweep)));
        foot.setPainter((graphics, area) -> slide().paintFoot(
                        graphics,
                        new Rectangle2D.Double(margin(), 0, area.getWidth() - 2 * margin(), area.getHeight()),
                        text));
        context.session().onSnapshot(snapshot -> head.redraw());
        lecturer.onChange(() -> followWords(column));
        Views.onChange(() -> followWords(column), reason);
        // Equal trials may have gained their theory, so every setting of the experiment counts.
        viewChoices.experiment().addListener((Observable set) -> experiment.redraw());
        Views.onChange(
                () -> arrange(column),
                context.appearance().look(),
                context.appearance().presenting(),
                viewChoices.experiment(),
                viewChoices.wordsAlone(),
                column.widthProperty());
    }

    private Slide slide() {
        return new Slide(context.appearance().look().get());
    }

    /** A headline is a claim about the lesson's own run. Outside Present mode, the caption bar has it. */
    private String headline() {
        return lecturer.hasLeftTheCaption()
                        || text.isWordsAlone()
                        || !context.appearance().presenting().get()
                ? ""
                : text.headline();
    }

    private double margin() {
        return Slide.MARGIN * slide().look().em();
    }

    private void followWords(VBox column) {
        Slide.Text now = lecturer.text().orElseGet(() -> new Slide.Text("Why", reason.getValue(), "", false));
        if (!now.equals(text)) {
            text = now;
            speak();
            head.redraw();
            words.redraw();
            fitFoot(column);
        }
    }

    private void speak() {
        String spoken = text.plain(text.headline()) + " "
                + text.plain(text.caption() + (text.revealed() ? " " + text.answer() : ""));
        foot.setAccessibleText(spoken.strip());
        words.setAccessibleText((spoken + (text.kind() == SlideKind.FUTURES ? " " + futures.spoken() : "")).strip());
    }

    private void fitFoot(VBox column) {
        if (foot.isVisible()) {
            double width = column.getWidth() - 2 * margin();
            foot.setPrefHeight(Math.max(
                    slide().footHeight(text, width),
                    lecturer.lesson().isOpen() ? 0 : slide().footHeight(ROOM_FOR_A_REASON, width)));
            foot.redraw();
        }
    }

    private void arrange(VBox column) {
        boolean presenting = context.appearance().presenting().get();
        String style = presenting ? Appearance.fontSize(slide().look().em()) : "";
        column.pseudoClassStateChanged(Views.PRESENTING, presenting);
        column.setStyle(style);
        context.notices().setStyle(style);
        Views.show(words, viewChoices.wordsAlone().get());
        Views.show(experiment, viewChoices.experiment().get().isPresent() && !words.isVisible());
        Views.show(head, (presenting && !words.isVisible()) || experiment.isVisible());
        words.redraw();
        Views.show(foot, presenting);
        head.setPrefHeight(slide().headHeight());
        VBox.setMargin(foot, new Insets(Slide.GAP * slide().look().em(), -margin(), 0, -margin()));
        fitFoot(column);
        head.redraw();
        experiment.redraw();
    }
}
