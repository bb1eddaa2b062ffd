package org.clockwheel.ui.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.clockwheel.protocol.Settings;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Player;
import org.clockwheel.simulation.live.Simulator;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** The window's view of the simulation thread: the latest snapshot in, commands out. For the JavaFX thread only. */
public final class Session {
    public static final int MOST_AGENTS = 1_000_000;

    private final AtomicReference<@Nullable Snapshot> waiting = new AtomicReference<>();
    private final List<Consumer<Setup>> setupListeners = new ArrayList<>();
    private final List<Consumer<Snapshot>> snapshotListeners = new ArrayList<>();
    private final ObjectProperty<Pace> pace = new SimpleObjectProperty<>(Pace.AUTO);
    private final IntegerProperty litTrack = new SimpleIntegerProperty(-1);
    private final ReadOnlyObjectWrapper<Scenario> scenario;
    private final Simulator simulator;
    private Snapshot snapshot;

    public Session(Setup setup, Consumer<Throwable> onFailure) {
        scenario = new ReadOnlyObjectWrapper<>(Scenario.of(setup));
        simulator = new Simulator(Run.of(setup), new Simulator.Listener() {
            @Override
            public void published(Snapshot latest) {
                if (waiting.getAndSet(latest) == null) {
                    Platform.runLater(Session.this::deliver);
                }
            }

            @Override
            public void failed(Throwable cause) {
                Platform.runLater(() -> onFailure.accept(cause));
            }
        });
        snapshot = simulator.firstSnapshot();
        pace.addListener((property, before, now) -> send(player -> player.setPace(now)));
    }

    private void deliver() {
        Snapshot latest = Objects.requireNonNull(waiting.getAndSet(null));
        boolean newSetup = !latest.setup().equals(snapshot.setup());
        snapshot = latest;
        if (newSetup) {
            setupListeners.forEach(listener -> listener.accept(latest.setup()));
            litTrack.set(-1);
        }
        snapshotListeners.forEach(listener -> listener.accept(latest));
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Whether the snapshot reflects every command sent so far. */
    public boolean isCurrent() {
        return simulator.isCurrent(snapshot);
    }

    /** Calls now, and before the first snapshot of each new setup. */
    public void onSetup(Consumer<Setup> listener) {
        setupListeners.add(listener);
        listener.accept(snapshot.setup());
    }

    /** Calls now, and with each snapshot. */
    public void onSnapshot(Consumer<Snapshot> listener) {
        snapshotListeners.add(listener);
        listener.accept(snapshot);
    }

    public void send(Consumer<Player> command) {
        simulator.send(command);
    }

    /** Asks between two rounds, after every command sent so far, and answers on the JavaFX thread. */
    public <T> void ask(Function<Timeline, T> question, Consumer<T> answer) {
        send(player -> {
            T result = question.apply(player.timeline());
            Platform.runLater(() -> answer.accept(result));
        });
    }

    public void inject(Attack attack, Target target) {
        send(player -> player.inject(attack, target, new Object()));
    }

    /** Refuses a setup that is too large for the window. */
    public static Setup check(Setup setup) {
        if (setup.agents() > MOST_AGENTS) {
            throw new BadInputException(
                    Settings.AGENTS.key(),
                    "the window shows at most " + Words.count(MOST_AGENTS, "agent")
                            + "; use the command line for more");
        }
        Memory.require(setup, 4);
        return setup;
    }

    public void load(Scenario next) {
        check(next.run().setup());
        Set<Long> stops = next.captions().stream()
                .filter(Caption::pause)
                .map(Caption::round)
                .collect(Collectors.toSet());
        send(player -> {
            player.load(next.run());
            player.setStops(stops);
            player.seek(next.openAt());
        });
        scenario.set(next);
    }

    /** The scenario as it was loaded. The run may have been attacked since. */
    public ReadOnlyObjectProperty<Scenario> scenario() {
        return scenario.getReadOnlyProperty();
    }

    public ObjectProperty<Pace> pace() {
        return pace;
    }

    /** The layer that is being pointed at, the index after the last layer for the output, or −1. */
    public IntegerProperty litTrack() {
        return litTrack;
    }

    /** The pace at which the picture is changing, which is 0 when paused. */
    public double visiblePace() {
        return snapshot.playback().moving() ? snapshot.playback().roundsPerSecond() : 0;
    }

    public void close() {
        simulator.close();
    }
}
