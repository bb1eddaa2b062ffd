package org.clockwheel.ui.stage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.internal.picture.Viewing;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** What the user has chosen to look at. It knows nothing of the controls that choose it. */
public final class Sight {
    private final Session session;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.OVERVIEW);
    private final ObjectProperty<Picture> proof = new SimpleObjectProperty<>(Picture.SPEAKERS);
    private final ObjectProperty<TimeScale> scale = new SimpleObjectProperty<>(TimeScale.AUTO);
    private final ObjectProperty<Optional<Rounds>> zoom = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<OptionalInt> counter = new SimpleObjectProperty<>(OptionalInt.empty());
    private final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(new Focus(0, 0));
    private final BooleanProperty withIgnored = new SimpleBooleanProperty();

    public Sight(Session session) {
        this.session = session;
        session.onSetup(setup -> {
            zoom.set(Optional.empty());
            counter.set(OptionalInt.empty());
            focus.set(
                    new Focus(focus.get().agent() < setup.agents() ? focus.get().agent() : 0, 0));
            if (!view.get().suits(session.snapshot())) {
                view.set(View.OVERVIEW);
            }
        });
        // A lesson's captions speak of the overview.
        session.scenario().addListener((Observable loaded) -> {
            if (!session.scenario().get().captions().isEmpty()
                    || !session.scenario().get().race().isEmpty()) {
                view.set(View.OVERVIEW);
            }
        });
        Views.onChange(() -> zoom.set(Optional.empty()), scale, proof, counter);
        Views.onChange(this::askForExchange, view, focus);
        // A run that has just been loaded knows nothing of the focus.
        session.onSnapshot(snapshot -> {
            if (session.isCurrent()
                    && !snapshot.encounter().map(Encounter::focus).equals(wantedFocus())) {
                askForExchange();
            }
        });
    }

    private Optional<Focus> wantedFocus() {
        return Optional.of(focus.get()).filter(any -> view.get() == View.EXCHANGE);
    }

    private void askForExchange() {
        Optional<Focus> wanted = wantedFocus();
        session.send(player -> {
            player.setFocus(wanted);
            if (wanted.isEmpty()) {
                player.setInBeats(false);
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
                session.visiblePace());
    }

    public List<View.Place> places() {
        return view.get().places(session.snapshot(), viewing(), proof.get());
    }

    /** The picture that the view is about. */
    public Picture mainPicture() {
        return places().get(0).picture();
    }

    /** Calls whenever something changes that a picture depends on, other than the run. */
    public void onChange(Runnable action) {
        Views.onChange(action, view, proof, scale, zoom, counter, withIgnored, session.litTrack());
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

    public BooleanProperty withIgnored() {
        return withIgnored;
    }
}
