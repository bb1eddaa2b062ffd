package org.clockwheel.ui.lessons;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.lesson.Cue;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.futures.LiveFutures;
import org.clockwheel.ui.stage.ViewChoices;

/** Plays the futures that a caption shows, for as long as it shows them. */
final class CaptionFutures {
    private final WindowContext context;
    private final ViewChoices viewChoices;
    private final Lecturer lecturer;
    private final LiveFutures live;

    /** Kept so that a slide which the lecturer returns to is there at once. */
    private Optional<Futures> latest = Optional.empty();

    private Optional<Question> asked = Optional.empty();
    private Optional<Cue> askedFor = Optional.empty();

    CaptionFutures(
            WindowContext context, ViewChoices viewChoices, Lecturer lecturer, Surface surface, Runnable onChange) {
        this.context = context;
        this.viewChoices = viewChoices;
        this.lecturer = lecturer;
        live = new LiveFutures(surface, onChange, this::watch, context.notices()::failed);
        lecturer.onChange(this::follow);
        Views.onChange(this::follow, viewChoices.wordsAlone());
        surface.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .addListener((property, before, showing) -> {
                    if (!Boolean.TRUE.equals(showing)) {
                        live.clear();
                    }
                });
    }

    private void follow() {
        Optional<Cue> cue = lecturer.lesson()
                .cue()
                .filter(now -> now.caption().kind() == SlideKind.FUTURES
                        && viewChoices.wordsAlone().get());
        Snapshot snapshot = context.session().snapshot();
        // Where they branch depends on how the run stands at the caption, so it has to be there first.
        Optional<Question> wanted = cue.filter(
                        now -> snapshot.round() == now.caption().round()
                                && snapshot.run().equals(now.scene().run()))
                .map(now -> Question.at(
                        snapshot.run(), snapshot.round(), snapshot.verdict().stability()))
                .or(() -> asked.filter(question -> cue.isPresent() && cue.equals(askedFor)));
        askedFor = cue.filter(any -> wanted.isPresent());
        if (wanted.equals(asked)) {
            return;
        }
        asked = wanted;
        latest = live.clear().or(() -> latest);
        try {
            wanted.ifPresent(question -> live.play(
                    latest.filter(known -> known.question().equals(question)).orElseGet(() -> Futures.none(question))));
        } catch (BadInputException tooLarge) {
            context.notices().failed(tooLarge);
        }
    }

    void paint(Graphics2D graphics, Rectangle2D area, Slide slide, String headline) {
        Box stage = Box.of(area);
        asked.ifPresent(question -> slide.paintHead(graphics, stage.cutTop(slide.headHeight()), question, headline));
        live.paint(graphics, stage, slide.look());
    }

    /** What the picture says, or nothing while there is none. */
    String spoken() {
        return live.spoken();
    }

    /** It is a detour, from which Next returns to the slide. */
    private void watch(Future future) {
        asked.ifPresent(question -> {
            viewChoices.show(View.OVERVIEW);
            LiveFutures.watch(context, context.session().shownRun(), question, future);
        });
    }
}
