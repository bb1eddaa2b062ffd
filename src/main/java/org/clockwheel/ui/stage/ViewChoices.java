package org.clockwheel.ui.stage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.clockwheel.chart.internal.page.Motion;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.scenario.Direction;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** What the user has chosen to look at. It knows nothing of the controls that choose it. */
public final class ViewChoices {
    private final Session session;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.OVERVIEW);
    private final ObjectProperty<Picture> proof = new SimpleObjectProperty<>(Picture.SPEAKERS);
    private final ObjectProperty<TimeScale> scale = new SimpleObjectProperty<>(TimeScale.AUTO);
    private final ObjectProperty<Optional<Rounds>> zoom = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<OptionalInt> counter = new SimpleObjectProperty<>(OptionalInt.empty());
    private final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(new Focus(0, 0));
    private final BooleanProperty withIgnored = new SimpleBooleanProperty();

    private final ObjectProperty<List<Picture>> directed = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty pointing = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<SweepLayout>> experiment = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty explained = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Motion>> motion = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty wordsAlone = new SimpleBooleanProperty();
    private final BooleanProperty replayWanted = new SimpleBooleanProperty();
    private final BooleanProperty following = new SimpleBooleanProperty();
    private final BooleanProperty presenting;

    public ViewChoices(Session session, BooleanProperty presenting) {
        this.presenting = presenting;
        this.session = session;
        session.onSetup(setup -> {
            following.set(false);
            zoom.set(Optional.empty());
            counter.set(OptionalInt.empty());
            focus.set(
                    new Focus(focus.get().agent() < setup.agents() ? focus.get().agent() : 0, 0));
            if (!view.get().suits(session.snapshot())) {
                view.set(View.OVERVIEW);
            }
        });
        session.scenario().addListener((Observable loaded) -> {
            if (session.scenario().get().captions().isEmpty()) {
                show(session.scenario().get().race().isEmpty() ? view.get() : View.OVERVIEW);
            }
        });
        Views.onChange(() -> show(view.get()), view, proof);
        Views.onChange(() -> zoom.set(Optional.empty()), scale, proof, counter);
        Views.onChange(this::askForExchange, view, focus, pointing);
        // A run that has just been loaded knows nothing of the focus.
        session.onSnapshot(snapshot -> {
            if (session.isCurrent()
                    && !snapshot.encounter().map(Encounter::focus).equals(wantedFocus())) {
                askForExchange();
            }
        });
    }

    private Optional<Focus> wantedFocus() {
        return Optional.of(focus.get()).filter(any -> view.get() == View.EXCHANGE || pointing.get());
    }

    private void askForExchange() {
        Optional<Focus> wanted = wantedFocus();
        session.send(controls -> {
            controls.setFocus(wanted);
            if (wanted.isEmpty()) {
                controls.setInBeats(false);
            }
        });
    }

    public Viewing viewing() {
        return new Viewing(
                scale.get(),
                zoom.get(),
                counter.get(),
                withIgnored.get(),
                session.litTrack().get(),
                session.visiblePace(),
                pointing.get(),
                explained.get(),
                motion.get());
    }

    public List<View.Place> places() {
        Snapshot snapshot = session.snapshot();
        if (!directed.get().isEmpty() && directed.get().stream().allMatch(picture -> picture.suits(snapshot))) {
            return View.placesOf(directed.get());
        }
        if (following.get() && view.get() == View.AGENTS) {
            // The card is over the cascade.
            return View.placesOf(List.of(Picture.FIELD, Picture.CASCADE));
        }
        List<View.Place> usual = view.get().places(snapshot, viewing(), proof.get());
        return presenting.get() ? View.placesOf(View.forSlide(usual, snapshot)) : usual;
    }

    /** Shows a view as it usually is, whatever a caption had chosen. */
    public void show(View chosen) {
        view.set(chosen);
        directed.set(List.of());
        pointing.set(false);
        experiment.set(Optional.empty());
        wordsAlone.set(false);
        replayWanted.set(false);
    }

    /** Sets the stage for a caption. Its run must be the one on screen. */
    public void follow(Direction direction) {
        Optional<Picture> first = direction.show().stream().findFirst();
        first.filter(picture -> picture.view() == View.PROOF).ifPresent(proof::set);
        show(first.map(Picture::view).orElse(View.OVERVIEW));
        directed.set(direction.show());
        focus.set(direction.agent().orElse(new Focus(0, 0)));
        following.set(direction.followed().isPresent());
        pointing.set(direction.agent().isPresent());
        withIgnored.set(false);
        scale.set(TimeScale.AUTO);
        counter.set(direction.counter());
        zoom.set(direction.range());
        session.litTrack().set(direction.counter().orElse(-1));
        experiment.set(direction.experiment());
        replayWanted.set(direction.show().contains(Picture.EXCHANGE));
        session.send(controls -> controls.setLens(direction.colour()));
    }

    /** The stage as it is, for a caption. */
    public Direction asDirection() {
        Snapshot snapshot = session.snapshot();
        return new Direction(
                View.forSlide(places(), snapshot),
                snapshot.chosenLens(),
                wantedFocus(),
                counter.get(),
                zoom.get(),
                experiment.get());
    }

    /** A sweep whose chart stands in for the run's pictures. */
    public ObjectProperty<Optional<SweepLayout>> experiment() {
        return experiment;
    }

    /** Whether a caption's words stand in for the run's pictures. */
    public BooleanProperty wordsAlone() {
        return wordsAlone;
    }

    /** Whether a caption's exchange has yet to be shown in motion. */
    BooleanProperty replayWanted() {
        return replayWanted;
    }

    /** The picture that the view is about. */
    public Picture mainPicture() {
        return places().get(0).picture();
    }

    /** Calls whenever something changes that a picture depends on, other than the run. */
    public void onChange(Runnable action) {
        Views.onChange(
                action,
                view,
                proof,
                scale,
                zoom,
                counter,
                withIgnored,
                session.litTrack(),
                directed,
                pointing,
                presenting,
                following,
                explained);
    }

    public void showExchangeOf(int agent) {
        focus.set(new Focus(agent, focus.get().level()));
        view.set(View.EXCHANGE);
    }

    public ObjectProperty<View> view() {
        return view;
    }

    public ObjectProperty<Picture> proof() {
        return proof;
    }

    public ObjectProperty<TimeScale> scale() {
        return scale;
    }

    public ObjectProperty<Optional<Rounds>> zoom() {
        return zoom;
    }

    public ObjectProperty<OptionalInt> counter() {
        return counter;
    }

    public ObjectProperty<Focus> focus() {
        return focus;
    }

    /** Whether the agent in focus is marked in the crowd, and has its card. */
    public BooleanProperty following() {
        return following;
    }

    public BooleanProperty withIgnored() {
        return withIgnored;
    }

    public BooleanProperty explained() {
        return explained;
    }

    ObjectProperty<Optional<Motion>> motion() {
        return motion;
    }
}
