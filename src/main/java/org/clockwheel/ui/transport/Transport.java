package org.clockwheel.ui.transport;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.simulation.live.Destination;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.text.Numbers;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** What the commands for playing and stepping do. */
final class Transport {
    private static final double PACE_STEP = 2;

    private final WindowContext context;
    private final Session session;
    private final Commands commands;

    Transport(WindowContext context) {
        this.context = context;
        session = context.session();
        commands = context.commands();
    }

    void bind() {
        send(Command.PLAY, RunControls::togglePlay);
        send(Command.STEP, RunControls::step);
        send(Command.STEP_BACK, RunControls::stepBack);
        send(Command.NEXT_PHASE, controls -> controls.stepTo(Destination.nextPhase()));
        send(Command.NEXT_AGREED, controls -> controls.stepTo(Destination.nextLayerAgreed()));
        send(Command.STABILIZED, controls -> controls.stepTo(Destination.stabilized()));
        commands.bind(Command.NEXT_TICK, () -> {
            Tableau shown = session.snapshot().tableau();
            Lens lens = shown.portrait().lens();
            stepToTick(
                    lens.kind() == Lens.Kind.LAYER
                            ? lens.index()
                            : shown.awaitedTrack() % shown.rings().size());
        });
        commands.bind(Command.FIRST_ROUND, () -> pauseAt(0));
        send(Command.FURTHEST_ROUND, RunControls::pauseAtFurthest);
        commands.bind(Command.GO_TO, this::askForRound);
        commands.bind(Command.RESTART, () -> {
            Run opened = session.scenario().get().run();
            session.send(controls -> controls.restart(opened));
        });

        commands.bind(Command.FASTER, () -> changePace(1));
        commands.bind(Command.SLOWER, () -> changePace(-1));
        commands.bind(
                Command.AUTO_PACE,
                () -> session.pace().set(session.pace().get().auto() ? Pace.of(paceNow()) : Pace.AUTO));
        commands.checked(Command.AUTO_PACE).bind(session.pace().map(Pace::auto));

        commands.enableWhen(
                Command.NEXT_TICK, snapshot -> !snapshot.reading().layers().isEmpty(), session);
        commands.enableWhen(
                Command.NEXT_PHASE, snapshot -> snapshot.protocol().schedule().isPresent(), session);
        commands.enableWhen(
                Command.NEXT_AGREED,
                snapshot -> snapshot.lanes().stream()
                        .anyMatch(lane -> !lane.reading()
                                .track(lane.tableau().awaitedTrack())
                                .agreed()),
                session);
        commands.enableWhen(
                Command.STABILIZED, snapshot -> !snapshot.lanes().stream().allMatch(Snapshot::stable), session);
    }

    private void send(Command command, Consumer<RunControls> action) {
        commands.bind(command, () -> session.send(action));
    }

    void stepToTick(int layer) {
        session.send(controls -> controls.stepTo(Destination.nextTick(layer)));
    }

    private void pauseAt(long round) {
        session.send(controls -> controls.pauseAt(round));
    }

    private double paceNow() {
        Pace pace = session.pace().get();
        return pace.auto() ? session.snapshot().playback().roundsPerSecond() : pace.roundsPerSecond();
    }

    private void changePace(int direction) {
        double step = PaceScale.positionOf(Pace.SLOWEST * PACE_STEP);
        session.pace().set(PaceScale.paceAt(Math.max(0, PaceScale.positionOf(paceNow()) + direction * step)));
    }

    private void askForRound() {
        Form form = new Form(1);
        TextField round = form.text(
                "go-to-round", "Round", Long.toString(session.snapshot().round()));
        Supplier<Long> reading = () -> Numbers.whole(round.getText(), 0, Run.LAST_ROUND);
        Sheet sheet = context.sheets().show("Go to a round", form);
        sheet.closingButton("Cancel");
        sheet.main(sheet.closingButton("Go", () -> pauseAt(reading.get())));
        Views.onChange(() -> sheet.validate(reading, valid -> ""), round.textProperty());
        round.requestFocus();
    }
}
